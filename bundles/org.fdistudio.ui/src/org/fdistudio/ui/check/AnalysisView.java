package org.fdistudio.ui.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.engine.Options;
import org.fdistudio.model.LimitException;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.Settings;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.editor.RunErrors;
import org.fdistudio.ui.parts.ResultView;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.SheetTable;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.words.Phase;

/** A view that loads a model, runs one analysis on it, and lists what that finds. */
public abstract class AnalysisView extends ResultView {

  private static final int WARNINGS_IN_SIGHT = 3;

  /** An analysis that is ready to run, off the UI thread. */
  interface Inquiry {
    Findings run(Options options);

    /** Returns the rows as far as they are decided, if they come one by one. Any thread may ask. */
    default List<Sheet> soFar() {
      return List.of();
    }
  }

  private final String activity;
  private final String purpose;
  private final Action again = Icon.CHECK.action("Run Again", this::again);
  private final Action exact = Icon.PARTLY.toggle("Be Exact, However Long It Takes", on -> again());
  private Composite tabs;
  private SheetTable table;
  private SheetTable warnings;
  private Banner remarks;
  private Optional<Inquiry> running = Optional.empty();
  private Optional<Findings> finished = Optional.empty();
  private Path file;
  private int tab;

  /** Takes what the view does, and what it says while it is empty. */
  AnalysisView(Phase activity, String purpose) {
    this.activity = activity.title();
    this.purpose = purpose;
  }

  /** Returns the analysis of a model. It is called on the UI thread, so it only prepares. */
  abstract Inquiry prepare(Snapshot model);

  /** Returns what loads a file for this analysis, off the UI thread. */
  Supplier<Snapshot> loader(Path model) {
    return () -> Snapshot.of(model).withPlant();
  }

  /** Returns the preference that limits the next analysis. */
  String timeLimit() {
    return Settings.TIME_LIMIT;
  }

  /** Analyses a file, in place of whatever is being analysed. */
  public void analyse(Path next) {
    if (!next.equals(file)) {
      empty();
      table.clearFilter();
    }
    file = next;
    enable(again, true, "");
    Supplier<Snapshot> loader = loader(next);
    String limit = timeLimit();
    boolean lifted = exact.isChecked();
    running = Optional.empty();
    finish(Optional.empty());
    progressed(activity);
    work()
        .start(
            activity,
            options -> loader.get(),
            model -> {
              basedOn(Optional.of(model));
              Inquiry inquiry = prepare(model);
              running = Optional.of(inquiry);
              showTables(inquiry.soFar(), List.of());
              work()
                  .start(
                      activity,
                      options -> inquiry.run(Settings.limited(options.withExact(lifted), limit)),
                      this::show,
                      this::failed);
            },
            trouble -> {
              basedOn(Optional.empty());
              failed(trouble);
            });
  }

  @Override
  protected final void progressed(String text) {
    super.progressed(file.getFileName() + ": " + text);
    running.ifPresent(inquiry -> showTables(inquiry.soFar(), List.of()));
  }

  @Override
  protected void createContent(Composite parent) {
    tabs = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(tabs);
    RowLayoutFactory.fillDefaults().margins(8, 0).spacing(12).applyTo(tabs);
    table = new SheetTable(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 60).applyTo(table.control());
    warnings = new SheetTable(parent);
    GridDataFactory.fillDefaults().indent(0, 3).applyTo(warnings.control());
    remarks = new Banner(parent);
    addTools(again, exact, Icon.FILTER.action("Filter the Rows", table::startFilter));
    empty();
  }

  @Override
  public void setFocus() {
    if (!table.control().setFocus()) {
      tabs.getParent().setFocus();
    }
  }

  @Override
  protected final void again() {
    if (file != null) {
      analyse(file);
    }
  }

  @Override
  protected void fileChanged(Path changed, Models.Change change) {
    super.fileChanged(changed, change);
    if (file != null && !Files.exists(file)) {
      empty();
    }
  }

