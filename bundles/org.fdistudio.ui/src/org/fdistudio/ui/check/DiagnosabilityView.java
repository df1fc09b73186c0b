package org.fdistudio.ui.check;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Composite;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.FileKind;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.PartEvents;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.editor.Verdicts;
import org.fdistudio.ui.parts.CurrentModel;

/** Says of each alarm whether a diagnoser can meet it. It follows the model in the editor. */
public final class DiagnosabilityView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.diagnosability";

  /** How long a check may take that nobody asked for. */
  private static final Duration UNASKED = Duration.ofSeconds(30);

  /** A model whose check takes no longer is checked again on each save. */
  private static final Duration SMALL = Duration.ofSeconds(10);

  private static final int KEPT = 6;

  private record Done(Check check, Findings findings) {}

  /** Finished checks, oldest first, so that going back to an editor costs nothing. */
  private final Map<Path, Done> finished = new LinkedHashMap<>();

  private Optional<Path> followed = Optional.empty();
  private Check check;
  private boolean asked;
  private boolean exact;

  /** Creates the view. */
  public DiagnosabilityView() {
    super("Checking", "Open a specification or a plant, and its alarms are checked here.");
  }

  @Override
  public void analyse(Path file) {
    followed = CurrentModel.of(page());
    start(file, true);
  }

  @Override
  protected void createContent(Composite parent) {
    super.createContent(parent);
    addTools(
        Icon.PARTLY.toggle(
            "Tell trace from never, However Long It Takes",
            lifted -> {
              exact = lifted;
              again();
            }));
    PartEvents.watch(page(), parent, this::follow);
  }

  @Override
  Inquiry prepare(Snapshot model) {
    CurrentModel.checked(model);
    var next = new Check(model, observer -> links(model, observer));
    check = next;
    showTables(List.of(next.sheet()), List.of());
    UnaryOperator<Options> limit = asked ? options -> options : o -> o.withTimeout(UNASKED);
    boolean lifted = exact;
    return options -> next.run(limit.apply(options.withExact(lifted)));
  }

  @Override
  void show(Findings findings) {
    super.show(findings);
    Snapshot model = check.model();
    finished.remove(model.file());
    finished.put(model.file(), new Done(check, findings));
    if (finished.size() > KEPT) {
      finished.remove(finished.keySet().iterator().next());
    }
    if (!stale()) {
      Verdicts.put(model.versions(), check.outcomes());
    }
  }

  @Override
  protected void progressed(String text) {
    super.progressed(text);
    if (check != null) {
      showTables(List.of(check.sheet()), List.of());
    }
  }

  @Override
  protected void fileChanged(Path changed, Models.Change change) {
    super.fileChanged(changed, change);
    if (change == Models.Change.ON_DISK && FileKind.isModel(changed) && !(asked && work().busy())) {
      boolean broken = model().isEmpty();
      boolean concerned = stale() && model().orElseThrow().versions().covers(changed);
      if (broken || (concerned && isSmall())) {
        file().ifPresent(file -> start(file, false));
      }
    }
  }

  private boolean isSmall() {
    return check == null
        || work().busy()
        || check.taken().map(time -> time.compareTo(SMALL) < 0).orElse(check.outcomes().isEmpty());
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
    Done known = finished.get(current.get());
    if (known == null || known.check().model().versions().stale()) {
      start(current.get(), false);
    } else {
      check = known.check();
      CurrentModel.checked(check.model());
      restore(check.model(), known.findings());
    }
  }

  private void start(Path file, boolean byUser) {
    asked = byUser;
    check = null;
    super.analyse(file);
  }
}
