package org.fdistudio.ui.editor.wizards;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.fdistudio.lang.edit.Drafts;
import org.fdistudio.lang.edit.SpecificationDraft;
import org.fdistudio.model.InputException;
import org.fdistudio.ui.common.Models;

/** Creates a project with a small plant and its specification. */
public final class NewProjectWizard extends BasicNewResourceWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void addPages() {
    setWindowTitle("New FDI Project");
    page.setTitle("FDI Project");
    page.setDescription("Creates a project with a small plant and a specification to start from.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    if (!page.useDefaults()) {
      description.setLocationURI(page.getLocationURI());
    }
    try {
      project.create(description, null);
      project.open(null);
      IFile plant = project.getFile("model.plant");
      IFile specification = project.getFile("spec.aslk");
      // The folder may have been there before, with the user's files in it.
      if (!plant.exists()) {
        plant.create(
            Drafts.plant(project.getName()).getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
      }
      if (!specification.exists()) {
        String text =
            draft(Models.path(plant).orElseThrow(), Models.path(specification).orElseThrow());
        specification.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
      }
      IWorkbenchPage workbenchPage = getWorkbench().getActiveWorkbenchWindow().getActivePage();
      IDE.openEditor(workbenchPage, specification);
      IDE.openEditor(workbenchPage, plant);
      selectAndReveal(plant);
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }

  private static String draft(Path plant, Path specification) {
    try {
      return new SpecificationDraft(Models.workspace(), List.of(plant), specification).text();
    } catch (InputException brokenPlantOfTheUsers) {
      return SpecificationDraft.imports(List.of(plant), specification);
    }
  }
}
