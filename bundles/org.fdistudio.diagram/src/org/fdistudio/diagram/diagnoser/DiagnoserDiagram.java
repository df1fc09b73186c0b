package org.fdistudio.diagram.diagnoser;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.Excerpt;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Framing;
import org.fdistudio.diagram.figure.Glyphs;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.diagram.graph.NodeLinkGraph;
import org.fdistudio.diagram.graph.Region;
import org.fdistudio.diagram.graph.StateNode;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.words.pair.ObservationText;

/** The picture of a synthesized diagnoser. */
public final class DiagnoserDiagram {
  /** The most states that are drawn whole, unless somebody asks otherwise. */
  public static final int DEFAULT_CAP = 200;

  /**
   * What to draw.
   *
   * @param state the one around which a diagnoser above the cap is drawn
   * @param unexpected whether to draw the trap
   * @param cap the most states that are drawn whole, with three times as many transitions
   * @param expanded states whose successors are drawn as well
   */
  public record Focus(int state, boolean unexpected, int cap, List<Integer> expanded) {
    /** The initial state, no trap, and the default cap. */
    public static final Focus START = new Focus(0, false, DEFAULT_CAP);

    /** Creates one with no state expanded. */
    public Focus(int state, boolean unexpected, int cap) {
      this(state, unexpected, cap, List.of());
    }

    /** Tells, by counting alone, whether a diagnoser is drawn whole. */
    public boolean covers(Diagnoser diagnoser) {
      return diagnoser.states() <= cap && diagnoser.transitions() <= 3L * cap;
    }
  }

  private static final int NEAREST_STATES = 30;
  private static final int FEWEST_ON_SCREEN = 8;
  private static final int NEAREST_ARROWS = 60;
  private static final int STEPS_BACK = 2;
  private static final int MOST_OBSERVATIONS = 6;
  private static final int MOST_ALARMS = 12;
  private static final int MOST_IN_A_TIP = 30;
  private static final double TEXT_WIDTH = 175;
  private static final double VERDICT_WIDTH = 52;
  private static final int ANY = Integer.MIN_VALUE;

  private final Diagnoser diagnoser;
  private final EdgeTable edges;
  private final List<Alarm> alarms;

  private DiagnoserDiagram(Diagnoser diagnoser, UnaryOperator<Alarm> delivered) {
    this.alarms = diagnoser.problem().alarms().stream().map(delivered).toList();
    this.diagnoser = diagnoser;
    this.edges = diagnoser.edges();
  }

  /**
   * Draws a diagnoser for a file of its own; of a large one, the states nearest to the first.
   *
   * @param caveats paragraphs that stand under the title
   * @param delivered turns an alarm into the one whose description is true of this diagnoser
   */
  public static Scene of(
      Diagnoser diagnoser, List<String> caveats, UnaryOperator<Alarm> delivered) {
    return new DiagnoserDiagram(diagnoser, delivered).scene(Focus.START, Page.FILE, caveats);
  }

  /** Draws a diagnoser, or if it is above the cap, the neighbourhood of one state. */
  public static Scene of(Diagnoser diagnoser, Focus focus, Page page) {
    return new DiagnoserDiagram(diagnoser, alarm -> alarm).scene(focus, page, List.of());
  }

  /** Returns the name that a state, or the trap, has in generated files too. */
  public static String name(int state) {
    return state == Diagnoser.UNEXPECTED ? "Unexpected" : "S" + state;
  }

  /** Returns the states along a shortest way to one, from the initial state to that one. */
  public static List<Integer> statesTo(Diagnoser diagnoser, int state) {
    List<Integer> states = new ArrayList<>(List.of(0));
    for (Observation observation : diagnoser.wayTo(state)) {
      states.add(diagnoser.step(states.get(states.size() - 1), observation));
    }
    return states;
  }

  private Scene scene(Focus focus, Page page, List<String> caveats) {
    List<Integer> states = choose(focus, page);
    Set<Integer> drawn = Set.copyOf(states);
    var graph = new NodeLinkGraph<Integer>();
    for (int state : states) {
      if (state == 0) {
        graph.initialNode(state, node(state, drawn, page.medium()));
      } else {
        graph.node(state, node(state, drawn, page.medium()));
      }
    }
    for (int from : states) {
      byTarget(from)
          .forEach(
              (to, observations) -> {
                if (to != from && drawn.contains(to)) {
                  Link link = link(from, to, observations);
                  graph.arrow(
                      from,
                      to,
                      label(observations, Figure.EMPTY).linked(link),
                      NodeLinkGraph.OUTLINE,
                      link);
                }
              });
    }
    if (focus.unexpected()) {
      graph.node(ANY, StateNode.anyState());
      graph.node(
          Diagnoser.UNEXPECTED,
          StateNode.of(
              heading(Diagnoser.UNEXPECTED),
              verdicts(Diagnoser.UNEXPECTED),
              link(Diagnoser.UNEXPECTED)));
      graph.arrow(
          ANY,
          Diagnoser.UNEXPECTED,
          Prose.aside("any other observation", TEXT_WIDTH),
          NodeLinkGraph.OUTLINE,
          Link.NONE);
    }
    String note =
        states.size() == diagnoser.states()
            ? ""
            : Excerpt.share(states.size(), diagnoser.states(), "state");
    return Framing.of(
        "Diagnoser of " + diagnoser.problem().plant().name(),
        note,
        caveats,
        graph.layOut(page),
        List.of(),
        page.medium());
  }

