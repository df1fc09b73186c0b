package org.fdistudio.tasks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.result.Isolation;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.report.Report;
import org.fdistudio.report.Review;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
  private static final Path ROOT =
      Path.of(System.getProperty("fdi.root")).toAbsolutePath().normalize();
  private static final String HASH = "0123456789abcdef".repeat(4);

  @Test
  void hasEveryPartOfAReview() throws Exception {
    Document page = parse(review("examples/level-crossing/spec.aslk"));
    assertEquals(
        List.of(
            "Requirements",
            "Plant",
            "Assumptions",
            "Each requirement",
            "Fault isolation",
            "Diagnoser",
            "Warnings",
            "Inputs"),
        texts(page, "//h2"));
    assertEquals(
        List.of(
            "DangerLX-6: a train is on an open road",
            "system",
            "system (always detected)",
            "",
            "realizable"),
        texts(page, "//tr[td/a='Danger']/td"));
    assertTrue(texts(page, "//li/code").contains("assume always eventually tick"));
    assertTrue(texts(page, "//figure//text").contains("AwaitingTrain"));
    assertEquals(5, texts(page, "//tr[td='barrier.jam']/td").size());
    assertEquals(
        List.of("spec.aslk", "model.plant"), texts(page, "//tr[td/code='" + HASH + "']/td[1]"));
  }

  @Test
  void failingAlarmHasItsPairAndRemedies() throws Exception {
    Document page = parse(review("examples/light-bulb/model.plant"));
    assertEquals(List.of("bulb.burn not realizable"), texts(page, "//section//h3"));
    assertTrue(
        texts(page, "//section//dd")
            .contains(
                "bulb.burn is confused with normal operation, for as long as the loop lasts."));
    assertTrue(
        texts(page, "//section//text")
            .containsAll(List.of("Run with the fault", "occurrence", "repeats forever")));
    assertTrue(texts(page, "//section//li/code").contains("assume always eventually switch.press"));
    assertTrue(
        texts(page, "//p").stream().anyMatch(p -> p.contains("It treats bulb.burn as trace")));
  }

  @Test
  void vacuousAlarmGetsNoTickAndAWarning() throws Exception {
    Review review = review("examples/battery-sensor/single-fault.aslk");
    Document page = parse(review);
    assertEquals(List.of("badge idle"), texts(page, "//tr[td/a='BothProbes']//span/@class"));
    assertFalse(review.warnings().isEmpty());
    assertEquals(
        review.warnings().size(),
        texts(page, "//h2[.='Warnings']/following-sibling::ul[1]/li").size());
  }

  @Test
  void usersTextStaysTextAndNothingIsFetched() throws Exception {
    Review review = review("tests/cases/awkward-names/spec.aslk");
    Document page = parse(review);
    assertEquals(List.of("=1+1 */ <script> & \\n"), texts(page, "//p[@class='description']"));
    assertTrue(texts(page, "//dd").stream().anyMatch(text -> text.contains("*/ <b>\"x\"")));
    assertEquals(
        List.of(), texts(page, "//script | //link | //@src | //@href[not(starts-with(., '#'))]"));
    String html = Report.html(review);
    assertFalse(html.contains("url(") || html.contains(ROOT.toString()));
    assertEquals(html, Report.html(review("tests/cases/awkward-names/spec.aslk")));
  }

  @Test
  void limitNeverLooksLikeAVerdict() throws Exception {
    Review whole = review("examples/light-bulb/model.plant");
    var limit = new LimitException(LimitException.Kind.TIME, "the time ran out");
    Document page =
        parse(
            new Review(
                whole.problem(),
                whole.observer(),
                List.of(
                    new Outcome.Undecided(
                        whole.problem().alarms().get(0), limit.kind(), limit.getMessage())),
                new Isolation(List.of(), Optional.of(limit)),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                List.of("The warnings are missing."),
                whole.inputs(),
                whole.version()));
    assertEquals(
        List.of("undecided", "undecided"), texts(page, "//span[starts-with(@class, 'badge')]"));
    assertEquals(
        List.of(
            "This report is incomplete. The warnings are missing.",
            "The table is incomplete: the time ran out",
            "It was not built, because a limit was reached."),
        texts(page, "//p[@class='notice']"));
    assertFalse(texts(page, "//p").contains("None."));
  }

  private static Review review(String file) {
    Problem problem =
        new Loader(Map.of()).load(List.of(ROOT.resolve(file)), List.of(), List.of()).problem();
    var analysis = new Analysis(problem, Options.DEFAULT);
    List<Outcome> outcomes = analysis.check();
    return new Review(
        problem,
        analysis.observer(),
        outcomes,
        analysis.isolation(),
        outcomes.stream()
            .map(Outcome.Decided.class::cast)
            .filter(o -> !o.realizable())
            .map(analysis::remedies)
            .toList(),
        analysis.warnings(outcomes),
        Optional.of(analysis.stats()),
        Optional.of(analysis.synthesize()),
        List.of(),
        problem.files().stream().map(path -> new InputFile(path, HASH, false)).toList(),
        "1.0");
  }

  /** The page is well-formed XML too, so markup that came from a name would show. */
  private static Document parse(Review review) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(Report.html(review))));
  }

  private static List<String> texts(Document page, String path) throws Exception {
    var nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, page, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
