package org.fdistudio.ui.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Navigation;
import org.fdistudio.lang.ide.Occurrence;
import org.fdistudio.lang.ide.Symbol;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.model.Source;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.Work;
import org.fdistudio.words.Phrases;

/** Lists the places that name one declaration. */
public final class ReferencesView extends ViewPart {
  /** The view's id in the workbench. */
  public static final String ID = Activator.ID + ".references";

  private TableViewer table;
  private Work work;

  private record Row(Source source, String place, String line) {}

  /** Searches for the name at an editor's caret, in the background. */
  static void search(ModelEditor editor) throws PartInitException {
    Document document = editor.read();
    int caret = editor.selection().start();
    Optional<Occurrence> subject = Occurrence.at(document.occurrences(), caret);
    if (subject.isEmpty()) {
      editor.tell("There is no declared name at the caret.");
      return;
    }
    Symbol symbol = subject.get().symbol();
    var view = (ReferencesView) editor.getSite().getPage().showView(ID);
    view.work.start(
        "Finding references to " + symbol.name(),
        options -> rows(document, caret),
        rows -> view.show(symbol, rows),
        trouble -> view.setContentDescription(trouble.message()));
  }

  private static List<Row> rows(Document document, int caret) {
    List<Row> rows = new ArrayList<>();
    Navigation.references(document, caret)
        .forEach(
            (file, occurrences) -> {
              String text = document.workspace().text(file);
              String name = Models.fullName(file);
              var lines = new Lines(text);
              for (Occurrence occurrence : occurrences) {
                Source source = lines.source(file.toString(), occurrence.span());
                String line = lines.line(source.line() - 1).in(text).strip();
                rows.add(new Row(source, name + ":" + source.line(), line));
              }
            });
    return rows;
  }

  private void show(Symbol symbol, List<Row> rows) {
    setContentDescription(
        symbol.kind() + " " + symbol.name() + ": " + Phrases.count(rows.size(), "place"));
    table.setInput(rows);
    Arrays.stream(table.getTable().getColumns()).forEach(TableColumn::pack);
  }

  @Override
  public void createPartControl(Composite parent) {
    work = new Work(parent);
    table = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.getTable().setHeaderVisible(true);
    column("Place", Row::place);
    column("Text", Row::line);
    table.addOpenListener(
        event -> {
          if (table.getStructuredSelection().getFirstElement() instanceof Row row) {
            Highlights.reveal(row.source(), true);
          }
        });
    setContentDescription("Put the caret on a name, and choose Source > Find References.");
  }

  private void column(String title, Function<Row, String> text) {
    var column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(title);
    column.getColumn().pack();
    column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> text.apply((Row) row)));
  }

  @Override
  public void setFocus() {
    table.getTable().setFocus();
  }
}
