package org.fdistudio.ui.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;

/** Reads and works the tables, status lines and toolbars of the views that show results. */
final class Results {
  private final Bot bot;

  Results(Bot bot) {
    this.bot = bot;
  }

  /** Opens a file, and runs a command of the FDI menu on it. */
  ITextEditor run(IFile file, String command) throws PartInitException {
    ITextEditor editor = bot.open(file);
    bot.menu("FDI", command);
    return editor;
  }

  /** Waits for a visible row that starts with a cell and has some others. */
  void row(String first, String... others) throws InterruptedException {
    withRow(first, List.of(others), item -> {});
  }

  /** Waits for a row, selects it and presses Enter. */
  void open(String first, String... others) throws InterruptedException {
    withRow(
        first,
        List.of(others),
        item -> {
          item.getParent().setSelection(item);
          item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        });
  }

  /** Waits for a row, and clicks one of its cells. */
  void click(String first, String cell) throws InterruptedException {
    withRow(
        first,
        List.of(cell),
        item -> {
          Rectangle bounds = item.getBounds(cells(item).indexOf(cell));
          var event = new Event();
          event.button = 1;
          event.count = 1;
          event.x = bounds.x + bounds.width / 2;
          event.y = bounds.y + bounds.height / 2;
          item.getParent().notifyListeners(SWT.MouseUp, event);
        });
  }

  /** Finds the row and acts on it in one go, since a table may be refilled at any moment. */
  private void withRow(String first, List<String> others, Consumer<TableItem> action)
      throws InterruptedException {
    bot.await(
        "the row " + first + " " + others,
        () -> {
          Optional<TableItem> found =
              bot.controls(Table.class)
                  .flatMap(table -> Arrays.stream(table.getItems()))
                  .filter(
                      item -> item.getText().startsWith(first) && cells(item).containsAll(others))
                  .findFirst();
          found.ifPresent(action);
          return found.isPresent();
        });
  }

  /** Waits for a line of text that has some words, and returns it. */
  String line(String words) throws InterruptedException {
    Label label = bot.find("\"" + words + "\"", Label.class, l -> l.getText().contains(words));
    return bot.ui(label::getText);
  }

  /** Waits until no line of text has some words. */
  void noLine(String words) throws InterruptedException {
    bot.await(
        "\"" + words + "\" to go",
        () -> bot.controls(Label.class).noneMatch(label -> label.getText().contains(words)));
  }

  /** Waits for an enabled tool of a view, and clicks it. */
  void tool(String tooltip) throws InterruptedException {
    Predicate<ToolItem> wanted = item -> item.isEnabled() && tooltip.equals(item.getToolTipText());
    ToolBar bar =
        bot.find(tooltip, ToolBar.class, b -> Arrays.stream(b.getItems()).anyMatch(wanted));
    bot.ui(
        () -> {
          ToolItem item = Arrays.stream(bar.getItems()).filter(wanted).findFirst().orElseThrow();
          item.setSelection(!item.getSelection());
          item.notifyListeners(SWT.Selection, new Event());
          return null;
        });
  }

  /** Waits for a field of a dialog whose text has an ending, and replaces that text. */
  void fill(String ending, String text) throws InterruptedException {
    fill(bot.find(ending, Combo.class, combo -> combo.getText().endsWith(ending)), text);
  }

  /** Waits for a field of a dialog that is empty and offers a text, and chooses that. */
  void fillEmpty(String text) throws InterruptedException {
    fill(bot.find(text, Combo.class, c -> c.getText().isEmpty() && c.indexOf(text) >= 0), text);
  }

  private void fill(Combo field, String text) {
    bot.ui(
        () -> {
          field.setText(text);
          return null;
        });
  }

  /** Types at the end of an editor's text. */
  void append(ITextEditor editor, String text) throws BadLocationException {
    bot.ui(
        () -> {
          IDocument document = Bot.document(editor);
          document.replace(document.getLength(), 0, text);
          return null;
        });
  }

  /** Returns the annotated pieces of an editor's text. Call it on the UI thread. */
  static List<String> marked(ITextEditor editor, String annotationType) {
    var model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    String text = Bot.document(editor).get();
    List<String> pieces = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              var at = model.getPosition(annotation);
              if (annotation.getType().equals(annotationType) && at != null) {
                pieces.add(text.substring(at.getOffset(), at.getOffset() + at.getLength()));
              }
            });
    return pieces;
  }

  private static List<String> cells(TableItem item) {
    return IntStream.range(0, item.getParent().getColumnCount()).mapToObj(item::getText).toList();
  }
}
