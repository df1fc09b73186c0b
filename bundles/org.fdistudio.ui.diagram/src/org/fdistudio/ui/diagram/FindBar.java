package org.fdistudio.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.fdistudio.diagram.plant.PlantSearch;
import org.fdistudio.model.Problem;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Work;

/**
 * The line in which a plant is searched by name. Enter goes to the next hit, and Escape closes it.
 */
final class FindBar {
  private static final long TYPING_PAUSE_MILLIS = 150;

  private final Composite bar;
  private final Text field;
  private final Label count;
  private final Work searching;
  private final Supplier<Optional<Problem>> drawn;
  private final Consumer<PlantSearch.Hit> found;

  private int index;

  /** Adds a hidden bar to a parent with a grid layout. */
  FindBar(
      Composite parent,
      Supplier<Optional<Problem>> drawn,
      Consumer<PlantSearch.Hit> found,
      Runnable closed) {
    this.drawn = drawn;
    this.found = found;
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).margins(4, 2).applyTo(bar);
    field = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH);
    field.setMessage("Instance, state, event or signal");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
    count = new Label(bar, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(count);
    searching = new Work(bar);
    field.addListener(SWT.Modify, event -> search(0, TYPING_PAUSE_MILLIS));
    // Each step searches again, since the plant may have changed.
    field.addListener(
        SWT.DefaultSelection, event -> search(searching.busy() ? index : index + 1, 0));
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
            event.doit = false;
            search(index + (event.keyCode == SWT.ARROW_UP ? -1 : 1), 0);
          } else if (event.keyCode == SWT.ESC) {
            searching.discard();
            Banner.setShown(bar, false);
            closed.run();
          }
        });
    Banner.setShown(bar, false);
  }

  void open() {
    Banner.setShown(bar, true);
    bar.getParent().layout();
    field.setFocus();
    field.selectAll();
  }

  /** Drops a search that is under way, whose plant is no longer the one that is drawn. */
  void discard() {
    searching.discard();
  }

  private void search(int wanted, long delay) {
    String text = field.getText();
    index = wanted;
    drawn
        .get()
        .ifPresent(
            problem ->
                searching.startAfter(
                    delay,
                    "Searching the plant",
                    options -> PlantSearch.find(problem, text),
                    this::list,
                    trouble -> count.setText(trouble.reason())));
  }

  private void list(List<PlantSearch.Hit> hits) {
    if (hits.isEmpty()) {
      count.setText(field.getText().isBlank() ? "" : "Nothing has this name.");
      return;
    }
    index = Math.floorMod(index, hits.size());
    count.setText(
        LegacyActionTools.escapeMnemonics(
            index + 1 + " of " + hits.size() + ": " + hits.get(index).name()));
    found.accept(hits.get(index));
  }
}
