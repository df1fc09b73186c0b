package org.fdistudio.ui.diagram.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.text.Edit;

/**
 * What an edit must know, and is asked for in place.
 *
 * @param text what the field starts with
 * @param answers gives what a text can mean; those with a label are listed, to choose from
 */
record Question(String hint, String text, Function<String, List<Answer>> answers) {
  /** Works out the edits of each file, off the UI thread. */
  interface Change extends Function<Workspace, Map<Path, List<Edit>>> {}

  /** One meaning of what was typed. */
  record Answer(String label, Change change) {}

  /** Returns a question whose answer is the text itself. */
  static Question plain(String hint, String text, Function<String, Change> change) {
    return new Question(hint, text, typed -> List.of(new Answer("", change.apply(typed))));
  }
}
