package org.fdistudio.ui.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.fdistudio.formats.FileKind;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.Settings;
import org.fdistudio.ui.common.Snapshot;

/**
 * The file that commands act on: the one in the active editor. While a checked specification is
 * open, it stands in for the files that it imports, and for diagnosers and logs.
 */
public final class CurrentModel {
  /** What to tell the user where there is none. */
  public static final String NONE = "Open a specification (.aslk) or a plant (.plant) first.";

  /** The files that were checked last, a line each. They are stored, so a restart keeps them. */
  private static final String CHECKED = "checkedFiles";

  private CurrentModel() {}

  /** Notes which files were checked last, the one that was asked for first. */
  public static void checked(Snapshot model) {
    Settings.remember(
        CHECKED,
        Stream.concat(Stream.of(model.file().toString()), model.problem().files().stream())
            .collect(Collectors.joining("\n")));
  }

  /** Returns the file, if any open editor suggests one. */
  public static Optional<Path> of(IWorkbenchPage page) {
    List<Path> checked = Settings.store().getString(CHECKED).lines().map(Path::of).toList();
    Optional<Path> last = checked.stream().limit(1).filter(file -> isOpen(page, file)).findFirst();
    Optional<Path> edited =
        Models.edited(page).filter(FileKind::isInput).filter(file -> !editsDiagnoser(page));
    return last.isPresent() && edited.map(checked::contains).orElse(true) ? last : edited;
  }

  /** Tells whether the active editor holds a diagnoser. */
  public static boolean editsDiagnoser(IWorkbenchPage page) {
    return Models.edited(page).filter(Models::isOpenDiagnoser).isPresent();
  }

  /** After a restart, an editor that is not in front has its tab and is not yet created. */
  private static boolean isOpen(IWorkbenchPage page, Path file) {
    for (IEditorReference tab : page.getEditorReferences()) {
      try {
        if (Models.path(tab.getEditorInput()).equals(Optional.of(file))) {
          return true;
        }
      } catch (PartInitException unrestorable) {
        // Its file is gone, so it is not this one.
      }
    }
    return false;
  }
}
