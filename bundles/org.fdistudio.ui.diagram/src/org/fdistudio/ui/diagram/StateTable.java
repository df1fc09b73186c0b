package org.fdistudio.ui.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.fdistudio.diagram.diagnoser.DiagnoserDiagram;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.ui.common.UiThread;
import org.fdistudio.ui.common.Work;
import org.fdistudio.words.Phrases;

/** Lists the states of a diagnoser that match a search. */
final class StateTable extends Composite {
  /** Even a virtual table takes time for each row on some platforms. */
  private static final int MOST_ROWS = 2_000;

  private static final int MOST_COLUMNS = 30;
  private static final long TYPING_PAUSE_MILLIS = 150;
  private static final int PADDING = 22;

  private final Text search;
  private final Table table;
  private final Label count;
  private final Work searching;
  private Optional<Diagnoser> diagnoser = Optional.empty();
  private int[] rows = {};
  private int selected;

  StateTable(Composite parent, IntConsumer chosen) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 2).applyTo(this);
    search = new Text(this, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("S12, or Alarm=yes");
    search.setToolTipText(
        "Lists the states that have every word: a name, a verdict, or Alarm=verdict");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    count = new Label(this, SWT.NONE);
    table = new Table(this, SWT.VIRTUAL | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(table);
    searching = new Work(this);
    search.addListener(SWT.Modify, event -> search(TYPING_PAUSE_MILLIS));
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index < 0) {
            // GTK asks for a row that it is just removing, which leaves an item that is in no
            // table. The next change of theme would stumble over that.
            UiThread.run(event.item::dispose);
          } else if (event.index < rows.length) {
            fill((TableItem) event.item, rows[event.index]);
          }
        });
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            chosen.accept(rows[table.getSelectionIndex()]);
          }
        });
  }

  void show(Diagnoser shown) {
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
    diagnoser = Optional.of(shown);
    addColumn("State");
    shown.problem().alarms().stream().limit(MOST_COLUMNS).forEach(alarm -> addColumn(alarm.name()));
    search(0);
  }

  void select(int state) {
    selected = state;
    int row = Arrays.binarySearch(rows, state);
    if (row >= 0) {
      table.setSelection(row);
    } else {
      table.deselectAll();
    }
  }

  private void addColumn(String heading) {
    var column = new TableColumn(table, SWT.LEFT);
    column.setText(heading.replace("&", "&&"));
    var gc = new GC(table);
    column.setWidth(
        Math.max(gc.stringExtent(heading).x, gc.stringExtent(Knowledge.UNKNOWN.word()).x)
            + PADDING);
    gc.dispose();
  }

  private void fill(TableItem item, int state) {
    item.setText(0, DiagnoserDiagram.name(state));
    for (int column = 1; column < table.getColumnCount(); column++) {
      item.setText(column, diagnoser.orElseThrow().verdict(state, column - 1).word());
    }
  }

  private void search(long delay) {
    List<String> words =
        List.of(
            search
                .getText()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s*=\\s*", "=")
                .strip()
                .split("\\s+", -1));
    diagnoser.ifPresent(
        searched ->
            searching.startAfter(
                delay,
                "Searching the diagnoser",
                options -> {
                  int[] found =
                      IntStream.range(0, searched.states())
                          .takeWhile(state -> !options.cancelled().getAsBoolean())
                          .filter(
                              state -> words.stream().allMatch(word -> has(searched, state, word)))
                          .toArray();
                  if (options.cancelled().getAsBoolean()) {
                    throw new LimitException(LimitException.Kind.CANCELLED, "cancelled");
                  }
                  return found;
                },
                this::list,
                trouble -> count.setText(trouble.reason())));
  }

  private static boolean has(Diagnoser diagnoser, int state, String word) {
    List<Alarm> alarms = diagnoser.problem().alarms();
    if (word.matches("s?\\d*")) {
      return DiagnoserDiagram.name(state).toLowerCase(Locale.ROOT).contains(word);
    }
    // The verdict is matched from its start, or "no" would find "unknown".
    int equals = word.lastIndexOf('=');
    String name = word.substring(0, Math.max(0, equals));
    return IntStream.range(0, alarms.size())
        .anyMatch(
            a ->
                diagnoser.verdict(state, a).word().startsWith(word.substring(equals + 1))
                    && alarms.get(a).name().toLowerCase(Locale.ROOT).contains(name));
  }

  private void list(int[] found) {
    table.removeAll();
    rows = Arrays.copyOf(found, Math.min(MOST_ROWS, found.length));
    table.setItemCount(rows.length);
    count.setText(
        (rows.length < found.length ? String.format(Locale.ROOT, "first %,d of ", rows.length) : "")
            + Phrases.count(found.length, "state")
            + " ");
    layout();
    select(selected);
  }
}
