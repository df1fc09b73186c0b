package org.fdistudio.ui.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.common.UiThread;
import org.fdistudio.ui.editor.Highlights;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;

/**
 * Shows a sheet. A click follows a link; Enter follows the row's first, or goes to its declaration
 * if it has none. A heading sorts, and typing filters.
 */
public final class SheetTable {
  private final Composite frame;
  private final FilterBar filter;
  private final Table table;
  private Sheet sheet = Sheet.EMPTY;
  private Color linkColour;
  private RowOrder order = RowOrder.PLAIN;
  private List<Row> rows = List.of();

  /** Adds an empty table. */
  public SheetTable(Composite parent) {
    frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    filter = new FilterBar(frame, words -> reorder(order.filtered(words)), this::focusRows);
    table = new Table(frame, SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 20).applyTo(table);
    table.addListener(SWT.DefaultSelection, event -> selected().ifPresent(this::open));
    table.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && event.count == 1) {
            cellAt(event.x, event.y).flatMap(Cell::link).ifPresent(Runnable::run);
          }
        });
    table.addListener(SWT.MouseMove, event -> hover(event.x, event.y));
    table.addListener(SWT.KeyDown, this::typed);
    table.addListener(SWT.Resize, event -> ColumnWidths.fit(table, sheet));
    table.addListener(SWT.Paint, event -> followTheme());
    table.setMenu(new Menu(table));
    addMenuItem(
        "&Go to Declaration",
        () -> selected().ifPresent(row -> Highlights.reveal(row.source(), true)));
    addMenuItem("&Filter the Rows", this::startFilter);
    addMenuItem("&Copy Table", this::copy);
  }

  /** Returns the table with its filter. */
  public Control control() {
    return frame;
  }

  /** Returns the width at which no cell is cut. */
  int neededWidth() {
    return Arrays.stream(ColumnWidths.needed(table, sheet)).sum();
  }

  /** Returns the height of a row. */
  public int rowHeight() {
    return table.getItemHeight();
  }

  /** Shows the field that filters the rows. */
  public void startFilter() {
    filter.open("");
  }

  /** Shows all rows again. */
  public void clearFilter() {
    filter.close();
  }

  /** Shows a sheet. If it has the columns of the last, the order and the selection stay. */
  public void show(Sheet next) {
    boolean alike = next.columns().equals(sheet.columns());
    sheet = next;
    if (!alike) {
      rows = List.of();
      table.removeAll();
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      next.columns().forEach(this::addColumn);
      table.setHeaderVisible(next.columns().stream().anyMatch(title -> !title.isEmpty()));
    }
    if (reorder(alike ? order : RowOrder.PLAIN.filtered(order.filter())) || !alike) {
      ColumnWidths.fit(table, sheet);
    }
  }

  private void addColumn(String title) {
    int index = table.getColumnCount();
    var column = new TableColumn(table, SWT.LEFT);
    column.setText(title);
    column.addListener(SWT.Selection, event -> reorder(order.clicked(index)));
  }

  /** Returns whether anything looks different now. */
  private boolean reorder(RowOrder next) {
    Optional<String> selection = selected().map(SheetTable::key);
    List<Row> before = rows;
    order = next;
    rows = order.apply(sheet.rows());
    filter.count(rows.size(), sheet.rows().size());
    table.setSortColumn(order.column() < 0 ? null : table.getColumn(order.column()));
    table.setSortDirection(order.descending() ? SWT.DOWN : SWT.UP);
    table.setItemCount(rows.size());
    int[] changed =
        IntStream.range(0, rows.size())
            .filter(i -> i >= before.size() || !looks(before.get(i)).equals(looks(rows.get(i))))
            .toArray();
    Arrays.stream(changed).forEach(this::fill);
    if (!selected().map(SheetTable::key).equals(selection)) {
      table.deselectAll();
      table.select(rows.stream().map(SheetTable::key).toList().indexOf(selection.orElse("")));
    }
    if (changed.length > 0 || before.size() != rows.size()) {
      table.setToolTipText(null);
      return true;
    }
    return false;
  }

  private static String key(Row row) {
    return row.cells().get(0).text();
  }

  private static List<?> looks(Row row) {
    return row.cells().stream()
        .map(c -> List.of(c.text(), c.sign(), c.link().isPresent()))
        .toList();
  }

  private void fill(int row) {
    TableItem item = table.getItem(row);
    List<Cell> cells = rows.get(row).cells();
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      item.setText(column, cell.text());
      item.setImage(column, cell.sign().map(Icon::image).orElse(null));
      item.setForeground(column, cell.link().isPresent() ? linkColour : null);
    }
  }

  private void followTheme() {
    Color wanted = Palette.of(table).rival();
    if (!wanted.equals(linkColour)) {
      linkColour = wanted;
      UiThread.run(
          () -> {
            if (!table.isDisposed()) {
              IntStream.range(0, rows.size()).forEach(this::fill);
            }
          });
    }
  }

  private void typed(Event event) {
    if (event.keyCode == SWT.ESC) {
      clearFilter();
    } else if (Character.isLetterOrDigit(event.character)
        && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
      event.doit = false;
      filter.open(String.valueOf(event.character));
    }
  }

  private void focusRows() {
    table.setFocus();
    table.select(Math.max(0, table.getSelectionIndex()));
  }

  private void addMenuItem(String label, Runnable action) {
    var item = new MenuItem(table.getMenu(), SWT.PUSH);
    item.setText(label);
    item.addListener(SWT.Selection, event -> action.run());
  }

  private Optional<Row> selected() {
    int index = table.getSelectionIndex();
    return index < 0 ? Optional.empty() : Optional.of(rows.get(index));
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
    List<Cell> cells = rows.get(table.indexOf(item)).cells();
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
      String hint = rows.get(table.indexOf(table.getItem(new Point(x, y)))).hint();
      tip = LegacyActionTools.escapeMnemonics((cell.get().text() + "\n" + hint).strip());
    }
    if (!tip.equals(table.getToolTipText())) {
      table.setToolTipText(tip);
    }
  }

  private void copy() {
    var text = new StringBuilder(String.join("\t", sheet.columns())).append('\n');
    rows.forEach(row -> text.append(row.text()).append('\n'));
    var clipboard = new Clipboard(table.getDisplay());
    clipboard.setContents(
        new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }
}
