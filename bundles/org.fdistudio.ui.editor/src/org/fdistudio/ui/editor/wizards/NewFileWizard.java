package org.fdistudio.ui.editor.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.fdistudio.model.Source;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.editor.Highlights;

/** Creates a model file, and opens it. */
abstract class NewFileWizard extends BasicNewResourceWizard {
  private Page page;
  private String text;

  /** Returns the text of the new file. */
  abstract String text(IFile file);

  /** Adds the controls that go below the file's name. */
  void addOptions(Composite parent) {}

  final void addFilePage(String title, String description, String name) {
    setWindowTitle("New " + title);
    page = new Page();
    page.setTitle(title);
    page.setDescription(description);
    page.setFileExtension(name.substring(name.lastIndexOf('.') + 1));
    page.setFileName(unused(name));
    addPage(page);
  }

  /** Returns what is selected in a view, or else the file of the active editor. */
  final Optional<IResource> selected() {
    return Optional.ofNullable(Adapters.adapt(getSelection().getFirstElement(), IResource.class));
  }

  /** Returns where the new file is to lie, as the page now names it. */
  final Path newFile() {
    return Models.path(page.handle()).orElseThrow();
  }

  private String unused(String name) {
    Optional<IContainer> folder =
        selected().map(at -> at instanceof IContainer container ? container : at.getParent());
    String candidate = name;
    for (int n = 2; folder.isPresent() && folder.get().findMember(candidate) != null; n++) {
      int dot = name.lastIndexOf('.');
      candidate = name.substring(0, dot) + n + name.substring(dot);
    }
    return candidate;
  }

  @Override
  public final boolean performFinish() {
    text = text(page.handle());
    IFile file = page.createNewFile();
    if (file == null) {
      return false;
    }
    selectAndReveal(file);
    Models.path(file).ifPresent(path -> Highlights.reveal(Source.ofFile(path.toString()), true));
    return true;
  }

  private final class Page extends WizardNewFileCreationPage {
    Page() {
      super("file", getSelection());
    }

    IFile handle() {
      return createFileHandle(getContainerFullPath().append(getFileName()));
    }

    @Override
    protected InputStream getInitialContents() {
      return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    /** A new model is never a link to a file elsewhere, so our options take that place. */
    @Override
    protected void createAdvancedControls(Composite parent) {
      addOptions(parent);
    }

    @Override
    protected IStatus validateLinkedResource() {
      return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {}
  }
}
