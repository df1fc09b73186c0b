package org.fdistudio.diagram.plant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.Card;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.diagram.figure.Excerpt;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Framing;
import org.fdistudio.diagram.figure.Mosaic;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.diagram.graph.NodeLinkGraph;
import org.fdistudio.diagram.graph.StateNode;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;

/** Draws the instances around the events that they share, with what each keeps to itself. */
final class SharedEvents {
  private static final int MOST_TIES = 400;
  private static final int MOST_NAMES = 6;

  /** Events that the same instances share and that look alike are one node. */
  private record Bus(List<Integer> instances, EventStyle style) {}

  private final Plant plant;
  private final InstanceFacts instanceFacts;
  private final Map<Bus, List<Integer>> buses = new LinkedHashMap<>();
  private final NodeLinkGraph<Object> graph = new NodeLinkGraph<>();

  SharedEvents(Problem problem) {
    this.plant = problem.plant();
    this.instanceFacts = new InstanceFacts(problem);
    Map<Integer, List<Integer>> takers = new TreeMap<>();
    for (int i = 0; i < plant.instances().size(); i++) {
      for (int event : plant.instances().get(i).alphabet()) {
        takers.computeIfAbsent(event, e -> new ArrayList<>()).add(i);
      }
    }
    takers.forEach(
        (event, instances) ->
            buses
                .computeIfAbsent(
                    new Bus(instances, EventStyle.of(problem, event)), bus -> new ArrayList<>())
                .add(event));
  }

  Scene scene(Page page) {
    List<Integer> all =
        IntStream.range(0, plant.instances().size())
            .filter(i -> !instanceFacts.isBare(i) || plant.instances().size() == 1)
            .boxed()
            .toList();
    List<Integer> drawn = all.stream().limit(InstanceCards.MOST_INSTANCES).toList();
    List<Bus> shared = buses.keySet().stream().filter(bus -> bus.instances.size() > 1).toList();
    Set<Integer> tied =
        shared.stream().flatMap(bus -> bus.instances.stream()).collect(Collectors.toSet());
    int drawnBuses = addTied(drawn.stream().filter(tied::contains).toList(), shared);
    Figure network = drawnBuses == 0 ? Figure.EMPTY : graph.layOut(page);

    List<Card> loners = drawn.stream().filter(i -> !tied.contains(i)).map(this::card).toList();
    double width = Math.min(page.legibleWidth(), Math.max(network.width(), 0.6 * page.width()));
    Figure apart =
        Figure.column(
            4,
            Figure.START,
            List.of(
                Prose.aside(loners.isEmpty() ? "" : "sharing no event", width),
                Mosaic.within(loners, width, page)));
    String note =
        drawn.size() < all.size() || drawnBuses < shared.size() ? "too large to draw in full" : "";
    Figure content = Figure.column(16, Figure.MIDDLE, List.of(network, apart));
    return Framing.of(
        plant.name() + ": shared events", note, content, EventStyle.legend(), page.medium());
  }

  /** Puts each bus after the first of its instances, so that the others come out beyond it. */
  private int addTied(List<Integer> instances, List<Bus> shared) {
    List<Bus> added = new ArrayList<>();
    int ties = 0;
    for (int instance : instances) {
      Card card = card(instance);
      graph.node(instance, card.draw(Shape.Kind.NODE, card.width(), card.height()));
      for (Bus bus : shared) {
        if (bus.instances.get(0) == instance && ties < MOST_TIES) {
          graph.node(bus, busNode(bus));
          added.add(bus);
          ties += Math.min(bus.instances.size(), instances.size());
        }
      }
    }
    for (Bus bus : added) {
      bus.instances.stream()
          .filter(graph::has)
          .forEach(i -> graph.tie(i, bus, bus.style.pen(), Link.NONE));
    }
    return added.size();
  }

  private Figure busNode(Bus bus) {
    Ink fill = bus.style.seen() ? Ink.SEEN_TINT : Ink.NODE;
    List<String> names = bus.instances.stream().map(i -> ShortNames.of(plant, i)).toList();
    String tip =
        "Fires only when all of these can take it: " + Excerpt.join(names, 4 * MOST_NAMES, ", ");
    return events(buses.get(bus), Name.ROOT)
        .padded(12, 5)
        .boxed(Shape.Kind.NODE, 12, fill, bus.style.pen(), Link.of(Source.NONE, tip));
  }

  private Card card(int index) {
    List<Integer> own =
        buses.entrySet().stream()
            .filter(bus -> bus.getKey().instances.equals(List.of(index)))
            .flatMap(bus -> bus.getValue().stream())
            .toList();
    Figure body =
        Figure.column(
            2,
            Figure.START,
            List.of(
                events(own, plant.instances().get(index).name()),
                Figure.column(2, Figure.START, instanceFacts.sensorRows(index))));
    return new Card(
        instanceFacts.heading(index, ShortNames.of(plant, index), InstanceFacts.WIDTH),
        body,
        Figure.EMPTY,
        Figure.EMPTY,
        instanceFacts.link(index, List.of(new Subject.Activity(index))));
  }

  private Figure events(List<Integer> events, Name within) {
    return Excerpt.column(
        events, MOST_NAMES, event -> instanceFacts.event(within, event, StateNode.LIST_WIDTH));
  }
}
