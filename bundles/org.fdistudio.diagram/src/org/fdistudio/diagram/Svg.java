package org.fdistudio.diagram;

import com.google.common.xml.XmlEscapers;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fdistudio.model.input.UserText;
import org.fdistudio.words.Phrases;

/** Writes a scene as SVG, on white, with no script, style sheet or reference to anything else. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  /** Returns the {@code svg} element, which is a whole file and can also stand in a web page. */
  public static String of(Scene scene) {
    var svg = new Svg();
    svg.document(scene);
    return svg.out.toString();
  }

  private void document(Scene scene) {
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    attribute("width", scene.width());
    attribute("height", scene.height());
    attribute("viewBox", "0 0 " + number(scene.width()) + " " + number(scene.height()));
    attribute("font-family", String.join(", ", Font.FAMILIES) + ", sans-serif");
    attribute("stroke-linejoin", "round");
    out.append(">\n<title>").append(escape(scene.title())).append("</title>\n");
    out.append("<!-- " + Phrases.GENERATED + " -->\n");
    box(Shape.Box.trim(new Rect(0, 0, scene.width(), scene.height()), 0, Ink.PAPER));
    for (Shape shape : scene.shapes()) {
      if (shape instanceof Shape.Box box) {
        box(box);
      } else if (shape instanceof Shape.Line line) {
        line(line);
      } else if (shape instanceof Shape.Text text) {
        text(text);
      } else {
        throw new IllegalArgumentException("no SVG for " + shape);
      }
    }
    out.append("</svg>\n");
  }

  private void box(Shape.Box box) {
    boolean invisible = box.fill() == Ink.NONE && box.pen().ink() == Ink.NONE;
    if (invisible && box.link().tip().isEmpty()) {
      return;
    }
    out.append("<rect");
    attribute("x", box.bounds().x());
    attribute("y", box.bounds().y());
    attribute("width", box.bounds().width());
    attribute("height", box.bounds().height());
    attribute("rx", box.radius());
    if (invisible) {
      attribute("pointer-events", "all");
    }
    finish("rect", box.fill(), box.pen(), box.link());
  }

  private void line(Shape.Line line) {
    String element = line.fill() == Ink.NONE ? "polyline" : "polygon";
    out.append('<').append(element);
    attribute(
        "points",
        line.points().stream()
            .map(p -> number(p.x()) + "," + number(p.y()))
            .collect(Collectors.joining(" ")));
    finish(element, line.fill(), line.pen(), line.link());
  }

  private void finish(String element, Ink fill, Stroke pen, Link link) {
    attribute("fill", colour(fill));
    if (pen.ink() != Ink.NONE) {
      attribute("stroke", colour(pen.ink()));
      attribute("stroke-width", pen.width());
    }
    if (pen.dashed()) {
      attribute("stroke-dasharray", number(pen.dash()) + " " + number(pen.gap()));
    }
    if (link.tip().isEmpty()) {
      out.append("/>\n");
    } else {
      out.append("><title>").append(escape(link.tip())).append("</title></" + element + ">\n");
    }
  }

  private void text(Shape.Text text) {
    Font font = text.font();
    out.append("<text");
    attribute("x", text.bounds().x());
    attribute("y", text.bounds().y() + font.ascent());
    attribute("font-size", font.size());
    attribute("fill", colour(text.ink()));
    if (font.bold()) {
      attribute("font-weight", "bold");
    }
    if (font.italic()) {
      attribute("font-style", "italic");
    }
    if (Font.measuresExactly(text.text())) {
      // Keeps the text in its place where the reader has none of the typefaces.
      attribute("textLength", text.bounds().width());
      attribute("lengthAdjust", "spacingAndGlyphs");
    }
    // Hovering must reach the box below, which has the tooltip.
    attribute("pointer-events", "none");
    out.append('>').append(escape(text.text())).append("</text>\n");
  }

  private void attribute(String name, double value) {
    attribute(name, number(value));
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String colour(Ink ink) {
    return ink == Ink.NONE ? "none" : String.format(Locale.ROOT, "#%06x", ink.rgb(false));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  /** A tooltip keeps its lines. */
  private static String escape(String text) {
    return XmlEscapers.xmlContentEscaper()
        .escape(text.lines().map(UserText::line).collect(Collectors.joining("\n")));
  }
}
