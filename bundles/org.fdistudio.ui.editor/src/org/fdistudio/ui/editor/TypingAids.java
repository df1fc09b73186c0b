package org.fdistudio.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Pairs;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Typing;

/** Indents new lines and closing braces, and keeps brackets and quotes in pairs. */
record TypingAids(ITextViewer viewer) implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    String typed = Objects.requireNonNullElse(command.text, "");
    var selection = new Span(command.offset, command.offset + command.length);
    if (List.of(document.getLegalLineDelimiters()).contains(typed)) {
      Edit edit = Typing.breakLine(document.get(), selection);
      make(command, edit, new Lines(edit.text()).line(1).end());
    } else if (typed.isEmpty() && command.length == 1) {
      boolean backspace = viewer.getSelectedRange().equals(new Point(selection.end(), 0));
      command.length += backspace && Pairs.isInEmptyPair(document.get(), selection.end()) ? 1 : 0;
    } else if (typed.length() == 1) {
      type(document, command, selection, typed.charAt(0));
    }
  }

  private static void type(
      IDocument document, DocumentCommand command, Span selection, char typed) {
    Optional<Edit> paired =
        selection.length() == 0
            ? Pairs.type(document.get(), selection.start(), typed)
            : Optional.empty();
    if (paired.isPresent()) {
      make(command, paired.get(), paired.get().text().indexOf(typed) + 1);
    } else if (typed == '}') {
      String text = Edit.apply(document.get(), List.of(new Edit(selection, "}")));
      Edit indent = Typing.reindent(text, command.offset);
      if (indent.span().end() == command.offset) {
        var replaced = new Span(indent.span().start(), selection.end());
        make(command, new Edit(replaced, indent.text() + typed), indent.text().length() + 1);
      }
    }
  }

  private static void make(DocumentCommand command, Edit edit, int caret) {
    command.offset = edit.span().start();
    command.length = edit.span().length();
    command.text = edit.text();
    command.caretOffset = command.offset + caret;
    command.shiftsCaret = false;
  }
}
