package org.fdistudio.ui.editor.wizards;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.swt.widgets.Composite;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.edit.Drafts;
import org.fdistudio.lang.edit.SpecificationDraft;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.text.ModelKind;
import org.fdistudio.ui.common.Models;

/** Creates a specification: a draft for a plant or another tool's model, or a variant. */
public final class NewSpecificationWizard extends NewFileWizard {
  private final FaultsAndViewPage ticks = new FaultsAndViewPage(this::imported, this::newFile);
  private TickList<Path> models;

  @Override
  public void addPages() {
    addFilePage(
        "Specification",
        "Tick one plant, SMV model or specification, or some automata. With none, it states requirements alone.",
        "spec.aslk");
    addPage(ticks);
  }

  @Override
  public IWizardPage getNextPage(IWizardPage page) {
    return isDrafted() ? super.getNextPage(page) : null;
  }

  @Override
  void addOptions(Composite parent) {
    Workspace workspace = Models.workspace();
    List<Path> all =
        Models.find(FileKind::isInput).stream()
            .filter(
                file ->
                    !FileKind.PLANT.matches(file)
                        || ModelKind.of(workspace.text(file)) == ModelKind.PLANT)
            .toList();
    List<Path> suggested = suggested(all.stream().filter(FileKind::isImportable).toList());
    models = new TickList<>(parent, "&Import:", Models::fullName, this::toggled);
    // The project's own files come first.
    Optional<Path> project = selected().map(IResource::getProject).flatMap(Models::path);
    models.show(
        all.stream()
            .sorted(
                Comparator.comparing((Path file) -> !suggested.contains(file))
                    .thenComparing(file -> project.filter(file::startsWith).isEmpty()))
            .toList(),
        suggested);
  }

  @Override
  String text(IFile file) {
    if (imported().isEmpty()) {
      return Drafts.requirements();
    }
    return isDrafted() ? ticks.text() : SpecificationDraft.imports(imported(), newFile());
  }

  /** A variant has its faults and its view from the specification that it imports. */
  private boolean isDrafted() {
    return imported().stream().anyMatch(FileKind::isImportable);
  }

  private List<Path> imported() {
    return models == null ? List.of() : models.ticked();
  }

  /** Automata compose with each other, and anything else stands alone. */
  private void toggled(Path file) {
    models.untick(
        other -> !other.equals(file) && !(FileKind.isAutomata(file) && FileKind.isAutomata(other)));
    getContainer().updateButtons();
  }

  /** Returns what is selected, or else the folder's first plant or SMV model, or its automata. */
  private List<Path> suggested(List<Path> all) {
    List<Path> picked =
        getSelection().stream()
            .map(item -> Adapters.adapt(item, IResource.class))
            .filter(Objects::nonNull)
            .flatMap(resource -> Models.path(resource).stream())
            .filter(all::contains)
            .toList();
    Optional<Path> folder =
        selected().map(at -> at instanceof IFile ? at.getParent() : at).flatMap(Models::path);
    List<Path> near =
        picked.isEmpty()
            ? all.stream().filter(file -> folder.equals(Optional.of(file.getParent()))).toList()
            : picked;
    return near.stream()
        .filter(FileKind.PLANT::matches)
        .findFirst()
        .or(() -> near.stream().filter(FileKind.SMV::matches).findFirst())
        .map(List::of)
        .orElse(near);
  }
}
