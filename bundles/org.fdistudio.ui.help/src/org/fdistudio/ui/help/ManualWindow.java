package org.fdistudio.ui.help;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The manual's window: the contents or what a search has found, beside a page. */
final class ManualWindow extends Window {
  private final Manual manual;
  private final Deque<Section> visited = new ArrayDeque<>();
  private List<Pattern> words = List.of();
  private Text query;
  private Button back;
  private Label summary;
  private Tree list;
  private PageViewer viewer;

  /** The owner is the shell that help is asked in, since a modal one blocks all but its own. */
  ManualWindow(Shell owner, Manual manual) {
    super(owner);
    this.manual = manual;
    setShellStyle(SWT.SHELL_TRIM);
  }

  @Override
  protected Point getInitialSize() {
    Rectangle screen = getShell().getMonitor().getClientArea();
    return new Point(Math.min(1150, screen.width * 4 / 5), screen.height * 4 / 5);
  }

  @Override
  protected Control createContents(Composite parent) {
    var sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    var left = new Composite(sash, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(left);
    back = new Button(left, SWT.PUSH);
    back.setText("&Back");
    back.addListener(SWT.Selection, event -> goBack());
    query = new Text(left, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    query.setMessage("Search the manual");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(query);
    summary = new Label(left, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(summary);
    list = new Tree(left, SWT.SINGLE | SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(list);
    viewer = new PageViewer(sash, manual, this::show);
    sash.setWeights(28, 72);

    query.addListener(SWT.Modify, event -> fillList());
    query.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.detail != SWT.ICON_CANCEL && list.getItemCount() > 0) {
            show((Section) list.getItem(0).getData());
            list.setFocus();
          }
        });
    list.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null) {
            show((Section) event.item.getData());
          }
        });
    fillList();
    return sash;
  }

  /** Shows what is at an address, beside the contents. */
  void read(String address) {
    query.setText("");
    manual.find(address).or(() -> manual.find(Manual.START)).ifPresent(this::show);
    viewer.control().setFocus();
  }

  /** Lists the sections that have some words, and lets the user type others. */
  void search(String text) {
    if (visited.isEmpty()) {
      read(Manual.START);
    }
    query.setText(text);
    query.setFocus();
  }

  private void show(Section section) {
    if (!section.equals(visited.peek())) {
      visited.push(section);
    }
    back.setEnabled(visited.size() > 1);
    getShell().setText(titleOf(section) + " - Manual");
    viewer.show(section, words);
    select(section);
  }

  private void goBack() {
    visited.pop();
    show(visited.pop());
  }

  private void fillList() {
    words =
        Stream.of(query.getText().split("\\s+", -1))
            .filter(word -> !word.isEmpty())
            .map(
                word ->
                    Pattern.compile(
                        word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE))
            .toList();
    list.removeAll();
    if (words.isEmpty()) {
      summary.setText("Contents");
      for (Section section : manual.sections().toList()) {
        TreeItem item =
            section.startsPage()
                ? new TreeItem(list, SWT.NONE)
                : new TreeItem(list.getItem(list.getItemCount() - 1), SWT.NONE);
        item.setText(section.heading().text());
        item.setData(section);
      }
    } else {
      List<Section> found = manual.search(words);
      summary.setText(
          found.isEmpty() ? "No section has all these words" : "Sections found: " + found.size());
      for (Section section : found) {
        var item = new TreeItem(list, SWT.NONE);
        item.setText(titleOf(section));
        item.setData(section);
      }
    }
    select(visited.peek());
  }

  private void select(Section section) {
    list.setSelection(
        Stream.of(list.getItems())
            .flatMap(page -> Stream.concat(Stream.of(page), Arrays.stream(page.getItems())))
            .filter(item -> item.getData().equals(section))
            .toArray(TreeItem[]::new));
  }

  private String titleOf(Section section) {
    String page = manual.page(section.page()).get(0).heading().text();
    return section.startsPage() ? page : section.heading().text() + " (" + page + ")";
  }
}
