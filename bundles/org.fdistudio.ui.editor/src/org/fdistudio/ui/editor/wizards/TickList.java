package org.fdistudio.ui.editor.wizards;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A titled list of things to tick, with a field that filters it. Ticks outlive the filter. */
final class TickList<T> {
  private final CheckboxTableViewer viewer;
  private final Set<T> ticked = new HashSet<>();
  private List<T> items = List.of();

  /** Takes each item's words, and who hears that the user has ticked or unticked one. */
  TickList(Composite parent, String title, Function<T, String> words, Consumer<T> toggled) {
    var area = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 3).applyTo(area);
    new Label(area, SWT.NONE).setText(title);
    var filter = new Text(area, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(filter);
    viewer = CheckboxTableViewer.newCheckList(area, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(200, 90)
        .applyTo(viewer.getTable());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.setLabelProvider(LabelProvider.createTextProvider(item -> words.apply(cast(item))));
    viewer.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer list, Object input, Object item) {
            return words
                .apply(cast(item))
                .toLowerCase(Locale.ROOT)
                .contains(filter.getText().strip().toLowerCase(Locale.ROOT));
          }
        });
    filter.addListener(SWT.Modify, event -> refresh());
    viewer.addCheckStateListener(
        event -> {
          T item = cast(event.getElement());
          if (!ticked.remove(item)) {
            ticked.add(item);
          }
          toggled.accept(item);
        });
  }

  void show(List<T> all, Collection<T> chosen) {
    items = all;
    ticked.clear();
    ticked.addAll(chosen);
    viewer.setInput(all);
    refresh();
  }

  List<T> ticked() {
    return items.stream().filter(ticked::contains).toList();
  }

  void untick(Predicate<T> unwanted) {
    ticked.removeIf(unwanted);
    viewer.setCheckedElements(ticked.toArray());
  }

  private void refresh() {
    viewer.refresh();
    viewer.setCheckedElements(ticked.toArray());
  }

  @SuppressWarnings("unchecked") // The viewer holds only the items.
  private T cast(Object item) {
    return (T) item;
  }
}
