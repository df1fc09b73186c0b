package org.fdistudio.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProduct;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.PartEvents;
import org.fdistudio.ui.common.UiThread;
import org.fdistudio.ui.editor.Projects;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.ui.start.Handover;

/**
 * Opens the examples on the first start, or the folder that the user named. Installed into another
 * Eclipse, it only binds the keys.
 */
public final class Startup implements IStartup {
  private static final int LONGEST_TAB = 60;
  private static final String PRODUCT = "org.fdistudio.ui.product";

  @Override
  public void earlyStartup() {
    UiThread.run(PerspectiveKeys::install);
    IProduct product = Platform.getProduct();
    if (product == null || !product.getId().equals(PRODUCT)) {
      return;
    }
    // F1 works in every dialog, but its help button only where Eclipse has a context for it.
    TrayDialog.setDialogHelpAvailable(false);
    UiThread.run(Startup::keepTabsWhole);
    try {
      boolean fresh = ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
      Optional<IResource> prepared = Projects.prepare();
      if (prepared.isPresent()) {
        IResource shown = firstModel(prepared.get());
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> show(shown, fresh));
      }
    } catch (CoreException e) {
      Views.report(e);
    }
    Handover.listen(Startup::takeOver);
  }

  /** A crowded folder cuts its tabs at the end, which is what tells x.c from x.plant. */
  private static void keepTabsWhole() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    IWorkbenchPage page = window.getActivePage();
    PartEvents.watch(
        page,
        window.getShell(),
        () ->
            Stream.iterate(
                    Adapters.adapt(page.getActiveEditor(), Control.class),
                    Objects::nonNull,
                    Control::getParent)
                .filter(CTabFolder.class::isInstance)
                .findFirst()
                .ifPresent(tabs -> ((CTabFolder) tabs).setMinimumCharacters(LONGEST_TAB)));
  }

  /** Returns a folder's first specification, or else its first plant, or else the folder. */
  private static IResource firstModel(IResource resource) throws CoreException {
    List<IResource> members =
        resource instanceof IContainer folder ? List.of(folder.members()) : List.of();
    return Stream.of("aslk", "plant")
        .flatMap(
            ending -> members.stream().filter(found -> ending.equals(found.getFileExtension())))
        .findFirst()
        .orElse(resource);
  }

  /** Does what a second {@code fdi ide} was asked to. */
  private static void takeOver(String folder) {
    UiThread.run(
        () -> {
          Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
          shell.setMinimized(false);
          shell.forceActive();
        });
    try {
      if (!folder.isEmpty()) {
        IResource shown = firstModel(Projects.openFolder(Path.of(folder)));
        UiThread.run(() -> show(shown, false));
      }
    } catch (CoreException e) {
      Views.report(e);
    }
  }

  private static void show(IResource resource, boolean fresh) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    IWorkbenchPage page = window.getActivePage();
    if (fresh) {
      window.getShell().setMaximized(true);
    }
    if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(resource));
    }
    if (resource instanceof IFile file) {
      Models.path(file).ifPresent(Views::open);
    }
  }
}
