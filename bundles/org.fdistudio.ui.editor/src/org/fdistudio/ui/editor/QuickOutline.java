package org.fdistudio.ui.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.fdistudio.lang.ide.Outline;

/** The outline in a popup. Typing narrows it, and Enter goes to the declaration. */
final class QuickOutline extends PopupDialog {
  /** A table is slow to fill, and typing finds the rest. */
  private static final int MOST_ROWS = 500;

  private record Row(Outline entry, String owner) {}

  private final ModelEditor editor;
  private final List<Row> rows = new ArrayList<>();
  private Text filter;
  private TableViewer table;

  QuickOutline(ModelEditor editor) {
    super(
        editor.getSite().getShell(),
        INFOPOPUP_SHELLSTYLE,
        true,
        false,
        false,
        false,
        false,
        null,
        null);
    this.editor = editor;
    add(Outline.of(editor.read()), "");
  }

  private void add(List<Outline> entries, String owner) {
    for (Outline entry : entries) {
      rows.add(new Row(entry, owner));
      add(entry.children(), entry.name());
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var area = (Composite) super.createDialogArea(parent);
    filter = new Text(area, SWT.SINGLE);
    filter.setMessage("Go to a declaration");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    table = new TableViewer(area, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL);
    int line = table.getTable().getItemHeight();
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(16 * line, 11 * line)
        .applyTo(table.getControl());
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.setLabelProvider(
        OutlinePage.labels(row -> Optional.of(((Row) row).entry()), row -> ((Row) row).owner()));
    table.addOpenListener(event -> go());
    filter.addListener(SWT.Modify, event -> narrow());
    filter.addListener(SWT.DefaultSelection, event -> go());
    filter.addListener(SWT.KeyDown, this::step);
    narrow();
    return area;
  }

  @Override
  protected Control getFocusControl() {
    return filter;
  }

  @Override
  protected Color getBackground() {
    return editor.viewer().getTextWidget().getBackground();
  }

  @Override
  protected Color getForeground() {
    return editor.viewer().getTextWidget().getForeground();
  }

  @Override
  protected Point getDefaultLocation(Point size) {
    StyledText text = editor.viewer().getTextWidget();
    return text.toDisplay(Math.max(0, (text.getSize().x - size.x) / 2), text.getLineHeight());
  }

  /** Names that start as typed come before those that only hold it. */
  private void narrow() {
    String typed = filter.getText().strip().toLowerCase(Locale.ROOT);
    Function<Row, Integer> place =
        row -> row.entry().name().toLowerCase(Locale.ROOT).indexOf(typed);
    table.setInput(
        rows.stream()
            .filter(row -> place.apply(row) >= 0)
            .sorted(Comparator.comparing(row -> place.apply(row) > 0))
            .limit(MOST_ROWS)
            .toList());
    table.getTable().setSelection(0);
  }

  private void step(Event key) {
    if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
      Table list = table.getTable();
      int next = list.getSelectionIndex() + (key.keyCode == SWT.ARROW_DOWN ? 1 : -1);
      list.setSelection(Math.floorMod(next, Math.max(1, list.getItemCount())));
      key.doit = false;
    }
  }

  private void go() {
    if (table.getStructuredSelection().getFirstElement() instanceof Row row) {
      close();
      editor.selectAndReveal(row.entry().nameSpan().start(), row.entry().nameSpan().length());
    }
  }
}
