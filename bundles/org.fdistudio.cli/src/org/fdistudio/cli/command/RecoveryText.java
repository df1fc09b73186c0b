package org.fdistudio.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.session.Output;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.cli.text.Status;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.words.RecoveryWords;

/**
 * Prints whether the feared events are prevented, with the runs, margins and offers behind that.
 */
final class RecoveryText {
  private final Output out;
  private final Problem problem;
  private final EvidenceText evidence;
  private final Prevention found;

  RecoveryText(Output out, Problem problem, EvidenceText evidence, Prevention found) {
    this.out = out;
    this.problem = problem;
    this.evidence = evidence;
    this.found = found;
  }

  /** Prints a line on blocking, and one for each feared event. */
  void verdicts() {
    if (found.unblocked().isPresent()) {
      out.status(
          Status.of(!found.blocked()),
          found.blocked() ? RecoveryWords.BLOCKED : RecoveryWords.UNBLOCKED);
    }
    for (Prevention.FearedResult result : found.feared()) {
      out.status(
          Status.of(result.prevented().holds()),
          RecoveryWords.title(result.feared()) + " is " + RecoveryWords.verdict(result));
      if (!result.feared().description().isEmpty()) {
        out.paragraph(Status.BLANK + "  ", '"' + result.feared().description() + '"');
      }
    }
  }

  /** Prints the run of each failure, and the advice if there was a search for it. */
  void explain(Optional<DiagnoserProgram> diagnoser, Optional<RecoveryAdvice> advice) {
    if (found.blocked()) {
      evidence.finding(RecoveryWords.STRANDED, found.unblocked().orElseThrow(), diagnoser);
      out.paragraph("", RecoveryWords.STRANDED_NOTE);
      return;
    }
    for (Prevention.FearedResult result : found.feared()) {
      if (!result.prevented().holds()) {
        evidence.finding(RecoveryWords.failure(result.feared()), result.prevented(), diagnoser);
        advice.ifPresent(given -> offers(given, result.feared()));
      }
    }
    advice.filter(given -> !given.margins().isEmpty()).ifPresent(this::margins);
    advice
        .flatMap(given -> RecoveryWords.noteOnMargins(problem.safety(), found, given))
        .ifPresent(out::line);
    if (found.unblocked().isPresent()) {
      RecoveryWords.optimism(problem.safety())
          .ifPresent(
              note -> {
                out.line("");
                out.paragraph("", note);
              });
    }
  }

  private void offers(RecoveryAdvice advice, Safety.Feared feared) {
    for (RecoveryAdvice.Offer offer : advice.offers(feared)) {
      out.paragraph("", RecoveryWords.sentence(problem.plant(), offer));
      out.paragraph("  ", RecoveryWords.effect(offer));
    }
    RecoveryWords.note(advice, feared).ifPresent(out::line);
  }

  private void margins(RecoveryAdvice advice) {
    List<List<String>> table = new ArrayList<>(List.of(List.of("Rule", "Delay", "Margin")));
    for (RecoveryAdvice.Margin margin : advice.margins()) {
      table.add(
          List.of(
              margin.rule().name(),
              RecoveryWords.within(problem.plant(), margin.rule()),
              RecoveryWords.margin(problem.plant(), margin)));
    }
    out.line("");
    out.lines(Layout.table(table));
  }
}
