package org.fdistudio.ui.editor;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** Puts an editor's folder after its name while another file of that name is open. */
final class TabTitle implements IPartListener2 {
  private final ModelEditor editor;
  private final Consumer<String> title;

  TabTitle(ModelEditor editor, Consumer<String> title) {
    this.editor = editor;
    this.title = title;
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    updateSoon();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    updateSoon();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    updateSoon();
  }

  /** The page's list of editors changes only after these events. */
  private void updateSoon() {
    editor.getSite().getShell().getDisplay().asyncExec(this::update);
  }

  private void update() {
    if (editor.viewer() == null) {
      return;
    }
    IEditorInput own = editor.getEditorInput();
    boolean shared =
        Editors.all()
            .map(other -> other.getEditorInput())
            .anyMatch(other -> !own.equals(other) && other.getName().equals(own.getName()));
    Path folder = editor.file().getParent().getFileName();
    title.accept(shared && folder != null ? own.getName() + " (" + folder + ")" : own.getName());
  }
}
