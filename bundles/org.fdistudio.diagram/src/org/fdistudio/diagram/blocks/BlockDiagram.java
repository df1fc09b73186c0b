package org.fdistudio.diagram.blocks;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.diagram.figure.Excerpt;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Framing;
import org.fdistudio.diagram.figure.Glyphs;
import org.fdistudio.diagram.graph.PortGraph;
import org.fdistudio.diagram.plant.Arranged;
import org.fdistudio.diagram.plant.Arrangement;
import org.fdistudio.diagram.plant.InstanceFacts;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;

/** The picture of how a plant's instances are wired. Signals flow from left to right. */
public final class BlockDiagram {
  private static final int MOST_BLOCKS = 300;
  private static final int MOST_LINES = 600;
  private static final int MANY_INSTANCES = 4;
  private static final Stroke WIRE = Stroke.solid(Ink.LINE, 1.2);

  private final Problem problem;
  private final Page page;
  private final Wiring wiring;
  private final BlockFigures figures;
  private final Map<Wiring.Tie, List<Integer>> ties;
  private final PortGraph graph = new PortGraph();
  private final List<Block> blocks;

  /** The place of each block that is drawn in the flow, which is also its node in the graph. */
  private final Map<Block, Integer> places = new HashMap<>();

  private final Map<Block, List<Port>> ports = new HashMap<>();
  private final Map<Name, PortGraph.Terminal> outputs = new HashMap<>();

  private BlockDiagram(Problem problem, boolean values, Page page) {
    var facts = new InstanceFacts(problem);
    this.problem = problem;
    this.page = page;
    this.wiring = new Wiring(problem, facts.sensors());
    this.figures = new BlockFigures(problem, wiring, facts, values);
    this.ties = wiring.ties();
    List<Block> chosen = thoseThatFit();
    ties.keySet().removeIf(tie -> !chosen.contains(tie.first()) || !chosen.contains(tie.second()));
    this.blocks = inFlowOrder(chosen);
    for (Block block : blocks) {
      places.put(block, places.size());
      ports.put(block, new ArrayList<>());
    }
  }

  /** Draws a plant. Only a picture for a screen has room for the values of runs. */
  public static Scene of(Problem problem, Page page) {
    return of(problem, Arrangement.NONE, page.medium() == Page.Medium.SCREEN, page).scene();
  }

  /**
   * Draws a plant with its blocks in the order that they had in an earlier picture.
   *
   * @param values whether to leave room for the values of runs
   */
  public static Arranged of(Problem problem, Arrangement earlier, boolean values, Page page) {
    return new BlockDiagram(problem, values, page).draw(earlier);
  }

  /**
   * Tells whether a plant has so many instances, or so few states to draw, that this comes first.
   */
  public static boolean comesFirst(Plant plant) {
    return plant.instances().size() > MANY_INSTANCES
        || (plant.constraints().isPresent() && plant.instances().size() > 1);
  }

  private List<Block> thoseThatFit() {
    Multiset<Block> tied = HashMultiset.create();
    ties.keySet().forEach(tie -> tied.add(tie.second()));
    List<Block> chosen = new ArrayList<>();
    Set<Block> drawn = new HashSet<>();
    Multiset<Block> awaited = HashMultiset.create();
    long lines = 0;
    for (Block block : Iterables.limit(wiring.blocks(), MOST_BLOCKS)) {
      wiring.read(block).map(wiring::providerOf).forEach(awaited::add);
      drawn.add(block);
      lines += tied.count(block) + drawn.stream().mapToInt(b -> awaited.setCount(b, 0)).sum();
      if (lines > MOST_LINES && !chosen.isEmpty()) {
        break;
      }
      chosen.add(block);
    }
    return chosen;
  }

  /** Puts each block after those that it reads. On a feedback loop, the order given decides. */
  private List<Block> inFlowOrder(List<Block> chosen) {
    MutableGraph<Block> reads = GraphBuilder.directed().allowsSelfLoops(true).build();
    chosen.forEach(reads::addNode);
    for (Block block : chosen) {
      wiring
          .read(block)
          .map(wiring::providerOf)
          .filter(reads.nodes()::contains)
          .forEach(provider -> reads.putEdge(block, provider));
    }
    ties.keySet().forEach(tie -> reads.putEdge(tie.second(), tie.first()));
    // A block depends on more than one before it does, and on the same as one on a loop with it.
    Map<Block, Integer> depth = Maps.toMap(chosen, b -> Graphs.reachableNodes(reads, b).size());
    return chosen.stream()
        .sorted(Comparator.<Block>comparingInt(depth::get).thenComparing(this::declaredAt))
        .toList();
  }

