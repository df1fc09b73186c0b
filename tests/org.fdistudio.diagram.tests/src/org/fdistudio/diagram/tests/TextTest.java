package org.fdistudio.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.font.FontRenderContext;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.Svg;
import org.fdistudio.diagram.plant.PlantDiagram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Text is measured rightly, stays whole, and stays text. */
class TextTest {
  @ParameterizedTest
  @EnumSource(Font.class)
  void widthsAreThoseOfTheRealTypeface(Font font) {
    int style = (font.bold() ? java.awt.Font.BOLD : 0) | (font.italic() ? java.awt.Font.ITALIC : 0);
    var real = new java.awt.Font("Liberation Sans", style, font.size());
    assumeTrue(
        real.getFamily(Locale.ROOT).equals("Liberation Sans"), "the typeface is not installed");
    var context = new FontRenderContext(null, true, true);
    for (char c = ' '; c <= '~'; c++) {
      String text = String.valueOf(c);
      assertEquals(real.getStringBounds(text, context).getWidth(), font.width(text), 0.03, text);
    }
    for (String text : List.of("Überdruck_é", "Давление", "ΩΦΨ", "œß→")) {
      assertTrue(real.getStringBounds(text, context).getWidth() <= font.width(text) + 0.1, text);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*/ <b>\"x\"",
        "</text><script>alert(1)</script>",
        "a & b ]]> -->",
        "圧力 センサー",
        "x\u0007y"
      })
  void awkwardNamesStayText(String name) throws Exception {
    String quoted = "`" + name + "`";
    Scene scene =
        PlantDiagram.of(
            Sources.plant("plant " + quoted + " { observable " + quoted + "  on " + quoted + " }"),
            Page.FILE);
    Flaws.assertNone(scene);
    NodeList elements =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(Svg.of(scene))))
            .getElementsByTagName("*");
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < elements.getLength(); i++) {
      String tag = elements.item(i).getNodeName();
      assertTrue(Set.of("svg", "title", "rect", "polyline", "polygon", "text").contains(tag), tag);
      if (tag.equals("text")) {
        texts.add(elements.item(i).getTextContent());
      }
    }
    assertTrue(texts.contains(name.replace('\u0007', ' ')), texts::toString);
  }

  @Test
  void longNamesWrapAndLoseNothing() {
    String name = "pressure_relief_valve_".repeat(12);
    Scene scene =
        PlantDiagram.of(
            Sources.plant(
                "plant P { fault "
                    + name
                    + "  initial state A { on "
                    + name
                    + " -> B"
                    + name
                    + " } state B"
                    + name
                    + " }"),
            Page.FILE);
    Flaws.assertNone(scene);
    assertTrue(Flaws.spells(scene, "B" + name));
    assertTrue(scene.width() < 600);
  }

  @Test
  void svgDoesNotDependOnTheLocaleOrTheRun() {
    String expected =
        Svg.of(PlantDiagram.of(Sources.file("examples/pump-valve/model.plant"), Page.FILE));
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertEquals(
          expected,
          Svg.of(PlantDiagram.of(Sources.file("examples/pump-valve/model.plant"), Page.FILE)));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theSearchForFlawsFindsEachKind() {
    var node =
        new Shape.Box(
            new Rect(10, 10, 50, 30), Shape.Kind.NODE, 0, Ink.NODE, Stroke.NONE, Link.NONE);
    var text = new Shape.Text(new Rect(12, 12, 40, 15), "Idle", Font.BODY, Ink.TEXT);
    var line =
        new Shape.Line(
            List.of(new Point(0, 20), new Point(90, 20)),
            Ink.NONE,
            Stroke.solid(Ink.LINE, 1),
            Link.NONE);
    assertEquals(List.of(), flaws(node, text));
    assertEquals(List.of("overlap"), flaws(node, node.moved(40, 20)));
    assertEquals(List.of("overlap"), flaws(text, text.moved(5, 5)));
    assertEquals(List.of("across a border"), flaws(node, text.moved(20, 0)));
    assertEquals(List.of("off the edge"), flaws(text.moved(80, 0)));
    assertEquals(List.of("crossed by a line"), flaws(text, line));
    assertEquals(
        List.of("too little room"),
        flaws(new Shape.Text(text.bounds(), "Circulating", Font.BODY, Ink.TEXT)));
  }

  private static List<String> flaws(Shape... shapes) {
    return Flaws.of(new Scene("", "", 120, 100, List.of(shapes))).stream()
        .map(flaw -> flaw.substring(0, flaw.indexOf(':')))
        .toList();
  }
}
