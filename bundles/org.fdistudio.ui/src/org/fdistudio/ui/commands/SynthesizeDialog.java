package org.fdistudio.ui.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.analysis.CompileTask;
import org.fdistudio.tasks.analysis.Synthesis;
import org.fdistudio.tasks.analysis.SynthesizeTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.ui.check.VerificationView;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.diagram.DiagnoserView;
import org.fdistudio.ui.pair.Evidence;
import org.fdistudio.ui.pair.PairView;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.words.TrackerWords;
import org.fdistudio.words.VerdictWords;

/** Asks for the diagnoser's form and file, synthesizes it, and opens it. */
final class SynthesizeDialog extends TaskDialog {
  /** A larger file would keep the editor busy for long, so it is only written. */
  private static final long LARGEST_OPENED = 4L << 20;

  private static final String WRITE_TRACKER = "Write a Tracker";

  private record Attempt(Snapshot model, Result<Synthesis> result) {}

  private final IWorkbenchPage page;
  private final Path model;
  private SynthesisFields fields;
  private volatile boolean trackerWouldHelp;
  private boolean relax;

  SynthesizeDialog(IWorkbenchPage page, Path model) {
    super(page, "Synthesize FDI", "Synthesize");
    this.page = page;
    this.model = model;
  }

  @Override
  protected void createFields(Composite parent) {
    addText(parent, "Writes a diagnoser for " + model.getFileName() + ".");
    fields = new SynthesisFields(parent, model);
  }

  @Override
  protected void perform() {
    trackerWouldHelp = false;
    SynthesisFields.Request request = fields.request(relax);
    start(
        request.given().isPresent() ? "Verifying" : "Synthesizing",
        options -> synthesize(request, options),
        attempt -> {
          relax = false;
          if (!attempt.result().found().isRefused()) {
            showResult(attempt.model(), attempt.result());
          } else if (request.given().isPresent()) {
            explain(request.given().get(), attempt.result());
          } else {
            explain(attempt.model(), attempt.result());
          }
        });
  }

  @Override
  protected void failed(Trouble trouble) {
    if (trackerWouldHelp && trouble.sign() == Icon.UNDECIDED) {
      say(
          trouble.sign(),
          trouble.located() + ". " + TrackerWords.OFFER,
          WRITE_TRACKER,
          this::writeTracker);
    } else {
      super.failed(trouble);
    }
  }

  private void writeTracker() {
    fields.chooseTracker();
    okPressed();
  }

  private Attempt synthesize(SynthesisFields.Request request, Options options) throws IOException {
    Snapshot loaded = Snapshot.load(model, List.of()).withPlant();
    Study study = loaded.study();
    Result<Synthesis> result;
    if (request.given().isPresent()) {
      Study.Given given = study.loadGiven(request.given().get());
      result =
          new CompileTask(
                  study, given, request.file(), request.extras(), output(given.files(), options))
              .run(options);
    } else {
      OutputFiles output = output(loaded.problem(), options);
      result =
          new SynthesizeTask(study, request.file(), request.extras(), request.approach(), output)
              .run(options, () -> trackerWouldHelp = true);
    }
    for (Path written : result.found().files()) {
      Views.refresh(written);
    }
    return new Attempt(loaded, result);
  }

  private void explain(Path given, Result<Synthesis> result) {
    list(Sheet.EMPTY, result.warnings());
    say(
        Icon.of(result.grade()),
        result.headline() + ".",
        "Show Why",
        () -> {
          close();
          Views.show(
              page, VerificationView.ID, VerificationView.class, view -> view.verify(model, given));
        });
  }

  private void explain(Snapshot loaded, Result<Synthesis> result) {
    List<Sheet.Row> rows = new ArrayList<>();
    for (Outcome.Decided outcome : result.found().unrealizable()) {
      Runnable showPair =
          () -> {
            close();
            PairView.open(
                page,
                loaded,
                () -> Evidence.of(loaded.problem(), loaded.study().observer(), outcome),
                () -> Commands.run(page, "check", Optional.of(model)));
          };
      rows.add(
          Sheet.Row.of(
              outcome.alarm().source(),
              Sheet.Cell.of(Icon.FAILS, outcome.alarm().name()),
              Sheet.Cell.of(VerdictWords.found(loaded.study().observer(), outcome)),
              Sheet.Cell.of("Show why").linkedTo(showPair)));
    }
    list(new Sheet("", List.of("Not realizable", "Found", ""), rows), result.warnings());
    say(
        Icon.FAILS,
        "Nothing was written: no diagnoser detects every occurrence. As trace, an alarm is raised"
            + " wherever the observations allow.",
        "Treat as trace",
        () -> {
          relax = true;
          okPressed();
        });
  }

  private void showResult(Snapshot loaded, Result<Synthesis> result) {
    Synthesis written = result.found();
    boolean hasMoreToSay = !result.warnings().isEmpty() || !written.notes().isEmpty();
    if (!hasMoreToSay) {
      close();
    }
    Path first = written.files().get(0);
    if (first.toFile().length() <= LARGEST_OPENED) {
      Views.open(first);
    }
    written.diagnoser().ifPresent(diagnoser -> draw(diagnoser, loaded, result));
    if (hasMoreToSay) {
      String message = result.headline() + ".\n" + String.join("\n", written.notes());
      boolean isLarge = written.notes().contains(TrackerWords.OFFER);
      conclude(
          result.grade(),
          result.warnings(),
          message.strip(),
          isLarge ? WRITE_TRACKER : "",
          this::writeTracker);
    }
  }

  private void draw(Diagnoser diagnoser, Snapshot loaded, Result<Synthesis> result) {
    Views.show(
        page,
        DiagnoserView.ID,
        DiagnoserView.class,
        view -> {
          view.show(
              diagnoser,
              result.found().unrealizable(),
              loaded.versions(),
              () -> new SynthesizeDialog(page, model).open());
          view.getViewSite().getActionBars().getStatusLineManager().setMessage(result.summary());
        });
  }
}
