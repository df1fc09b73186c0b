package org.fdistudio.diagram.plant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Font;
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
import org.fdistudio.diagram.figure.Glyphs;
import org.fdistudio.diagram.figure.Mosaic;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.diagram.graph.StateNode;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;

/** Draws each instance as a card, with the cards of its own instances inside. */
final class InstanceCards {
  static final int MOST_INSTANCES = 120;

  /** Once this many states and arrows are laid out, further instances are drawn folded. */
  private static final int MOST_WORK = 1200;

  private final Problem problem;
  private final Plant plant;
  private final Set<Name> folded;
  private final Page page;
  private final InstanceFacts instanceFacts;
  private final Map<Integer, List<Integer>> children;
  private int drawn;
  private int work;
  private boolean abridged;

  InstanceCards(Problem problem, Set<Name> folded, Page page) {
    this.problem = problem;
    this.plant = problem.plant();
    this.folded = folded;
    this.page = page;
    this.instanceFacts = new InstanceFacts(problem);
    this.children =
        IntStream.range(1, plant.instances().size())
            .boxed()
            .collect(Collectors.groupingBy(i -> plant.instances().get(i).parent()));
  }

  Scene scene() {
    List<List<Card>> cards = new ArrayList<>();
    if (!instanceFacts.isBare(0) || children(0).isEmpty()) {
      cards.add(card(0, page));
    }
    Figure rest = addCards(children(0), page, cards);
    Figure content = Figure.column(6, Figure.START, List.of(Mosaic.of(cards, page), rest));
    List<Figure> legend = new ArrayList<>(EventStyle.legend());
    if (!problem.view().sensors().isEmpty()) {
      legend.add(Framing.key(Glyphs.dial(Ink.SEEN), "sensor"));
    }
    return Framing.of(
        plant.name(), abridged ? "too large to draw in full" : "", content, legend, page.medium());
  }

  private List<Integer> children(int index) {
    return children.getOrDefault(index, List.of());
  }

  /** Adds the cards that there is room for, and returns the remark on the others. */
  private Figure addCards(List<Integer> instances, Page room, List<List<Card>> cards) {
    int added = 0;
    while (added < instances.size() && drawn < MOST_INSTANCES) {
      drawn++;
      cards.add(card(instances.get(added++), room));
    }
    abridged |= added < instances.size();
    String rest =
        added < instances.size()
            ? Excerpt.count(instances.size() - added, "instance") + " not drawn"
            : "";
    return Prose.aside(rest, StateNode.LIST_WIDTH);
  }

  /** Returns the shapes that an instance's card can take. */
  private List<Card> card(int index, Page room) {
    page.checkCancelled();
    Instance instance = plant.instances().get(index);
    if (folded.contains(instance.name()) || work > MOST_WORK) {
      abridged |= !folded.contains(instance.name());
      return List.of(foldedCard(index));
    }
    var lts = new LtsDrawing(problem, index);
    work += lts.size();
    abridged |= !lts.note().isEmpty();
    Figure heading = heading(index, true);
    Figure general = lts.general();
    List<List<Card>> inner = new ArrayList<>();
    Page inside = room.narrowed(2 * Card.PADDING);
    Figure rest = index == 0 ? Figure.EMPTY : addCards(children(index), inside, inner);
    Figure below = Figure.column(8, Figure.START, List.of(general, Mosaic.of(inner, inside), rest));
    List<Card> shapes = new ArrayList<>();
    for (Figure states : lts.draw(room)) {
      double width = Math.max(states.width(), below.width());
      List<Figure> facts = new ArrayList<>(instanceFacts.declarations(index));
      facts.add(index == 0 ? instanceFacts.urgent(width) : Figure.EMPTY);
      facts.add(lts.note().isEmpty() ? Figure.EMPTY : summary(index, lts.note()));
      shapes.add(
          new Card(
              heading,
              Figure.flow(14, width, facts),
              states,
              below,
              instanceFacts.link(index, List.of())));
    }
    return shapes;
  }

  private Card foldedCard(int index) {
    Instance instance = plant.instances().get(index);
    List<Subject> activities = new ArrayList<>();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(index));
    while (!waiting.isEmpty()) {
      int next = waiting.remove();
      activities.add(new Subject.Activity(next));
      waiting.addAll(next == 0 ? List.of() : children(next));
    }
    List<String> contents = new ArrayList<>();
    if (instance.hasStates()) {
      contents.add(Excerpt.count(LtsDrawing.stateCount(plant, instance), "state"));
    }
    if (activities.size() > 1) {
      contents.add(Excerpt.count(activities.size() - 1, "instance"));
    }
    Figure summary =
        contents.isEmpty() ? Figure.EMPTY : summary(index, String.join(", ", contents));
    return new Card(
        heading(index, false),
        summary,
        Figure.EMPTY,
        Figure.EMPTY,
        instanceFacts.link(index, activities));
  }

  /** Draws a remark, in whose place a run's state is shown, since its node may not be there. */
  private Figure summary(int index, String text) {
    Instance instance = plant.instances().get(index);
    Figure words = Prose.of(text, Font.BODY, Ink.MUTED).wrap(StateNode.LIST_WIDTH);
    return instance.hasStates() ? instanceFacts.slot(instance.stateVariable(), words) : words;
  }

  private Figure heading(int index, boolean open) {
    Figure words =
        instanceFacts.heading(
            index,
            index == 0 ? plant.name() : plant.instances().get(index).name().last(),
            InstanceFacts.WIDTH);
    if (page.medium() != Page.Medium.SCREEN) {
      return words;
    }
    Figure sign = Glyphs.chevron(open);
    Link link = Link.of(new Subject.Fold(index), Source.NONE, open ? "Fold" : "Unfold");
    return Glyphs.before(
        sign.on(Shape.Box.area(sign.bounds().grown(4), Shape.Kind.TRIM, link)), words);
  }
}