  /** Returns the file that is analysed. */
  final Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Returns what makes links to evidence. Any thread may call it. */
  final Links links(Snapshot model) {
    IWorkbenchPage page = page();
    String id = getSite().getId();
    return new Links(
        page,
        model,
        () -> Views.show(page, id, AnalysisView.class, view -> view.analyse(model.file())));
  }

  /** Shows the results of an earlier analysis, in place of whatever is being analysed. */
  final void restore(Snapshot model, Findings findings) {
    work().discard();
    table.clearFilter();
    file = model.file();
    enable(again, true, "");
    basedOn(Optional.of(model));
    show(findings);
  }

  /** Shows finished results. */
  void show(Findings findings) {
    Result<?> result = findings.result();
    if (result.stopped().filter(limit -> limit.kind() == LimitException.Kind.MEMORY).isPresent()) {
      // The editors need some of that memory.
      model().orElseThrow().study().forget();
    }
    status()
        .show(
            Icon.of(result.grade()),
            file.getFileName() + ": " + result.headline(),
            result.stopped().isPresent() ? "Go On" : "",
            this::again);
    showTables(findings.sheets(), findings.notes());
    remarks.show(Icon.NOTE, String.join(" ", findings.remarks()));
    finish(Optional.of(findings));
  }

  private void finish(Optional<Findings> findings) {
    finished = findings;
    findingsChanged();
  }

  /** Hears that what {@link #found} returns has changed. */
  void findingsChanged() {}

  /** Returns what the finished analysis has found. */
  final <T> Optional<T> found(Class<T> type) {
    return finished.map(findings -> type.cast(findings.result().found()));
  }

  /** Shows another control of the view in place of the table, or the table again. */
  final void replaceTable(Control other, boolean replaced) {
    Banner.setShown(table.control(), !replaced);
    Banner.setShown(other, replaced);
  }

  private void showTables(List<Sheet> sheets, List<Sheet.Row> notes) {
    Arrays.stream(tabs.getChildren()).forEach(Control::dispose);
    Banner.setShown(tabs, sheets.size() > 1);
    int shown = Math.min(tab, sheets.size() - 1);
    for (int i = 0; i < sheets.size(); i++) {
      int index = i;
      var button = new Button(tabs, SWT.RADIO);
      button.setText(sheets.get(i).title());
      button.setSelection(i == shown);
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              tab = index;
              table.show(sheets.get(index));
            }
          });
    }
    table.show(shown < 0 ? Sheet.EMPTY : sheets.get(shown));
    warnings.show(Sheet.ofNotes(notes));
    ((GridData) warnings.control().getLayoutData()).heightHint =
        Math.min(notes.size(), WARNINGS_IN_SIGHT) * warnings.rowHeight();
    Banner.setShown(warnings.control(), !notes.isEmpty());
    remarks.hide();
  }

  private void failed(Trouble trouble) {
    model().ifPresent(from -> RunErrors.put(from.versions(), trouble.diagnostics()));
    Optional<Links> links = model().map(this::links);
    List<Sheet.Row> rows =
        trouble.diagnostics().stream()
            .map(
                found ->
                    links
                        .map(to -> to.diagnostic(found))
                        .orElse(Sheet.Row.of(found, Optional.empty())))
            .toList();
    if (trouble.is(Snapshot.NO_PLANT)) {
      status()
          .show(
              Icon.NOTE,
              file.getFileName() + ": " + trouble.message(),
              "Validate It",
              this::validate);
      showTables(List.of(), List.of());
      return;
    }
    String message = rows.isEmpty() ? trouble.message() : "no results, because of these errors";
    status().show(trouble.sign(), file.getFileName() + ": " + message, "Run Again", this::again);
    showTables(List.of(Sheet.ofNotes(rows)), List.of());
  }

  private void validate() {
    Path specification = file;
    Views.show(page(), ValidationView.ID, AnalysisView.class, view -> view.analyse(specification));
  }

  /** Shows no results, and what the view is for. */
  final void empty() {
    work().discard();
    file = null;
    tab = 0;
    finish(Optional.empty());
    basedOn(Optional.empty());
    enable(again, false, "nothing has been analysed yet");
    status().show(Icon.NOTE, purpose);
    showTables(List.of(), List.of());
  }
}
