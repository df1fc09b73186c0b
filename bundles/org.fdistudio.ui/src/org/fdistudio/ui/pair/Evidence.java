package org.fdistudio.ui.pair;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdistudio.diagram.pair.PairDiagram;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Counterexample;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.words.RecoveryWords;
import org.fdistudio.words.ShownRun;
import org.fdistudio.words.WitnessWords;
import org.fdistudio.words.pair.PairTable;

/**
 * A run that shows something, with its rivals and the words to go with them. Building it takes time
 * on a long run, so do that off the UI thread.
 *
 * @param sides the run beside each of its rivals, or by itself if it has none
 * @param outcome the verdict that it is the witness of, if it is one
 * @param feared the event that it reaches, if rules can be offered against that
 */
public record Evidence(
    String sentence,
    Captions captions,
    List<Side> sides,
    int first,
    Optional<Outcome.Decided> outcome,
    Optional<Safety.Feared> feared) {
  /**
   * The words in and around the table.
   *
   * @param marked what the marked step is
   * @param noRival what stands in the rival's column if there is none; empty for no such column
   */
  record Captions(String run, String marked, String deadline, String noRival) {
    /** Returns them for a picture with a headline. */
    PairDiagram.Captions under(String headline) {
      return new PairDiagram.Captions(headline, run, noRival, deadline, marked);
    }
  }

  /**
   * The run beside one rival.
   *
   * @param defeats the run's observation points at which this rival matters
   * @param table is built on demand, since there may be as many rivals as steps
   */
  record Side(List<Integer> defeats, Supplier<PairTable> table, Supplier<String> note) {}

  /** Returns the witness of a verdict that fails. */
  public static Evidence of(Problem problem, Observer observer, Outcome.Decided outcome) {
    Witness witness = outcome.witness().orElseThrow();
    var words = new WitnessWords(observer, outcome);
    String noRival = witness.rivals().isEmpty() ? words.noRival() : "";
    IntFunction<String> notes =
        rival -> {
          String cause =
              witness.rivals().size() > 1 ? "With this rival: " + words.cause(rival) + ". " : "";
          return cause + words.unfairLoop(problem, rival).orElse("");
        };
    return new Evidence(
        words.sentence(),
        new Captions(words.runTitle(), "occurrence", words.deadline().orElse(""), noRival),
        sides(witness.rivals(), rival -> PairTable.of(observer, witness, rival), notes),
        words.firstRival(),
        Optional.of(outcome),
        Optional.empty());
  }

  /** Returns the counterexample of a finding, beside the diagnoser that was verified, if any. */
  public static Evidence of(
      String sentence, Observer observer, Finding finding, Optional<DiagnoserProgram> diagnoser) {
    Counterexample example = finding.counterexample().orElseThrow();
    return new Evidence(
        sentence,
        new Captions(PairTable.RUN, PairTable.FAILS_HERE, "", ""),
        sides(
            example.rivals(),
            rival -> PairTable.of(observer, example, rival, diagnoser),
            rival -> finding.note()),
        0,
        Optional.empty(),
        Optional.empty());
  }

  /** Returns the run to a feared event. Rules are offered only for the synthesized diagnoser. */
  public static Evidence of(
      Observer observer, Prevention.FearedResult result, Optional<DiagnoserProgram> diagnoser) {
    Evidence run =
        of(RecoveryWords.failure(result.feared()), observer, result.prevented(), diagnoser);
    return new Evidence(
        run.sentence,
        run.captions,
        run.sides,
        0,
        Optional.empty(),
        Optional.of(result.feared()).filter(any -> diagnoser.isEmpty()));
  }

  /** Returns a run that shows something at its marked step. */
  public static Evidence of(Observer observer, ShownRun shown) {
    Finding finding = Finding.of(Optional.of(shown.run()));
    List<Side> sides = of(shown.sentence(), observer, finding, Optional.empty()).sides;
    return new Evidence(
        shown.sentence(),
        new Captions(PairTable.RUN, shown.marked(), "", ""),
        sides,
        0,
        Optional.empty(),
        Optional.empty());
  }

  /** Returns a run by itself, whose last step is the one that matters. */
  public static Evidence of(String sentence, Observer observer, Run run) {
    return new Evidence(
        sentence,
        new Captions(PairTable.RUN, "", "", ""),
        sides(List.of(), rival -> PairTable.of(observer, run), rival -> ""),
        0,
        Optional.empty(),
        Optional.empty());
  }

  private static List<Side> sides(
      List<Witness.Rival> rivals, IntFunction<PairTable> tables, IntFunction<String> notes) {
    return IntStream.range(0, Math.max(1, rivals.size()))
        .mapToObj(
            i ->
                new Side(
                    rivals.isEmpty() ? List.of() : rivals.get(i).defeats(),
                    () -> tables.apply(i),
                    () -> notes.apply(i)))
        .toList();
  }
}
