package org.fdistudio.tasks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.tasks.analysis.CutSetsTask;
import org.fdistudio.tasks.analysis.FaultTreeFile;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.FaultTrees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Fault trees and their probabilities, held to SCRAM and to a sum over all outcomes. */
class FaultTreeTest {
  private static final int FAULTS = 7;
  private static final int HOURS = 1000;
  private static final String PLANT =
      """
      component Part { fault fail  initial state Ok { on fail -> Failed }  state Failed }
      plant P { observable tick  on tick  instance part[i in 0..6] = Part }
      """;

  @TempDir Path folder;

  private FaultTrees trees(String lines, OptionalInt order) {
    Path spec = folder.resolve("spec.aslk");
    Study study =
        Study.load(
            spec, Map.of(folder.resolve("p.plant"), PLANT, spec, "import \"p.plant\"\n" + lines));
    var request = new CutSets.Request(order, true, false);
    return CutSetsTask.run(study, request, Optional.of(BigDecimal.valueOf(HOURS)), Options.DEFAULT)
        .found();
  }

  private Path write(FaultTrees trees, String name) {
    Path file = folder.resolve(name);
    FaultTreeFile.write(trees, file, new OutputFiles(List.of(), false, () -> false));
    return file;
  }

  private static Element parse(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  /** Returns SCRAM's result for each feared event, by its name. */
  private Map<String, Element> scram(FaultTrees trees) throws Exception {
    Path report = folder.resolve("scram.xml");
    String input = write(trees, "tree.xml").toString();
    Process scram =
        new ProcessBuilder(
                "scram", "--bdd", "--probability", "true", "-o", report.toString(), input)
            .redirectErrorStream(true)
            .start();
    String said = new String(scram.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, scram.waitFor(), said);
    return all(parse(report), "sum-of-products").stream()
        .collect(Collectors.toMap(sum -> sum.getAttribute("name"), sum -> sum));
  }

  private static double rate(int fault) {
    return (fault + 1) * 1e-4;
  }

  private static String rates() {
    return IntStream.range(0, FAULTS)
        .mapToObj(i -> "fault part[%d].fail rate %de-4\n".formatted(i, i + 1))
        .collect(Collectors.joining());
  }

  /** Each set is a mask of faults. */
  private static double sumOverOutcomes(List<Integer> sets) {
    double sum = 0;
    for (int failed = 0; failed < 1 << FAULTS; failed++) {
      int outcome = failed;
      if (sets.stream().anyMatch(set -> (set & outcome) == set)) {
        sum +=
            IntStream.range(0, FAULTS)
                .mapToDouble(i -> Math.abs((outcome >> i & 1) - Math.exp(-rate(i) * HOURS)))
                .reduce(1, (a, b) -> a * b);
      }
    }
    return sum;
  }

  private static String formula(List<Integer> sets) {
    return sets.stream()
        .map(
            set ->
                IntStream.range(0, FAULTS)
                    .filter(i -> (set >> i & 1) == 1)
                    .mapToObj(i -> "part[" + i + "].Failed")
                    .collect(Collectors.joining(" and ")))
        .collect(Collectors.joining(" or "));
  }

  @Test
  void scramFindsTheSameSetsAndProbability() throws Exception {
    var random = new Random(1);
    List<List<Integer>> families = new ArrayList<>();
    var lines = new StringBuilder(rates());
    for (int i = 0; i < 25; i++) {
      families.add(
          random
              .ints(1 + i % 8, 0, 1 << FAULTS)
              .map(set -> (set & random.nextInt()) | (1 << random.nextInt(FAULTS)))
              .boxed()
              .toList());
      lines.append("feared F" + i + " = " + formula(families.get(i)) + "\n");
    }
    FaultTrees trees = trees(lines.toString(), OptionalInt.empty());
    Map<String, Element> theirs = scram(trees);
    for (int i = 0; i < families.size(); i++) {
      CutSets.Tree tree = trees.found().trees().get(i);
      double ours = trees.total(tree).orElseThrow().probability();
      assertFalse(trees.isUpperBound(tree));
      assertEquals(sumOverOutcomes(families.get(i)), ours, 1e-12 * ours);
      Element sum = theirs.get("F" + i);
      assertEquals(Double.parseDouble(sum.getAttribute("probability")), ours, 1e-5 * ours);
      Set<Set<String>> products = new HashSet<>();
      for (Element product : all(sum, "product")) {
        products.add(
            digits(all(product, "basic-event").stream().map(e -> e.getAttribute("name")).toList()));
      }
      assertEquals(
          tree.sets().stream()
              .map(set -> digits(List.of(trees.faults(set).split("\\+", -1))))
              .collect(Collectors.toSet()),
          products);
    }
  }

  private static Set<String> digits(List<String> names) {
    return names.stream().map(name -> name.replaceAll("\\D", "")).collect(Collectors.toSet());
  }

  @Test
  void scramReadsATreeWithNoSetAndOneWithNoFault() throws Exception {
    Map<String, Element> theirs =
        scram(trees("feared Never = false  feared Always = true", OptionalInt.empty()));
    assertEquals("0", theirs.get("Never").getAttribute("probability"));
    assertEquals("1", theirs.get("Always").getAttribute("probability"));
  }

  @Test
  void aFigureSaysWhatItLeavesOut() {
    String feared = "feared F = part[0].Failed or part[1].Failed and part[2].Failed";
    FaultTrees cut = trees(rates() + feared, OptionalInt.of(1));
    assertEquals(
        "9.52e-02 in 1000 h, from the listed sets", cut.probability(cut.found().trees().get(0)));
    FaultTrees unrated = trees("fault part[0].fail rate 1e-4 " + feared, OptionalInt.empty());
    assertEquals(
        "unknown, for want of a rate of part[1].fail and part[2].fail",
        unrated.probability(unrated.found().trees().get(0)));
  }

  @Test
  void usersTextStaysTextInEveryFile() throws Exception {
    String text = "=1+1 </label> & -->";
    FaultTrees trees =
        trees(
            "fault part[0].fail \"%s\" rate 1e-4  feared `=A1 <b>` \"%s\" = part[0].Failed"
                .formatted(text, text),
            OptionalInt.empty());
    assertEquals(1, scram(trees).size());
    for (Map.Entry<String, String> kind :
        Map.of("tree.xml", "label", "tree.svg", "text").entrySet()) {
      Element root = parse(write(trees, kind.getKey()));
      assertTrue(
          all(root, kind.getValue()).stream().anyMatch(e -> e.getTextContent().equals(text)));
    }
    List<String> rows = Files.readAllLines(write(trees, "tree.csv"));
    assertTrue(rows.get(1).startsWith("'=A1 <b>,part[0].fail,1,9.516258e-02"), rows.get(1));
  }
}
