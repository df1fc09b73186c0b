package org.fdistudio.ui.editor.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.edit.Drafts;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.text.ModelKind;
import org.fdistudio.ui.common.Models;

/** Creates a specification, drafted from the faults of a plant. */
public final class NewSpecificationWizard extends NewFileWizard {
  private List<IFile> plants;
  private Combo choice;

  static String draft(IFile file, Optional<IFile> plant) {
    return plant
        .flatMap(Models::path)
        .map(from -> Drafts.specification(Models.workspace(), from, Models.path(file).orElse(from)))
        .orElseGet(Drafts::requirements);
  }

  @Override
  public void addPages() {
    addFilePage(
        "Specification",
        "Creates a specification with an alarm for each fault of a plant.",
        "spec.aslk");
  }

  @Override
  void addOptions(Composite parent) {
    Workspace workspace = Models.workspace();
    plants =
        workspace.models().stream()
            .filter(
                file ->
                    FileKind.PLANT.matches(file)
                        && ModelKind.of(workspace.text(file)) == ModelKind.PLANT)
            .flatMap(file -> Models.file(file).stream())
            .toList();
    var row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText("For the &plant:");
    choice = new Combo(row, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(choice);
    plants.forEach(plant -> choice.add(plant.getFullPath().makeRelative().toString()));
    choice.add("None: requirements over free propositions");
    choice.select(selected().flatMap(this::nearest).map(plants::indexOf).orElse(plants.size()));
  }

  /** Returns the selected plant, or else the first in the selected folder. */
  private Optional<IFile> nearest(IResource selected) {
    IResource folder = selected instanceof IFile ? selected.getParent() : selected;
    return plants.stream()
        .filter(selected::equals)
        .findFirst()
        .or(() -> plants.stream().filter(plant -> plant.getParent().equals(folder)).findFirst());
  }

  @Override
  String text(IFile file) {
    return draft(file, plants.stream().skip(choice.getSelectionIndex()).findFirst());
  }
}
