package org.fdistudio.diagram.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Shape;
import org.fdistudio.model.input.UserText;

/** Text in several styles, which is wrapped and never cut off. */
public final class Prose {
  private static final Pattern GAP = Pattern.compile(" +");
  private static final Pattern LETTER = Pattern.compile("\\X");

  /** When a span starts a new line. */
  private enum Start {
    WHEN_FULL,
    RATHER_THAN_BREAK,
    ALWAYS
  }

  /** A stretch of one style. */
  private record Span(String text, Font font, Ink ink, Link link, Start start) {}

  private final List<Span> spans = new ArrayList<>();

  public static Prose of(String text, Font font, Ink ink) {
    return new Prose().add(text, font, ink);
  }

  /** Returns a remark in small print. */
  public static Figure aside(String text, double width) {
    return of(text, Font.SMALL, Ink.MUTED).wrap(width);
  }

  /** Adds words after a space. */
  public Prose add(String text, Font font, Ink ink) {
    return add(text, font, ink, Link.NONE);
  }

  public Prose add(String text, Font font, Ink ink, Link link) {
    spans.add(new Span(text, font, ink, link, Start.WHEN_FULL));
    return this;
  }

  /** Adds words that are best kept on one line. */
  public Prose clause(String text, Font font, Ink ink) {
    spans.add(new Span(text, font, ink, Link.NONE, Start.RATHER_THAN_BREAK));
    return this;
  }

  /** Adds words on a new line. */
  public Prose line(String text, Font font, Ink ink) {
    spans.add(new Span(text, font, ink, Link.NONE, Start.ALWAYS));
    return this;
  }

  public Figure wrap(double width) {
    return wrap(width, Figure.START);
  }

  public Figure wrap(double width, double align) {
    var lines = new Lines(width);
    spans.forEach(lines::add);
    lines.endLine();
    return Figure.column(0, align, lines.done);
  }

  private static final class Lines {
    private static final double SPACE = 4;
    private static final double LONGEST_WORD = 150;

    /** With baselines a little above the bottom, this puts all sizes on one baseline. */
    private static final double BASELINE = 0.84;

    private final double width;
    private final List<Figure> done = new ArrayList<>();
    private Figure line = Figure.EMPTY;

    Lines(double width) {
      this.width = width;
    }

    void add(Span span) {
      String whole = GAP.matcher(UserText.line(span.text)).replaceAll(" ").strip();
      if (span.start == Start.ALWAYS
          || (span.start == Start.RATHER_THAN_BREAK && !fits(span, whole))) {
        endLine();
      }
      String pending = "";
      for (String word : whole.split(" ", -1)) {
        String longer = pending.isEmpty() ? word : pending + " " + word;
        if (fits(span, longer)) {
          pending = longer;
        } else {
          put(span, pending);
          endLine();
          pending = breakUp(span, word);
        }
      }
      put(span, pending);
    }

    /** Fills lines with a word that is far too long for one, and returns the rest of it. */
    private String breakUp(Span span, String word) {
      if (span.font.width(word) <= LONGEST_WORD) {
        return word;
      }
      String pending = "";
      for (Matcher letters = LETTER.matcher(word); letters.find(); ) {
        if (span.font.width(pending + letters.group()) > Math.max(width, LONGEST_WORD)) {
          put(span, pending);
          endLine();
          pending = "";
        }
        pending += letters.group();
      }
      return pending;
    }

    private boolean fits(Span span, String text) {
      return (line.isEmpty() ? 0 : line.width() + SPACE) + span.font.width(text) <= width;
    }

    private void put(Span span, String text) {
      if (!text.isEmpty()) {
        Shape.Text shape = Shape.Text.at(0, 0, text, span.font, span.ink);
        Figure words = Figure.of(shape.bounds().width(), shape.bounds().height(), shape);
        Figure linked = span.link.equals(Link.NONE) ? words : words.linked(span.link);
        line = Figure.row(SPACE, BASELINE, List.of(line, linked));
      }
    }

    void endLine() {
      done.add(line);
      line = Figure.EMPTY;
    }
  }
}
