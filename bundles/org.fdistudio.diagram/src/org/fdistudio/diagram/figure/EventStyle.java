package org.fdistudio.diagram.figure;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.Subject;
import org.fdistudio.model.Event;
import org.fdistudio.model.Problem;

/** How an event looks, by what the diagnoser sees of it. No two styles differ in colour alone. */
public record EventStyle(boolean seen, boolean fault) {
  public static final EventStyle OBSERVABLE = new EventStyle(true, false);
  public static final EventStyle HIDDEN = new EventStyle(false, false);
  public static final EventStyle FAULT = new EventStyle(false, true);

  public static EventStyle of(Problem problem, int event) {
    return new EventStyle(problem.view().sees(event), problem.plant().isFault(event));
  }

  /** Returns a line for a tooltip, such as "tick: hidden, urgent". */
  public static String describe(Problem problem, int event) {
    Event declared = problem.plant().events().get(event);
    String description = declared.details().description();
    return declared.name()
        + ": "
        + of(problem, event).word()
        + (declared.urgent() ? ", urgent" : "")
        + (declared.hasCondition() ? " as its condition becomes true" : "")
        + declared
            .details()
            .rate()
            .map(rate -> ", rate " + rate.toString().toLowerCase(Locale.ROOT) + " per hour")
            .orElse("")
        + (description.isEmpty() ? "" : ": " + description);
  }

  /** Returns the link of something that stands for an event. */
  public static Link link(Problem problem, int event, Subject subject) {
    return Link.of(subject, problem.plant().events().get(event).source(), describe(problem, event));
  }

  /** Returns the entries of a legend for the three styles. */
  public static List<Figure> legend() {
    return Stream.of(OBSERVABLE, HIDDEN, FAULT)
        .map(
            style ->
                Glyphs.before(
                    Glyphs.arrow(style.pen()), style.name(style.word(), Double.MAX_VALUE)))
        .toList();
  }

  /** Returns the entries of a legend for a picture that has events as names alone. */
  public static List<Figure> namesLegend() {
    return Stream.of(OBSERVABLE, HIDDEN, FAULT)
        .map(style -> style.name(style.word(), Double.MAX_VALUE))
        .toList();
  }

  public String word() {
    if (fault) {
      return seen ? "observable fault" : "fault";
    }
    return seen ? "observable" : "hidden";
  }

  public Stroke pen() {
    return new Stroke(fault ? Ink.FAULT : Ink.LINE, 1.3, !seen);
  }

  public Font font() {
    return seen || fault ? Font.BOLD : Font.ITALIC;
  }

  public Ink ink() {
    if (fault) {
      return Ink.FAULT_TEXT;
    }
    return seen ? Ink.SEEN : Ink.TEXT;
  }

  /** Returns words about such an event, after a bolt if it is a fault. */
  public Figure marked(Figure words) {
    return fault ? Glyphs.before(Glyphs.bolt(), words) : words;
  }

  public Figure name(String name, double width) {
    return marked(Prose.of(name, font(), ink()).wrap(width));
  }
}
