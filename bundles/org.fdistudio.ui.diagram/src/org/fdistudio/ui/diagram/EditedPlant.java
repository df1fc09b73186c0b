package org.fdistudio.ui.diagram;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.fdistudio.formats.FileKind;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Source;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.common.Work;
import org.fdistudio.ui.editor.Highlights;

/** Keeps the plant of the active editor loaded, as the user types and changes editors. */
final class EditedPlant implements IPartListener2 {
  private static final long TYPING_PAUSE_MILLIS = 300;

  private final IWorkbenchPage page;
  private final Control owner;
  private final Runnable switched;
  private final Runnable updated;
  private final Work loading;
  private Optional<Path> editorFile;
  private Optional<Path> file = Optional.empty();
  private Optional<Drawable> loaded = Optional.empty();
  private Optional<Diagnostic> error = Optional.empty();
  private boolean revealing;
  private boolean current;

  /**
   * Follows a page's editors until a control is disposed of.
   *
   * @param switched hears that the user has gone to another file
   * @param updated hears of that too, and of each new plant or error
   */
  EditedPlant(IWorkbenchPage page, Control owner, Runnable switched, Runnable updated) {
    this.page = page;
    this.owner = owner;
    this.switched = switched;
    this.updated = updated;
    loading = new Work(owner);
    Models.Listener changes = (changed, change) -> changed(changed);
    Models.addListener(changes);
    page.addPartListener(this);
    owner.addListener(
        SWT.Dispose,
        event -> {
          page.removePartListener(this);
          Models.removeListener(changes);
        });
    editorFile = activeFile();
    follow(editorFile);
  }

  /** Returns the file whose plant is wanted. After {@link #reveal}, it may not be the editor's. */
  Optional<Path> file() {
    return file;
  }

  /** Returns the last plant of that file that loaded. */
  Optional<Drawable> loaded() {
    return loaded;
  }

  /** Returns why the file does not load now. */
  Optional<Diagnostic> error() {
    return error;
  }

  /** Tells whether the text is as it was loaded, so that places in it hold. */
  boolean isCurrent() {
    return current;
  }

  /** Shows a place in an editor, and stays with the same plant even if that is another file. */
  void reveal(Source source, boolean activate) {
    staying(() -> Highlights.reveal(source, activate));
  }

  /** Runs what may bring other editors to the front, and stays with the same plant. */
  void staying(Runnable action) {
    revealing = true;
    try {
      action.run();
      editorFile = activeFile();
    } finally {
      revealing = false;
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    followEditor();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    followEditor();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    followEditor();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    followEditor();
  }

  private Optional<Path> activeFile() {
    return Optional.ofNullable(page.getActiveEditor())
        .flatMap(Models::path)
        .filter(FileKind::isInput);
  }

  private void followEditor() {
    Optional<Path> active = activeFile();
    // A log or a generated file in front leaves the plant as it is.
    boolean other = active.isEmpty() && page.getEditorReferences().length > 0;
    if (owner.isDisposed() || other || active.equals(editorFile)) {
      return;
    }
    editorFile = active;
    if (!revealing && !active.equals(file)) {
      follow(active);
      switched.run();
      updated.run();
    }
  }

  private void follow(Optional<Path> wanted) {
    file = wanted;
    loaded = Optional.empty();
    error = Optional.empty();
    current = true;
    loading.discard();
    load(0);
  }

  private void changed(Path changed) {
    boolean used =
        file.equals(Optional.of(changed))
            || loaded
                .filter(last -> last.problem().files().contains(changed.toString()))
                .isPresent();
    // Any file may be the import that is missing or broken.
    if (used || error.isPresent()) {
      current = false;
      load(TYPING_PAUSE_MILLIS);
    }
  }

  private void load(long delay) {
    file.ifPresent(
        path ->
            loading.startAfter(
                delay,
                "Reading the plant",
                options -> Drawable.load(path),
                this::take,
                this::broken));
  }

  private void take(Drawable drawable) {
    loaded = Optional.of(drawable);
    error = Optional.empty();
    current = true;
    updated.run();
  }

  private void broken(Trouble why) {
    error = why.firstError().or(() -> Optional.of(Diagnostic.error("", Source.NONE, why.reason())));
    updated.run();
  }
}
