package org.fdistudio.report;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.blocks.BlockDiagram;
import org.fdistudio.diagram.diagnoser.DiagnoserDiagram;
import org.fdistudio.diagram.faulttree.FaultTreeDiagram;
import org.fdistudio.diagram.pair.PairDiagram;
import org.fdistudio.diagram.plant.PlantDiagram;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Instrumentation;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Remedies;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.SummaryWords;
import org.fdistudio.words.VerdictWords;
import org.fdistudio.words.WitnessWords;
import org.fdistudio.words.pair.PairTable;

/** The plain words and the pictures of a report, which {@code ReportPage} marks up. */
final class ReportText {
  /** As wide as a sheet of paper can print legibly. */
  private static final Page PAPER = new Page(760, 700, Page.Medium.DOCUMENT);

  private static final int MOST_WITNESSES = 100;
  private static final int MOST_RIVALS = 3;
  private static final int MOST_DIAGNOSER_STATES = 16;

  private final Review review;
  private final Problem problem;
  private final Plant plant;
  private final Set<String> pictured;
  private final Supplier<BooleanSupplier> allowance;
  private int counterexamples;

  ReportText(Review review, Supplier<BooleanSupplier> allowance) {
    this.allowance = allowance;
    this.review = review;
    this.problem = review.problem();
    this.plant = problem.plant();
    this.pictured =
        review.outcomes().stream()
            .flatMap(outcome -> decided(outcome).stream())
            .filter(outcome -> outcome.verdict().fails())
            .sorted(Comparator.comparing(Outcome.Decided::realizable))
            .limit(MOST_WITNESSES)
            .map(outcome -> outcome.alarm().name())
            .collect(Collectors.toSet());
  }

  String worstDelay(Outcome outcome) {
    return decided(outcome).map(VerdictWords::worstDelay).orElse("");
  }

  String pattern(Alarm alarm) {
    return new ExprPrinter(plant).pattern(alarm) + (alarm.maximal() ? " maximal" : "");
  }

  /** Returns the critical pairs of an outcome: one for each of its first rivals. */
  List<Scene> pairs(Outcome outcome) {
    List<Scene> scenes = new ArrayList<>();
    witness(outcome)
        .filter(w -> pictured.contains(outcome.alarm().name()))
        .ifPresent(
            witness -> {
              var words = new WitnessWords(review.observer(), (Outcome.Decided) outcome);
              int all = witness.rivals().size();
              for (int rival : shownRivals(witness, words)) {
                String headline =
                    all > 1 ? words.rivalTitle(rival) + ": " + words.cause(rival) : "";
                scenes.add(WitnessPicture.draw(review.observer(), witness, words, rival, headline));
              }
            });
    return scenes;
  }

  /** Returns the sentences that introduce an outcome's critical pairs. */
  List<String> evidence(Outcome outcome) {
    List<String> sentences = new ArrayList<>();
    witness(outcome)
        .ifPresent(
            witness -> {
              var words = new WitnessWords(review.observer(), (Outcome.Decided) outcome);
              sentences.add(words.sentence() + ".");
              shownRivals(witness, words).stream()
                  .flatMap(rival -> words.unfairLoop(problem, rival).stream())
                  .distinct()
                  .forEach(sentences::add);
              if (!pictured.contains(outcome.alarm().name())) {
                sentences.add(
                    "A report draws "
                        + MOST_WITNESSES
                        + " witnesses; fdi draw --alarm draws any other.");
              }
            });
    return sentences;
  }

  /** Returns the picture of a counterexample, until the report has drawn its most. */
  Optional<Scene> counterexample(
      Observer observer, Counterexample example, Optional<DiagnoserProgram> diagnoser) {
    if (counterexamples++ >= MOST_WITNESSES) {
      return Optional.empty();
    }
    return Optional.of(
        PairDiagram.of(
            PairTable.of(observer, example, 0, diagnoser),
            new PairDiagram.Captions("", PairTable.RUN, "", "", PairTable.FAILS_HERE)));
  }

  Scene faultTree(FaultTrees trees, CutSets.Tree tree) {
    return FaultTreeDiagram.of(trees, List.of(tree), PAPER);
  }

  List<Remedies> remedies(Alarm alarm) {
    return review.remedies().stream()
        .filter(found -> found.alarm().name().equals(alarm.name()))
        .toList();
  }

