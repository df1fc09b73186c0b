package org.fdistudio.ui.editor.wizards;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.fdistudio.lang.edit.SpecificationDraft;
import org.fdistudio.model.Name;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.Trouble;

/** Lets the user tick the faults that get an alarm, and what the diagnoser sees. */
final class FaultsAndViewPage extends WizardPage {
  private final Supplier<List<Path>> imported;
  private final Supplier<Path> file;
  private TickList<Name> faults;
  private TickList<Name> seen;
  private Function<Name, String> words = Name::toString;
  private List<Path> listed = List.of();

  /** Takes what the page before it has chosen by the time it is asked. */
  FaultsAndViewPage(Supplier<List<Path>> imported, Supplier<Path> file) {
    super("faults", "Faults and observations", null);
    setDescription("Each fault that is ticked gets an alarm. A fault is never seen.");
    this.imported = imported;
    this.file = file;
  }

  @Override
  public void createControl(Composite parent) {
    var area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).equalWidth(true).spacing(12, 0).applyTo(area);
    faults =
        new TickList<>(
            area, "F&aults:", name -> words.apply(name), name -> seen.untick(name::equals));
    seen =
        new TickList<>(area, "What is &seen:", Name::toString, name -> faults.untick(name::equals));
    setControl(area);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      read();
    }
  }

  /** Returns the new file's text. A model with errors is imported all the same, to be put right. */
  String text() {
    return read()
        .map(draft -> draft.text(Set.copyOf(faults.ticked()), Set.copyOf(seen.ticked())))
        .orElseGet(() -> SpecificationDraft.imports(imported.get(), file.get()));
  }

  /** Reads the model, and lists its events unless the user's ticks are of the same files. */
  private Optional<SpecificationDraft> read() {
    List<Path> files = imported.get();
    Path target = file.get();
    var read = new AtomicReference<SpecificationDraft>();
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> read.set(new SpecificationDraft(Models.workspace(), files, target)));
    } catch (InvocationTargetException | InterruptedException e) {
      setErrorMessage(Trouble.of(Objects.requireNonNullElse(e.getCause(), e)).located());
      listed = List.of();
      faults.show(List.of(), List.of());
      seen.show(List.of(), List.of());
      return Optional.empty();
    }
    SpecificationDraft draft = read.get();
    setErrorMessage(null);
    if (!files.equals(listed)) {
      listed = files;
      words = draft::words;
      faults.show(draft.possibleFaults(), draft.declaredFaults());
      seen.show(draft.possiblySeen(), draft.declaredSeen());
    }
    return Optional.of(draft);
  }
}
