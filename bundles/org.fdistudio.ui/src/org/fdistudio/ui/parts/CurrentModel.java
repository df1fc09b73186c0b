package org.fdistudio.ui.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.text.ModelKind;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.Snapshot;

/**
 * The file that commands act on: the one in the active editor. While a checked specification is
 * open, it stands in for the files that it imports, and for diagnosers and logs.
 */
public final class CurrentModel {
  /** What to tell the user where there is none. */
  public static final String NONE = "Open a specification (.aslk) or a plant (.plant) first.";

  private static List<Path> checked = List.of();

  private CurrentModel() {}

  /** Notes which files were checked last, the one that was asked for first. */
  public static void checked(Snapshot model) {
    checked =
        Stream.concat(Stream.of(model.file()), model.problem().files().stream().map(Path::of))
            .toList();
  }

  /** Returns the file, if any open editor suggests one. */
  public static Optional<Path> of(IWorkbenchPage page) {
    Optional<Path> last = checked.stream().limit(1).filter(file -> isOpen(page, file)).findFirst();
    Optional<Path> edited =
        edited(page).filter(FileKind::isInput).filter(file -> !editsDiagnoser(page));
    return last.isPresent() && edited.map(checked::contains).orElse(true) ? last : edited;
  }

  /** Returns the file in the active editor. */
  public static Optional<Path> edited(IWorkbenchPage page) {
    return Optional.ofNullable(page.getActiveEditor()).flatMap(Models::path);
  }

  /** Tells whether the active editor holds a diagnoser. */
  public static boolean editsDiagnoser(IWorkbenchPage page) {
    ITextEditor editor = Adapters.adapt(page.getActiveEditor(), ITextEditor.class);
    return edited(page)
        .filter(FileKind.PLANT::matches)
        .map(file -> editor)
        .map(ITextEditor::getDocumentProvider)
        .map(provider -> provider.getDocument(editor.getEditorInput()))
        .filter(document -> ModelKind.of(document.get()) == ModelKind.DIAGNOSER)
        .isPresent();
  }

  private static boolean isOpen(IWorkbenchPage page, Path file) {
    return Views.editor(page, file).isPresent();
  }
}
