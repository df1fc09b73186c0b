package org.fdistudio.ui.editor.wizards;

import org.eclipse.core.resources.IFile;
import org.fdistudio.lang.edit.Drafts;

/** Creates a small plant to start from. */
public final class NewPlantWizard extends NewFileWizard {
  @Override
  public void addPages() {
    addFilePage("Plant", "Creates a small plant, with one fault and one sensor.", "model.plant");
  }

  @Override
  String text(IFile file) {
    return Drafts.plant(file.getFullPath().removeFileExtension().lastSegment());
  }
}