  private int declaredAt(Block block) {
    return (block instanceof Block.OfInstance box
            ? problem.plant().instances().get(box.index()).source()
            : ((Block.OfSignal) block).signal().source())
        .offset();
  }

  private Arranged draw(Arrangement earlier) {
    ties.forEach(this::addTie);
    Map<Sensor, List<Block>> readers = new LinkedHashMap<>();
    for (Block block : blocks) {
      wiring
          .read(block)
          .filter(this::isDrawn)
          .forEach(signal -> readers.computeIfAbsent(signal, s -> new ArrayList<>()).add(block));
    }
    readers.forEach(this::addOutput);
    blocks.forEach(block -> wiring.inputs(block).forEach(input -> addInput(block, input)));
    for (Block block : blocks) {
      page.checkCancelled();
      graph.node(block.name(), figures.draw(block, ports.get(block), outputs.keySet()));
    }
    int all = wiring.blocks().size();
    PortGraph.Drawing drawing =
        earlier
            .blocks()
            .map(routing -> graph.layOutLike(routing, page))
            .orElseGet(() -> graph.layOut(page));
    Scene scene =
        Framing.of(
            problem.plant().name() + ": blocks",
            blocks.size() == all ? "" : Excerpt.share(blocks.size(), all, "block"),
            drawing.figure(),
            legend(),
            page.medium());
    return new Arranged(scene, earlier.withBlocks(drawing.routing()));
  }

  private boolean isDrawn(Sensor signal) {
    return places.containsKey(wiring.providerOf(signal));
  }

  private void addTie(Wiring.Tie tie, List<Integer> events) {
    List<Block> ends =
        Stream.of(tie.first(), tie.second()).sorted(Comparator.comparing(places::get)).toList();
    Figure names = figures.events(Name.ROOT, events);
    var link =
        new Link(
            events.stream().<Subject>map(Subject.Fired::new).toList(),
            problem.plant().events().get(events.get(0)).source(),
            "Fires only when both can take it");
    graph.tie(
        port(ends.get(0), true, names, 1),
        port(ends.get(1), false, names, 1),
        tie.style().pen(),
        link);
  }

  /** A signal that only feeds back leaves on the left, so that its wires need not turn round. */
  private void addOutput(Sensor signal, List<Block> readers) {
    Block block = wiring.providerOf(signal);
    boolean east = readers.stream().anyMatch(reader -> places.get(reader) >= places.get(block));
    Figure words =
        block instanceof Block.OfSignal ? Figure.EMPTY : figures.output(block, signal, east);
    outputs.put(signal.name(), port(block, east, words, 1));
  }

  private void addInput(Block block, Wiring.Input input) {
    List<Sensor> signals = input.signals().stream().filter(this::isDrawn).toList();
    boolean east =
        !signals.isEmpty()
            && signals.stream().allMatch(s -> places.get(wiring.providerOf(s)) > places.get(block));
    Figure words = block instanceof Block.OfSignal ? Figure.EMPTY : figures.input(input);
    PortGraph.Terminal terminal = port(block, east, words, signals.size());
    Name reader = input.parameter().map(Definition::name).orElse(block.name());
    for (Sensor signal : signals) {
      String by = reader.equals(Name.ROOT) ? problem.plant().name() : reader.toString();
      graph.wire(
          outputs.get(signal.name()),
          terminal,
          WIRE,
          Link.of(
              new Subject.Wire(signal.name(), reader),
              Source.NONE,
              by + " reads " + signal.name()));
    }
  }

  private PortGraph.Terminal port(Block block, boolean east, Figure words, int pins) {
    var terminal = new PortGraph.Terminal(places.get(block), east);
    ports.get(block).add(new Port(terminal, words, pins));
    return terminal;
  }

  private List<Figure> legend() {
    List<Figure> legend = new ArrayList<>();
    if (!outputs.isEmpty()) {
      legend.add(Framing.key(Glyphs.arrow(WIRE), "is read by"));
    }
    if (!ties.isEmpty()) {
      Shape line = Shape.Line.through(WIRE, new Point(0, 8), new Point(24, 8));
      legend.add(Framing.key(Figure.of(24, Font.BODY.height(), line), "event of two blocks"));
    }
    if (problem.plant().instances().stream()
        .flatMap(instance -> instance.alphabet().stream())
        .anyMatch(event -> wiring.takers(event) > 2)) {
      legend.add(
          Framing.key(
              BlockFigures.tag(Figure.of(10, 12), EventStyle.OBSERVABLE),
              "event of all blocks with this tag"));
    }
    legend.addAll(EventStyle.namesLegend());
    if (!problem.view().sensors().isEmpty()) {
      legend.add(Framing.key(Glyphs.dial(Ink.SEEN), "sensor"));
    }
    return legend;
  }
}
