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
import org.fdistudio.engine.Options;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.report.Report;
import org.fdistudio.report.Review;
import org.fdistudio.tasks.analysis.ReviewTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.FaultTable;
import org.fdistudio.words.OpenPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
  private static final Path ROOT =
      Path.of(System.getProperty("fdi.root")).toAbsolutePath().normalize();

  @TempDir Path folder;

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
        List.of("spec.aslk", "model.plant"),
        texts(page, "//tr[td/code[string-length() = 64]]/td[1]"));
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
    String html = html(review);
    assertFalse(html.contains("url(") || html.contains(ROOT.toString()));
    assertEquals(html, html(review("tests/cases/awkward-names/spec.aslk")));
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
                FaultTable.of(whole.problem().plant(), whole.problem().plant().faults(), List.of()),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Map.of(
                    OpenPart.WARNINGS,
                    OpenPart.WARNINGS.leftOut(limit),
                    OpenPart.DIAGNOSER,
                    OpenPart.DIAGNOSER.leftOut(limit)),
                whole.inputs(),
                whole.version()));
    assertEquals(
        List.of("undecided", "undecided"), texts(page, "//span[starts-with(@class, 'badge')]"));
    assertEquals(
        List.of("bulb.burn", "undecided", "undecided", "", ""),
        texts(page, "//h2[.='Fault isolation']/following-sibling::table[1]//td"));
    assertTrue(texts(page, "//p[@class='notice']").get(0).startsWith("This report is incomplete."));
    assertFalse(texts(page, "//p").contains("None."));
  }

  @Test
  void aPictureThatTakesTooLongIsLeftOutWithANotice() {
    Review review = review("examples/level-crossing/spec.aslk");
    String notice = "The picture of the instances is left out";
    assertTrue(Report.html(review, () -> () -> true).contains(notice));
    assertFalse(html(review).contains(notice));
  }

  @Test
  void aPropertyThatTestsNothingIsWarnedOf() throws Exception {
    Path spec = ROOT.resolve("examples/light-bulb/idle.aslk");
    String text = "import \"model.plant\" property P = always (bulb.Good and bulb.Burnt => wait)";
    Document page = parse(review(Study.load(spec, Map.of(spec, text))));
    assertTrue(
        texts(page, "//h2[.='Warnings']/following-sibling::ul[1]/li").stream()
            .anyMatch(warning -> warning.contains("never holds")));
    assertEquals(
        List.of("idle.aslk had unsaved edits, which this report includes."),
        texts(page, "//p[@class='notice']"));
  }

  @Test
  void aReportOnOneAlarmIsolatesOnlyItsFaults() throws Exception {
    Study study = Study.load(ROOT.resolve("examples/pump-valve/spec.aslk"), Map.of());
    String alarm = study.problem().alarms().get(0).name();
    Review review = review(study.only(List.of(alarm)));
    assertEquals(1, review.faults().lines().size());
    assertTrue(html(review).contains("only the faults that the chosen alarms name"));
  }

  private Review review(String file) {
    return review(Study.load(ROOT.resolve(file), Map.of()));
  }

  private Review review(Study study) {
    var output = new OutputFiles(List.of(), false, () -> false);
    Path file = folder.resolve("report.html");
    return ReviewTask.run(study, file, true, "1.0", output, Options.DEFAULT).found();
  }

  private static String html(Review review) {
    return Report.html(review, () -> () -> false);
  }

  /** The page is well-formed XML too, so markup that came from a name would show. */
  private static Document parse(Review review) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(html(review))));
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