  /** Returns the block diagram, unless its layout takes too long. */
  Optional<Scene> blockDiagram() {
    return drawn(page -> BlockDiagram.of(problem, page));
  }

  /** Returns the picture of the instances, unless its layout takes too long. */
  Optional<Scene> plantPicture() {
    return drawn(page -> PlantDiagram.of(problem, page));
  }

  boolean sharesEvents() {
    List<Integer> taken = plant.instances().stream().flatMap(i -> i.alphabet().stream()).toList();
    return Set.copyOf(taken).size() < taken.size();
  }

  /** Returns the picture of the shared events, unless its layout takes too long. */
  Optional<Scene> sharedEvents() {
    return drawn(page -> PlantDiagram.sharedEvents(problem, page));
  }

  /** Returns the picture of a diagnoser that is small enough to read on paper. */
  Optional<Scene> diagnoserPicture() {
    var focus = new DiagnoserDiagram.Focus(0, false, MOST_DIAGNOSER_STATES);
    return review
        .design()
        .diagnoser()
        .filter(focus::covers)
        .flatMap(diagnoser -> drawn(page -> DiagnoserDiagram.of(diagnoser, focus, page)))
        .filter(scene -> scene.width() <= 1.5 * PAPER.width());
  }

  private Optional<Scene> drawn(Function<Page, Scene> layout) {
    try {
      return Optional.of(layout.apply(PAPER.watchedBy(allowance.get())));
    } catch (LimitException e) {
      return Optional.empty();
    }
  }

  /** Returns the alarms that the diagnoser treats as {@code trace} although they ask for more. */
  List<String> relaxed() {
    return review.outcomes().stream()
        .filter(o -> Grade.of(o) == Grade.FAILS)
        .map(o -> o.alarm().name())
        .toList();
  }

  /** Returns the facts about the plant, by their headings. */
  Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    review.design().stats().ifPresent(stats -> facts.put("Size", SummaryWords.of(stats)));
    facts.put("Faults", names(Phrases.events(plant, plant.faults())));
    facts.put("Events seen", names(Phrases.events(plant, problem.view().events())));
    facts.put("Sensors seen", names(problem.view().sensors().stream().map(Sensor::name).toList()));
    problem.instrumentation().clock().ifPresent(clock -> facts.put("Clock", inWords(clock)));
    if (plant.synchronous()) {
      facts.put("Observation", "synchronous: every step is observed");
    }
    return facts;
  }

  private String inWords(Instrumentation.Clock clock) {
    return plant.events().get(clock.event()).name()
        + clock.time(new Delay(1, clock.event())).map(period -> ", every " + period).orElse("");
  }

  /** Returns a path relative to the specification's folder, so that a report can be passed on. */
  String relative(String file) {
    return review.inputs().files().stream()
        .filter(input -> input.path().equals(file))
        .flatMap(input -> input.libraryName().stream())
        .findFirst()
        .orElseGet(() -> fromSpecification(file));
  }

  private String fromSpecification(String file) {
    Path path = Path.of(file);
    Path folder = problem.files().isEmpty() ? null : Path.of(problem.files().get(0)).getParent();
    Path shown =
        folder != null && Objects.equals(folder.getRoot(), path.getRoot())
            ? folder.relativize(path)
            : path;
    return shown.toString().replace(File.separatorChar, '/');
  }

  String place(Source source) {
    return source.file().isEmpty()
        ? ""
        : relative(source.file()) + (source.line() > 0 ? ":" + source.line() : "");
  }

  private static String names(List<Name> names) {
    return names.isEmpty()
        ? "none"
        : names.stream().map(Name::toString).collect(Collectors.joining(", "));
  }

  private static List<Integer> shownRivals(Witness witness, WitnessWords words) {
    return IntStream.concat(
            IntStream.of(words.firstRival()), IntStream.range(0, witness.rivals().size()))
        .distinct()
        .limit(MOST_RIVALS)
        .boxed()
        .toList();
  }

  private static Optional<Witness> witness(Outcome outcome) {
    return decided(outcome).flatMap(Outcome.Decided::witness);
  }

  private static Optional<Outcome.Decided> decided(Outcome outcome) {
    return outcome instanceof Outcome.Decided decided ? Optional.of(decided) : Optional.empty();
  }
}
