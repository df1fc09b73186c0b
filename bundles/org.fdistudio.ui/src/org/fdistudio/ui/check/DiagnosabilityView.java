package org.fdistudio.ui.check;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.FileKind;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.analysis.CheckTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.PartEvents;
import org.fdistudio.ui.common.Settings;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.editor.Verdicts;
import org.fdistudio.ui.parts.CurrentModel;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.words.Phase;

/** Says of each alarm whether a diagnoser can meet it. It follows the model in the editor. */
public final class DiagnosabilityView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.diagnosability";

  /** A model whose check takes no longer is checked again on each save. */
  private static final Duration SMALL = Duration.ofSeconds(10);

  private static final int KEPT = 6;

  /** Finished checks, oldest first, so that going back to an editor costs nothing. */
  private final Map<Path, Check> finished = new LinkedHashMap<>();

  private Optional<Path> followed = Optional.empty();
  private Check check;
  private boolean asked;

  /** Creates the view. */
  public DiagnosabilityView() {
    super(Phase.CHECKING, "Open a specification or a plant, and its alarms are checked here.");
  }

  @Override
  public void analyse(Path file) {
    followed = CurrentModel.of(page());
    start(file, true);
  }

  @Override
  protected void createContent(Composite parent) {
    super.createContent(parent);
    PartEvents.watch(page(), parent, this::follow);
  }

  @Override
  Inquiry prepare(Snapshot model) {
    CurrentModel.checked(model);
    check = new Check(model);
    return check;
  }

  @Override
  String timeLimit() {
    return asked ? Settings.TIME_LIMIT : Settings.AUTOMATIC_TIME_LIMIT;
  }

  @Override
  void show(Findings findings) {
    super.show(findings);
    finished.remove(check.model.file());
    finished.put(check.model.file(), check);
    if (finished.size() > KEPT) {
      finished.remove(finished.keySet().iterator().next());
    }
    if (!stale()) {
      Verdicts.put(
          check.model.versions(),
          check.model.problem(),
          check.model.study().observer(),
          check.outcomes);
    }
  }

  @Override
  protected void fileChanged(Path changed, Models.Change change) {
    super.fileChanged(changed, change);
    if (change == Models.Change.ON_DISK
        && FileKind.isInput(changed)
        && Settings.store().getBoolean(Settings.CHECK_ON_SAVE)) {
      // A check of older text gives way, and one that the user asked for keeps its time limit.
      boolean awaited = asked && work().busy();
      boolean broken = model().isEmpty() && !awaited;
      boolean concerned = stale() && model().orElseThrow().versions().covers(changed);
      if (broken || (concerned && (check == null || !check.slow))) {
        file().ifPresent(file -> start(file, awaited));
      }
    }
  }

  /** Turns to the model in the editor, unless a check that the user asked for is under way. */
  private void follow() {
    Optional<Path> current = CurrentModel.of(page());
    if (current.equals(followed) || (asked && work().busy())) {
      return;
    }
    followed = current;
    if (current.isEmpty() || current.equals(file())) {
      return;
    }
    Check known = finished.get(current.get());
    if (known != null && !known.model.versions().stale()) {
      check = known;
      CurrentModel.checked(known.model);
      restore(known.model, known.findings);
    } else if (Settings.store().getBoolean(Settings.CHECK_ON_OPEN)) {
      start(current.get(), false);
    } else {
      empty();
      Path model = current.get();
      status()
          .show(
              Icon.NOTE,
              model.getFileName() + " has not been checked.",
              "Check It",
              () -> analyse(model));
    }
  }

  private void start(Path file, boolean byUser) {
    asked = byUser;
    check = null;
    super.analyse(file);
  }

  /** One check of a model's alarms. */
  private final class Check implements Inquiry {
    private final Snapshot model;

    private final AlarmRows rows;
    private volatile List<Outcome> outcomes = List.of();
    private volatile Findings findings;
    private volatile boolean slow;

    Check(Snapshot model) {
      this.model = model;

      this.rows = new AlarmRows(model.problem());
    }

    @Override
    public List<Sheet> soFar() {
      return List.of(rows.sheet());
    }

    @Override
    public Findings run(Options options) {
      long start = System.nanoTime();
      Result<List<Outcome>> result =
          CheckTask.run(
              model.study(),
              outcome -> rows.put(outcome, links(model)),
              options.withEngine(Settings.engine()));
      slow = result.stopped().isPresent() || System.nanoTime() - start > SMALL.toNanos();
      outcomes = result.found();
      outcomes.forEach(outcome -> rows.put(outcome, links(model)));
      findings = Findings.of(result, links(model), soFar());
      return findings;
    }
  }
}
