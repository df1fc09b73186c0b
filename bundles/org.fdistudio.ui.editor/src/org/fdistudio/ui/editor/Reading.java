package org.fdistudio.ui.editor;

import java.util.List;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Highlighting;
import org.fdistudio.lang.ide.Occurrence;
import org.fdistudio.lang.ide.Outline;
import org.fdistudio.lang.ide.SmvText;
import org.fdistudio.lang.text.Brackets;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.Diagnostic;

/** What an editor shows of one version of its text, as plain values that any thread may use. */
record Reading(
    String text,
    List<Diagnostic> problems,
    List<Occurrence> occurrences,
    List<Highlighting.Run> runs,
    List<Outline> outline,
    List<Span> folds) {
  static Reading ofSmv(String text, List<Diagnostic> problems) {
    var smv = new SmvText(text);
    return new Reading(text, problems, List.of(), smv.semantic(), smv.outline(), List.of());
  }

  static Reading of(Document document, List<Diagnostic> problems) {
    return new Reading(
        document.text(),
        problems,
        document.occurrences(),
        Highlighting.semantic(document),
        Outline.of(document),
        Brackets.folds(document.text()));
  }
}
