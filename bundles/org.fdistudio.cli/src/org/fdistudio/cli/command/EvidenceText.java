package org.fdistudio.cli.command;

import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.session.Output;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.cli.text.PairText;
import org.fdistudio.cli.text.Status;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.Grade;
import org.fdistudio.words.ShownRun;
import org.fdistudio.words.VerdictWords;
import org.fdistudio.words.WitnessWords;
import org.fdistudio.words.pair.PairTable;

/** Prints verdicts and the runs behind them. */
final class EvidenceText {
  private static final int MOST_RIVALS = 3;
  private static final int WIDEST_NAME = 30;

  private final Output out;
  private final Problem problem;
  private final Observer observer;
  private final boolean allValues;

  EvidenceText(Output out, Problem problem, Observer observer, boolean allValues) {
    this.out = out;
    this.problem = problem;
    this.observer = observer;
    this.allValues = allValues;
  }

  /** Prints a line for each alarm, and below it the alarm's description. */
  static void verdicts(Output out, Observer observer, List<? extends Outcome> outcomes) {
    int names = Math.min(WIDEST_NAME, Layout.widest(outcomes.stream().map(o -> o.alarm().name())));
    int asked = Layout.widest(outcomes.stream().map(o -> VerdictWords.asked(o.alarm())));
    for (Outcome outcome : outcomes) {
      Alarm alarm = outcome.alarm();
      String delay =
          outcome instanceof Outcome.Decided decided ? VerdictWords.worstDelay(decided) : "";
      String found =
          Layout.pad(alarm.name(), names)
              + ("  asked: " + Layout.pad(VerdictWords.asked(alarm), asked))
              + ("  found: " + VerdictWords.found(observer, outcome));
      String worst = delay.isEmpty() ? "" : "  worst delay: " + delay;
      boolean fits = (Status.BLANK + found + worst).length() <= Layout.WIDTH;
      out.status(Status.of(Grade.of(outcome)), fits ? found + worst : found);
      if (!fits && !worst.isEmpty()) {
        out.line(Status.BLANK + worst);
      }
      if (!alarm.description().isEmpty()) {
        out.paragraph(Status.BLANK + "  ", '"' + alarm.description() + '"');
      }
    }
  }

  void witness(Outcome.Decided outcome) {
    Witness witness = outcome.witness().orElseThrow();
    var words = new WitnessWords(observer, outcome);
    int rivals = witness.rivals().size();
    out.line("");
    out.paragraph("", words.sentence() + (rivals > 1 ? "." : ":"));
    for (int shown = 0; shown < Math.max(1, Math.min(rivals, MOST_RIVALS)); shown++) {
      int index = rivals == 0 ? 0 : (words.firstRival() + shown) % rivals;
      if (rivals > 1) {
        out.paragraph("", words.rivalSentence(shown, index) + ":");
      }
      PairTable table = PairTable.of(observer, witness, index);
      out.lines(
          PairText.of(
              table, words.runTitle(), "occurrence", words.deadline().orElse(""), allValues));
      words.unfairLoop(problem, index).ifPresent(note -> out.paragraph("", note));
    }
    if (rivals > MOST_RIVALS) {
      out.line("--json has all " + rivals + " rivals.");
    }
  }

  /** Prints why a claim fails. */
  void finding(String sentence, Finding finding, Optional<DiagnoserProgram> diagnoser) {
    out.line("");
    out.paragraph("", sentence + (finding.counterexample().isPresent() ? ":" : "."));
    finding
        .counterexample()
        .map(example -> PairTable.of(observer, example, 0, diagnoser))
        .ifPresent(
            table ->
                out.lines(PairText.of(table, PairTable.RUN, PairTable.FAILS_HERE, "", allValues)));
    if (!finding.note().isEmpty()) {
      out.paragraph("", finding.note());
    }
  }

  /** Prints a run that shows something, with what happens at its marked step. */
  void run(ShownRun shown) {
    out.line("");
    out.paragraph("", shown.sentence() + ":");
    PairTable table = PairTable.of(observer, shown.run(), 0, Optional.empty());
    out.lines(PairText.of(table, PairTable.RUN, shown.marked(), "", allValues));
  }

  /** Prints why each property that fails does so. */
  void properties(List<PropertyResult> results, Optional<DiagnoserProgram> diagnoser) {
    for (PropertyResult result : results) {
      if (!result.finding().holds()) {
        finding(FindingWords.failure(result), result.finding(), diagnoser);
      }
    }
  }
}
