package org.fdistudio.ui.pair;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.analysis.CheckTask;
import org.fdistudio.tasks.analysis.ValidateTask;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.common.Work;
import org.fdistudio.words.Phase;
import org.fdistudio.words.RecoveryWords;
import org.fdistudio.words.RemedyWords;

/** Searches in the background for remedies, and offers each as a button. */
final class RemedyBar {
  private static final int LONGEST_LABEL = 48;

  private final Composite bar;
  private final IWorkbenchPage page;
  private final Runnable applied;
  private final Work work;
  private boolean stale;

  /** Takes what to do once the user has applied one. */
  RemedyBar(Composite parent, IWorkbenchPage page, Runnable applied) {
    this.page = page;
    this.applied = applied;
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(bar);
    RowLayoutFactory.fillDefaults().center(true).wrap(true).margins(8, 3).spacing(6).applyTo(bar);
    work = new Work(bar);
  }

  void clear() {
    work.discard();
    Arrays.stream(bar.getChildren()).forEach(Control::dispose);
    Banner.setShown(bar, false);
  }

  void search(Snapshot model, Outcome.Decided outcome) {
    say(Phase.REMEDIES.title() + "…");
    work.start(
        Phase.REMEDIES.title(),
        options -> CheckTask.remedies(model.study(), outcome, options),
        found ->
            offer(
                model,
                "Remedies",
                found.found().stream()
                    .map(remedy -> Proposal.of(model, found.alarm(), remedy))
                    .toList(),
                RemedyWords.note(found)),
        trouble -> say("The search for remedies stopped: " + trouble.message()));
  }

  void search(Snapshot model, Safety.Feared feared) {
    say("Searching for rules that prevent it…");
    work.start(
        Phase.ADVISING.title(),
        options -> ValidateTask.advice(model.study(), options),
        advice ->
            offer(
                model,
                "Rules",
                advice.offers(feared).stream().map(offer -> Proposal.of(model, offer)).toList(),
                RecoveryWords.note(advice, feared)),
        trouble -> say("The search for rules stopped: " + trouble.message()));
  }

  /** An edit fits only the text that it was worked out for. */
  void setStale(boolean outOfDate) {
    stale = outOfDate;
    for (Control child : bar.getChildren()) {
      if (child instanceof Button button) {
        Palette.setEnabled(button, !stale);
        String tip = stale ? "The model has changed. Check it again." : (String) button.getData();
        button.setToolTipText(LegacyActionTools.escapeMnemonics(tip));
      }
    }
  }

  private void offer(Snapshot model, String what, List<Proposal> proposals, Optional<String> note) {
    say(proposals.isEmpty() ? "" : what + ", each checked:");
    for (Proposal proposal : proposals) {
      String label = proposal.label();
      var button = Palette.emphasised(new Button(bar, SWT.PUSH));
      button.setText(
          LegacyActionTools.escapeMnemonics(
              label.length() > LONGEST_LABEL ? label.substring(0, LONGEST_LABEL) + "…" : label));
      button.setData(label + "\n" + proposal.effect());
      button.addListener(
          SWT.Selection, event -> new RemedyDialog(page, model, proposal, applied).open());
    }
    note.ifPresent(text -> new Label(bar, SWT.NONE).setText(text));
    setStale(stale);
  }

  private void say(String text) {
    clear();
    new Label(bar, SWT.NONE).setImage(Icon.REMEDY.image());
    new Label(bar, SWT.NONE).setText(LegacyActionTools.escapeMnemonics(text));
    Banner.setShown(bar, true);
  }
}
