package org.fdistudio.ui.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fdistudio.lang.LibraryPreview;
import org.fdistudio.lang.Loader;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.ui.common.Models;

/**
 * The plant to draw for a file, with its unsaved edits.
 *
 * @param remark what a reader of the picture must know; usually nothing
 */
record Drawable(Problem problem, String remark) {
  static Drawable load(Path file) {
    Map<Path, String> unsaved = Models.unsavedTexts();
    try {
      return new Drawable(
          new Loader(unsaved).load(List.of(file), List.of(), List.of()).problem(), "");
    } catch (InputException e) {
      Diagnostic first = e.diagnostics().get(0);
      // A second plant has a line; a missing one has none.
      if (!first.code().equals(Codes.PLANT_COUNT) || first.source().line() > 0) {
        throw e;
      }
    }
    LibraryPreview library = LibraryPreview.of(file, unsaved);
    String numbers =
        library.number().isPresent() ? ", int parameters as " + library.number().getAsInt() : "";
    return new Drawable(
        library.problem(),
        "No plant here: event parameters are drawn as observable" + numbers + ".");
  }

  /** Tells whether the plant is made up, to show the components of a file that has none. */
  boolean isLibrary() {
    return !remark.isEmpty();
  }
}