  private List<Integer> choose(Focus focus, Page page) {
    if (focus.covers(diagnoser)) {
      return IntStream.range(0, diagnoser.states()).boxed().toList();
    }
    List<Integer> way = statesTo(diagnoser, Math.max(0, focus.state()));
    Collections.reverse(way);
    List<Integer> seeds = way.subList(0, Math.min(way.size(), STEPS_BACK + 1));
    // A second ring of states would push the first out of the view, and a click brings it anyway.
    int wanted =
        page.medium() == Page.Medium.SCREEN
            ? Math.max(FEWEST_ON_SCREEN, seeds.size() + byTarget(seeds.get(0)).size())
            : NEAREST_STATES;
    // The states are numbered breadth first, so ascending order makes the arrows flow one way.
    return new Region<>(seeds, focus.expanded())
            .states(
                List.of(0),
                state -> byTarget(state).keySet(),
                Math.min(focus.cap(), Math.min(wanted, NEAREST_STATES)),
                NEAREST_ARROWS)
            .stream()
            .sorted()
            .toList();
  }

  private Map<Integer, List<Observation>> byTarget(int state) {
    Map<Integer, List<Observation>> found = new LinkedHashMap<>();
    for (int edge = edges.first(state); edge < edges.end(state); edge++) {
      found
          .computeIfAbsent(edges.target(edge), t -> new ArrayList<>())
          .add(diagnoser.observations().get(edges.label(edge)));
    }
    return found;
  }

  private Figure node(int state, Set<Integer> drawn, Page.Medium medium) {
    List<Figure> details = new ArrayList<>(verdicts(state));
    int leftOut = 0;
    for (Map.Entry<Integer, List<Observation>> step : byTarget(state).entrySet()) {
      if (step.getKey() == state) {
        details.add(
            label(step.getValue(), Glyphs.loop(NodeLinkGraph.OUTLINE))
                .linked(link(state, state, step.getValue())));
      } else if (!drawn.contains(step.getKey())) {
        leftOut += step.getValue().size();
      }
    }
    details.add(StateNode.leftOut(leftOut, new Subject.BeliefWaysOut(state), medium));
    return diagnoser.verdicts(state).contains(Knowledge.YES)
        ? StateNode.of(
            heading(state), details, Ink.FAULT_TINT, Stroke.solid(Ink.FAULT, 1.6), link(state))
        : StateNode.of(heading(state), details, link(state));
  }

  private static Figure heading(int state) {
    return Prose.of(name(state), Font.BOLD, Ink.TEXT).wrap(TEXT_WIDTH);
  }

  /** Draws a row for each verdict, with the alarms that have it. */
  private List<Figure> verdicts(int state) {
    List<Figure> rows = new ArrayList<>();
    for (Knowledge verdict : List.of(Knowledge.YES, Knowledge.UNKNOWN, Knowledge.NO)) {
      List<String> names =
          IntStream.range(0, diagnoser.problem().alarms().size())
              .filter(alarm -> diagnoser.verdict(state, alarm) == verdict)
              .mapToObj(alarm -> diagnoser.problem().alarms().get(alarm).name())
              .toList();
      if (!names.isEmpty()) {
        Figure alarms =
            Prose.of(
                    Excerpt.join(names, MOST_ALARMS, ", "),
                    verdict == Knowledge.YES ? Font.BOLD : Font.BODY,
                    verdict == Knowledge.NO ? Ink.MUTED : Ink.TEXT)
                .wrap(TEXT_WIDTH);
        rows.add(Figure.row(6, Figure.START, List.of(chip(verdict), alarms)));
      }
    }
    return rows;
  }

  private static Figure chip(Knowledge verdict) {
    Ink ink = verdict == Knowledge.YES ? Ink.PAPER : Ink.MUTED;
    Figure word =
        Prose.of(verdict.word(), Font.BADGE, ink)
            .wrap(TEXT_WIDTH)
            .padded(0, 1)
            .widened(VERDICT_WIDTH, Figure.MIDDLE);
    return switch (verdict) {
      case YES -> word.boxed(Shape.Kind.TRIM, 8, Ink.FAULT_TEXT, Stroke.NONE, Link.NONE);
      case UNKNOWN ->
          word.boxed(Shape.Kind.TRIM, 8, Ink.NONE, Stroke.solid(Ink.MUTED, 0.8), Link.NONE);
      case NO -> word.boxed(Shape.Kind.TRIM, 8, Ink.HEADER, Stroke.NONE, Link.NONE);
    };
  }

  private Figure label(List<Observation> observations, Figure sign) {
    return Excerpt.column(
        observations,
        MOST_OBSERVATIONS,
        observation -> {
          String event = ObservationText.of(diagnoser.observer(), observation, sensor -> false);
          String readings =
              ObservationText.of(diagnoser.observer(), observation).substring(event.length());
          return Glyphs.before(
              sign,
              Prose.of(event, Font.BOLD, Ink.SEEN)
                  .add(readings, Font.SMALL, Ink.MUTED)
                  .wrap(TEXT_WIDTH));
        });
  }

  private Link link(int state) {
    List<String> lines =
        IntStream.range(0, alarms.size())
            .mapToObj(
                a ->
                    alarms.get(a).name()
                        + ": "
                        + diagnoser.verdict(state, a).word()
                        + (alarms.get(a).description().isEmpty()
                            ? ""
                            : "  (" + alarms.get(a).description() + ")"))
            .toList();
    return Link.of(
        new Subject.Belief(state),
        Source.NONE,
        name(state) + "\n" + Excerpt.join(lines, MOST_IN_A_TIP, "\n"));
  }

  private Link link(int from, int to, List<Observation> observations) {
    List<String> lines =
        observations.stream().map(o -> ObservationText.of(diagnoser.observer(), o)).toList();
    return Link.of(
        new Subject.Arrow(from, to),
        Source.NONE,
        name(from) + " to " + name(to) + " on\n" + Excerpt.join(lines, MOST_IN_A_TIP, "\n"));
  }
}
