package org.fdistudio.ui.diagram.canvas;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IActionBars;
import org.fdistudio.diagram.Scene;
import org.fdistudio.model.InputException;

/** The tool bar and the menus of a view with a canvas. */
public final class Actions {
  private Actions() {}

  /** Returns an action of a style, which hands itself to its effect. */
  public static IAction of(String label, int style, Consumer<IAction> effect) {
    return new Action(label, style) {
      @Override
      public void run() {
        effect.accept(this);
      }
    };
  }

  /** Returns a plain action. */
  public static IAction push(String label, Runnable effect) {
    return of(label, IAction.AS_PUSH_BUTTON, action -> effect.run());
  }

  /** Gives an action one of this bundle's icons. */
  public static IAction withIcon(String name, IAction action) {
    ResourceLocator.imageDescriptorFromBundle(Actions.class, "icons/" + name + ".svg")
        .ifPresent(action::setImageDescriptor);
    return action;
  }

  /**
   * Offers a view's own actions, then zooming and export, in its menu and on a right click.
   *
   * @param own those with an icon are on the tool bar too
   * @param here gives the actions for what was clicked on, which come first on a right click
   * @param folder gives the folder that an export is offered in
   */
  public static void install(
      IActionBars bars,
      SceneCanvas canvas,
      List<IAction> own,
      Supplier<List<List<IAction>>> here,
      Supplier<Optional<Path>> folder) {
    List<IAction> zooming =
        List.of(
            withIcon("zoom-in", push("Zoom In", () -> canvas.zoomBy(SceneCanvas.ZOOM_STEP))),
            withIcon("zoom-out", push("Zoom Out", () -> canvas.zoomBy(1 / SceneCanvas.ZOOM_STEP))),
            withIcon("fit", push("Fit", canvas::fit)));
    List<IAction> exporting =
        List.of(
            push("Copy as Picture", () -> picture(canvas).ifPresent(Pictures::copy)),
            push("Export as SVG...", () -> export(canvas, "svg", folder.get())),
            push("Export as PNG...", () -> export(canvas, "png", folder.get())));
    List<List<IAction>> groups = List.of(own, zooming, exporting);
    fill(bars.getMenuManager(), groups);
    groups.stream()
        .flatMap(List::stream)
        .filter(action -> action.getImageDescriptor() != null)
        .forEach(bars.getToolBarManager()::add);
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            canvas.exported().ifPresent(Pictures::copy);
          }
        });
    var popup = new MenuManager();
    popup.setRemoveAllWhenShown(true);
    popup.addMenuListener(
        menu -> {
          List<List<IAction>> first = here.get();
          fill(menu, first);
          if (first.isEmpty()) {
            fill(menu, groups);
          } else {
            var rest = new MenuManager("Picture");
            fill(rest, groups);
            menu.add(rest);
          }
        });
    canvas.setMenu(popup.createContextMenu(canvas));
    canvas.addListener(SWT.Dispose, event -> popup.dispose());
  }

  /** Returns the switch of a canvas's overview map. */
  public static IAction overviewMap(SceneCanvas canvas) {
    IAction action =
        of("Overview Map", IAction.AS_CHECK_BOX, toggle -> canvas.showMap(toggle.isChecked()));
    action.setChecked(true);
    return action;
  }

  private static void fill(IMenuManager menu, List<List<IAction>> groups) {
    for (List<IAction> group : groups) {
      group.forEach(menu::add);
      menu.add(new Separator());
    }
  }

  /** Returns what a canvas exports, or else says that there is nothing. */
  private static Optional<Scene> picture(SceneCanvas canvas) {
    Optional<Scene> scene = canvas.exported();
    if (scene.isEmpty()) {
      MessageDialog.openInformation(
          canvas.getShell(), "Diagram", "There is no diagram to copy or export.");
    }
    return scene;
  }

  private static void export(SceneCanvas canvas, String ending, Optional<Path> folder) {
    Optional<Scene> scene = picture(canvas);
    if (scene.isEmpty()) {
      return;
    }

    var dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
    dialog.setText("Export Diagram");
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*." + ending});
    dialog.setFileName(scene.get().title().replaceAll("[^\\p{L}\\p{N}]+", "-") + "." + ending);
    folder.ifPresent(path -> dialog.setFilterPath(path.toString()));
    String chosen = dialog.open();
    if (chosen != null) {
      try {
        Pictures.save(scene.get(), Path.of(chosen));
      } catch (InputException e) {
        MessageDialog.openError(canvas.getShell(), "Export", chosen + ": " + e.getMessage());
      }
    }
  }
}
