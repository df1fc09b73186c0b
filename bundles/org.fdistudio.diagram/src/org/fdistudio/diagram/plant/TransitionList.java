package org.fdistudio.diagram.plant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.diagram.figure.Excerpt;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Glyphs;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;

/** Transitions of one instance that are drawn in one place: on an arrow, in a state or below. */
final class TransitionList {
  private static final int MOST_ENTRIES = 16;
  private static final int MOST_EVENTS = 12;

  /** What transitions must share to be written as one, like {@code on a, b}. */
  private record Entry(Source source, EventStyle style, String guard, String update) {}

  private final Problem problem;
  private final int instance;
  private final int from;
  private final Map<Entry, List<Transition>> entries = new LinkedHashMap<>();

  TransitionList(Problem problem, int instance, int from) {
    this.problem = problem;
    this.instance = instance;
    this.from = from;
  }

  /** Adds a transition, without its guard where the place says all that the guard does. */
  void add(Transition transition, boolean withGuard) {
    var entry =
        new Entry(
            transition.source(),
            EventStyle.of(problem, transition.event()),
            withGuard ? transition.guardText() : "",
            transition.updateText());
    entries.computeIfAbsent(entry, e -> new ArrayList<>()).add(transition);
  }

  /** Returns the link of the arrow that stands for them all. */
  Link link() {
    return link(entries.values().stream().flatMap(List::stream).toList());
  }

  /** Draws a line for each entry; with {@code loops}, after the sign of a self-loop. */
  Figure draw(double width, boolean loops) {
    return Excerpt.column(
        List.copyOf(entries.keySet()),
        MOST_ENTRIES,
        entry -> {
          Figure sign = loops ? Glyphs.loop(entry.style.pen()) : Figure.EMPTY;
          List<Transition> transitions = entries.get(entry);
          Link link = link(transitions);
          return Glyphs.before(sign, entry.style.marked(words(entry, transitions).wrap(width)))
              .linked(transitions.size() == 1 ? link : Link.of(link.source(), link.tip()));
        });
  }

  private Prose words(Entry entry, List<Transition> transitions) {
    var prose = new Prose();
    int shown = Math.min(MOST_EVENTS, transitions.size());
    Name owner = problem.plant().instances().get(instance).name();
    for (int i = 0; i < shown; i++) {
      Transition transition = transitions.get(i);
      String name =
          ShortNames.within(owner, problem.plant().events().get(transition.event()).name());
      prose.add(
          name + (i + 1 < shown ? "," : ""),
          entry.style.font(),
          entry.style.ink(),
          transitions.size() == 1 ? Link.NONE : link(List.of(transition)));
    }
    prose
        .clause(Excerpt.rest(transitions.size(), shown), Font.SMALL, Ink.MUTED)
        .clause(after("when ", entry.guard), Font.SMALL, Ink.MUTED);
    String update = after("do ", entry.update);
    return entry.guard.isEmpty()
        ? prose.clause(update, Font.SMALL, Ink.MUTED)
        : prose.line(update, Font.SMALL, Ink.MUTED);
  }

  private Link link(List<Transition> transitions) {
    List<Subject> steps =
        transitions.stream().<Subject>map(t -> Subject.Step.of(instance, from, t)).toList();
    List<String> lines =
        transitions.stream()
            .map(
                t ->
                    EventStyle.describe(problem, t.event())
                        + after("\n  when ", t.guardText())
                        + after("\n  do ", t.updateText()))
            .toList();
    return new Link(steps, transitions.get(0).source(), Excerpt.join(lines, MOST_ENTRIES, "\n"));
  }

  private static String after(String keyword, String text) {
    return text.isEmpty() ? "" : keyword + text;
  }
}
