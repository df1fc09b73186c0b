package org.fdistudio.ui.pair;

import java.util.Optional;
import java.util.function.Supplier;
import org.fdistudio.lang.edit.Drafts;
import org.fdistudio.lang.edit.RemedyEdit;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.words.RecoveryWords;
import org.fdistudio.words.RemedyWords;

/**
 * A checked change to a specification: a remedy for an alarm, or a rule against a feared event.
 *
 * @param subject the name of what it is for
 * @param effect the sentences on what it achieves
 * @param edit gives the change, or nothing if there is no specification yet
 * @param newSpecification gives the text of one that has the change, for where there is none
 */
record Proposal(
    String label,
    String subject,
    String effect,
    Supplier<Optional<RemedyEdit>> edit,
    Supplier<String> newSpecification) {

  static Proposal of(Snapshot model, Alarm alarm, Remedy remedy) {
    Problem problem = model.problem();
    String written = RemedyWords.text(problem.plant(), alarm, remedy);
    boolean inFamily = alarm.index().isPresent() || alarm.fault().isPresent();
    String shared =
        inFamily && remedy instanceof Remedy.ChangePattern
            ? "Its family shares one pattern, which stays; it gets a second alarm. "
            : inFamily && remedy instanceof Remedy.AcceptTrace
                ? "Its whole family changes with it. "
                : "";
    return new Proposal(
        RemedyWords.label(problem, alarm, remedy),
        alarm.name(),
        shared + RemedyWords.effect(problem, alarm, remedy),
        () -> RemedyEdit.of(problem, alarm, remedy, written, model.versions()::text),
        () -> Drafts.withRemedy(model.file(), problem, alarm, remedy, written));
  }

  /** Only a specification has feared events, so there is always one to edit. */
  static Proposal of(Snapshot model, RecoveryAdvice.Offer offer) {
    Problem problem = model.problem();
    String written = RecoveryWords.text(problem.plant(), offer.rule());
    return new Proposal(
        RecoveryWords.label(problem.plant(), offer),
        offer.feared().name(),
        RecoveryWords.effect(offer),
        () -> Optional.of(RemedyEdit.of(problem, offer, written, model.versions()::text)),
        () -> "");
  }
}
