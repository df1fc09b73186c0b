package org.fdistudio.ui.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.editor.Highlights;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;

/**
 * Shows a sheet. A click follows a link; Enter follows the row's first, or goes to its declaration
 * if it has none.
 */
public final class SheetTable {
  private static final int WIDEST_COLUMN = 330;
  private static final int ROWS_MEASURED = 200;
  private static final int HEADING_PADDING = 22;

  /** GTK keeps room for a sign in every cell. */
  private static final int CELL_PADDING = 36;

  private final Table table;

  private Sheet sheet = Sheet.EMPTY;

  /** Adds an empty table. */
  public SheetTable(Composite parent) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.addListener(SWT.DefaultSelection, event -> selected().ifPresent(this::open));
    table.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && event.count == 1) {
            cellAt(event.x, event.y).flatMap(Cell::link).ifPresent(Runnable::run);
          }
        });
    table.addListener(SWT.MouseMove, event -> hover(event.x, event.y));
    table.addListener(SWT.Resize, event -> fitColumns());
    table.setMenu(new Menu(table));
    addMenuItem(
        "&Go to Declaration",
        () -> selected().ifPresent(row -> Highlights.reveal(row.source(), true)));
    addMenuItem("&Copy Table", this::copy);
  }

  /** Returns the table. */
  public Table control() {
    return table;
  }

  /** Shows a sheet, and keeps the place of the selection. */
  public void show(Sheet next) {
    if (!next.columns().equals(sheet.columns())) {
      table.removeAll();
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      next.columns().forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
      table.setHeaderVisible(next.columns().stream().anyMatch(title -> !title.isEmpty()));
    }
    sheet = next;
    table.setItemCount(next.rows().size());
    Color linkColour = Palette.of(table).rival();
    for (int row = 0; row < next.rows().size(); row++) {
      TableItem item = table.getItem(row);
      List<Cell> cells = next.rows().get(row).cells();
      for (int column = 0; column < cells.size(); column++) {
        Cell cell = cells.get(column);
        item.setText(column, cell.text());
        item.setImage(column, cell.sign().map(Icon::image).orElse(null));
        item.setForeground(column, cell.link().isPresent() ? linkColour : null);
      }
    }
    fitColumns();
  }

  private void addMenuItem(String label, Runnable action) {
    var item = new MenuItem(table.getMenu(), SWT.PUSH);
    item.setText(label);
    item.addListener(SWT.Selection, event -> action.run());
  }

  private Optional<Row> selected() {
    int index = table.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(sheet.rows().get(index));
  }

  private void open(Row row) {
    row.cells().stream()
        .flatMap(cell -> cell.link().stream())
        .findFirst()
        .ifPresentOrElse(Runnable::run, () -> Highlights.reveal(row.source(), true));
  }

  private Optional<Cell> cellAt(int x, int y) {
    TableItem item = table.getItem(new Point(x, y));
    if (item == null) {
      return Optional.empty();
    }
    List<Cell> cells = sheet.rows().get(table.indexOf(item)).cells();
    return IntStream.range(0, cells.size())
        .filter(column -> item.getBounds(column).contains(x, y))
        .mapToObj(cells::get)
        .findFirst();
  }

  private void hover(int x, int y) {
    Optional<Cell> cell = cellAt(x, y);
    boolean link = cell.flatMap(Cell::link).isPresent();
    table.setCursor(link ? table.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    String tip = "";
    if (cell.isPresent()) {
      String hint = sheet.rows().get(table.indexOf(table.getItem(new Point(x, y)))).hint();
      tip = LegacyActionTools.escapeMnemonics((cell.get().text() + "\n" + hint).strip());
    }
    if (!tip.equals(table.getToolTipText())) {
      table.setToolTipText(tip);
    }
  }

  /** Gives each column what it needs. If room is short, the widest ones give way. */
  private void fitColumns() {
    int[] widths = new int[sheet.columns().size()];
    var gc = new GC(table);
    for (int column = 0; column < widths.length; column++) {
      widths[column] = neededWidth(gc, column);
    }
    gc.dispose();
    int excess = Arrays.stream(widths).sum() - table.getClientArea().width;
    for (int floor : new int[] {WIDEST_COLUMN, WIDEST_COLUMN / 2}) {
      for (int column = 0; column < widths.length; column++) {
        int cut = Math.max(0, Math.min(excess, widths[column] - floor));
        widths[column] -= cut;
        excess -= cut;
      }
    }
    for (int column = 0; column < widths.length; column++) {
      table.getColumn(column).setWidth(widths[column]);
    }
  }

  private int neededWidth(GC gc, int column) {
    int width = gc.stringExtent(sheet.columns().get(column)).x * 11 / 10 + HEADING_PADDING;
    for (Row row : sheet.rows().subList(0, Math.min(ROWS_MEASURED, sheet.rows().size()))) {
      width = Math.max(width, gc.stringExtent(row.cells().get(column).text()).x + CELL_PADDING);
    }
    return width;
  }

  private void copy() {
    var text = new StringBuilder(String.join("\t", sheet.columns())).append('\n');
    for (Row row : sheet.rows()) {
      text.append(row.cells().stream().map(Cell::text).collect(Collectors.joining("\t", "", "\n")));
    }
    var clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(
        new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }
}
