package org.fdistudio.tasks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.fdistudio.engine.Options;
import org.fdistudio.model.LimitException;
import org.fdistudio.report.Report;
import org.fdistudio.report.Review;
import org.fdistudio.report.Section;
import org.fdistudio.tasks.analysis.FaultTreeFile;
import org.fdistudio.tasks.analysis.ReviewRequest;
import org.fdistudio.tasks.analysis.ReviewTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.Grade;
import org.fdistudio.words.OpenPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
  /** Every section that needs nothing further. */
  static final ReviewRequest WHOLE =
      new ReviewRequest(
          Set.of(),
          Optional.empty(),
          ReviewRequest.USUAL_ORDER,
          Optional.empty(),
          Optional.empty());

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
            "Definitions",
            "Each requirement",
            "Expectations and properties",
            "Failure modes and effects",
            "Fault isolation",
            "Sensor sets",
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
    assertEquals(
        5,
        texts(page, "//h2[.='Fault isolation']/following::table[1]//tr[td='barrier.jam']/td")
            .size());
    assertEquals(
        List.of("spec.aslk", "model.plant"),
        texts(page, "//tr[td/code[string-length() = 64]]/td[1]"));
  }

  @Test
  void theBlockDiagramShowsWhatReadsWhat() throws Exception {
    String blocks = "//figure[starts-with(figcaption, 'The block diagram')]";
    Document page = parse(review("examples/light-bulb/model.plant"));
    assertTrue(texts(page, blocks + "//text").containsAll(List.of("switch", "bulb", "powered")));
    assertTrue(texts(page, blocks + "//title").contains("bulb.powered reads switch.On"));
    assertEquals(List.of(), texts(parse(review(tank(""))), blocks));
  }

  @Test
  void manyCutSetsAreCutInTheTableAndInTheTree() throws Exception {
    Path plant = folder.resolve("row.plant");
    Path spec = folder.resolve("row.aslk");
    Study study =
        Study.load(
            spec,
            Map.of(
                plant,
                """
                component Unit { fault fail  initial state Ok { on fail -> Failed }  state Failed }
                plant Row { observable tick  on tick  instance u[i in 1..33] = Unit }
                """,
                spec,
                "import \"row.plant\"  feared Two = count(i in 1..33: u[i].Failed) >= 2"));
    Review review =
        review(study, request(EnumSet.complementOf(EnumSet.of(Section.CUTSETS)), Optional.empty()));
    Document page = parse(review);
    assertEquals(500, texts(page, "//section[h3='Two: 528 cut sets']//tbody/tr").size());
    assertTrue(texts(page, "//p").contains("These are the first 500; see 'fdi cutsets'."));

    Path tree = folder.resolve("tree.svg");
    FaultTreeFile.SVG.write(
        review.safety().trees().orElseThrow(),
        tree,
        new OutputFiles(List.of(), false, () -> false));
    assertTrue(Files.readString(tree).contains(">and 468 further sets<"));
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
    var limit = new LimitException(LimitException.Kind.TIME, "the time ran out");
    Study study = Study.load(ROOT.resolve("examples/light-bulb/model.plant"), Map.of());
    Document page = parse(review(study.frozenAt(limit)));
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
    assertEquals(1, review.design().faults().orElseThrow().lines().size());
    assertTrue(html(review).contains("only the faults that the chosen alarms name"));
  }

  /** A tank that overflows unless its inlet is shut within a tick of the first high reading. */
  private Study tank(String rule) {
    Path plant = folder.resolve("tank.plant");
    Path spec = folder.resolve("tank.aslk");
    return Study.load(
        spec,
        Map.of(
            plant,
            """
            plant Tank {
              observable tick, shut
              fault block "<b>the drain</b>" rate 1e-3
              var level: 0..3 = 0  var open: bool = true  sensor high = level > 0
              on tick do level := if Blocked and open then min(3, level + 1) else level
              on shut do open := false
              initial state Free { on block -> Blocked }  state Blocked
            }
            """,
            spec,
            """
            import "tank.plant"
            clock tick  assume always eventually tick
            condition full = level == 3
            alarm Clogged = FiniteDel(Blocked, 1 tick) while open
            feared Spill "<i>wet</i>" = full
            property Justified = always (shut => once block)
            """
                + rule));
  }

  private static ReviewRequest request(Set<Section> unwanted, Optional<Path> diagnoser) {
    return new ReviewRequest(unwanted, diagnoser, 2, Optional.of(BigDecimal.TEN), Optional.empty());
  }

  @Test
  void hasTheTablesOfASafetyCase() throws Exception {
    Study study = tank("recovery Shut = shut when Clogged within 2 tick");
    Document page = parse(review(study, request(Set.of(), Optional.empty())));
    assertEquals(List.of("not prevented"), texts(page, "//tr[td/b='Spill']//span"));
    assertEquals(List.of("holds"), texts(page, "//tr[td/b='property Justified']//span"));
    assertTrue(
        texts(page, "//li/code").contains("recovery Shut = shut when Clogged within 1 tick"));
    assertTrue(texts(page, "//tr[td/code='full']/td").contains("level == 3"));
    assertTrue(texts(page, "//p").contains("Probability: 9.95e-03 in 10 h."));
    assertTrue(
        texts(page, "//tr[td='block']/td").containsAll(List.of("<b>the drain</b>", "Spill")));
    assertTrue(texts(page, "//figure//text").containsAll(List.of("fails here", "<i>wet</i>")));
    assertEquals(List.of(), texts(page, "//td//i"));
  }

  @Test
  void givesARulesMarginAndSaysWhatIsOptimistic() throws Exception {
    Document page = parse(review(tank("recovery Shut = shut when Clogged")));
    assertEquals(List.of("prevented"), texts(page, "//tr[td/b='Spill']//span"));
    assertTrue(texts(page, "//tr[td='Shut']/td").contains("within 1 tick, and no more"));
    assertTrue(texts(page, "//p[@class='notice']").toString().contains("That is optimistic."));
    assertTrue(texts(page, "//p").toString().contains("The sets ignore what the recovery rules"));
  }

  @Test
  void sectionsAreLeftOutOnRequestAndThePageSaysSo() throws Exception {
    Document page = parse(review(tank(""), request(Set.of(Section.values()), Optional.empty())));
    assertEquals(List.of("Requirements", "Assumptions", "Warnings", "Inputs"), texts(page, "//h2"));
    assertTrue(texts(page, "//p[@class='notice']").get(0).contains("on request: Plant; Defin"));
  }

  @Test
  void verifiesAGivenDiagnoserAndListsItsFile() throws Exception {
    Path bulb = ROOT.resolve("examples/light-bulb");
    Study study = Study.load(bulb.resolve("spec.aslk"), Map.of());
    Document page =
        parse(review(study, request(Set.of(), Optional.of(bulb.resolve("forgetful.plant")))));
    assertEquals(List.of("fail"), texts(page, "//li[b='Given diagnoser']/@class"));
    assertTrue(texts(page, "//p[@class='lead']").toString().contains("Burnt is not maximal"));
    assertTrue(texts(page, "//tr[td/code[@class='hash']]/td[1]").contains("forgetful.plant"));
  }

  @Test
  void aSectionThatRunsOutOfTimeCostsNoVerdict() throws Exception {
    var request =
        new ReviewRequest(
            Set.of(), Optional.empty(), 2, Optional.empty(), Optional.of(Duration.ZERO));
    Review review = review(tank("recovery Shut = shut when Clogged"), request);
    assertEquals(Grade.HOLDS, Grade.of(review.outcomes()));
    assertTrue(review.leftOut().keySet().containsAll(List.of(OpenPart.CLAIMS, OpenPart.CUT_SETS)));
    assertEquals(List.of("undecided"), texts(parse(review), "//tr[td/b='Spill']//span"));
  }

  private Review review(String file) {
    return review(Study.load(ROOT.resolve(file), Map.of()));
  }

  private Review review(Study study) {
    return review(study, WHOLE);
  }

  private Review review(Study study, ReviewRequest request) {
    var output = new OutputFiles(List.of(), false, () -> false);
    Path file = folder.resolve("report.html");
    return ReviewTask.run(study, file, request, "1.0", output, Options.DEFAULT).found();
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
