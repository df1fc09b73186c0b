package org.fdistudio.ui.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Observer;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.editor.Highlights;
import org.fdistudio.ui.parts.ResultView;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.SheetTable;
import org.fdistudio.ui.parts.Views;

/** A view that loads a model, runs one analysis on it, and lists what that finds. */
public abstract class AnalysisView extends ResultView {
  private static final List<String> NO_HEADINGS = List.of("", "", "");
  private static final int WARNINGS_IN_SIGHT = 3;

  /** An analysis that is ready to run, off the UI thread. */
  interface Inquiry {
    Findings run(Options options);
  }

  private final String activity;
  private final String purpose;
  private final Action again = Icon.CHECK.action("Run Again", this::again);
  private Composite tabs;
  private SheetTable table;
  private SheetTable warnings;
  private Path file;
  private int tab;

  /** Takes what the view says while it works, and while it is empty. */
  AnalysisView(String activity, String purpose) {
    this.activity = activity;
    this.purpose = purpose;
  }

  /** Returns the analysis of a model. It is called on the UI thread, so it only prepares. */
  abstract Inquiry prepare(Snapshot model);

  /** Returns the files that the results depend on, other than those of the model. */
  List<Path> otherInputs() {
    return List.of();
  }

  /** Analyses a file, in place of whatever is being analysed. */
  public void analyse(Path next) {
    if (!next.equals(file)) {
      empty();
    }
    file = next;
    enable(again, true, "");
    String name = activity + " " + next.getFileName();
    List<Path> others = otherInputs();
    progressed(name);
    work()
        .start(
            name,
            options -> new Snapshot(next, others),
            model -> {
              basedOn(Optional.of(model));
              showTables(List.of(), List.of());
              work().start(name, prepare(model)::run, this::show, this::failed);
            },
            trouble -> {
              basedOn(Optional.empty());
              failed(trouble);
            });
  }

  @Override
  protected void createContent(Composite parent) {
    tabs = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(tabs);
    RowLayoutFactory.fillDefaults().margins(8, 0).spacing(12).applyTo(tabs);
    table = new SheetTable(parent, source -> Highlights.reveal(source, true));
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 60).applyTo(table.control());
    warnings = new SheetTable(parent, source -> Highlights.reveal(source, true));
    GridDataFactory.fillDefaults().indent(0, 3).applyTo(warnings.control());
    addTools(again);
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
  final Links links(Snapshot model, Observer observer) {
    IWorkbenchPage page = page();
    String id = getSite().getId();
    return new Links(
        page,
        model,
        observer,
        () -> Views.show(page, id, AnalysisView.class, view -> view.analyse(model.file())));
  }

  /** Shows the results of an earlier analysis, in place of whatever is being analysed. */
  final void restore(Snapshot model, Findings findings) {
    work().discard();
    file = model.file();
    enable(again, true, "");
    basedOn(Optional.of(model));
    show(findings);
  }

  /** Shows finished results. */
  void show(Findings findings) {
    status().show(findings.sign(), file.getFileName() + ": " + findings.headline());
    showTables(findings.sheets(), findings.warnings());
  }

  /** Shows some tables, and leaves the status line as it is. */
  final void showTables(List<Sheet> sheets, List<Sheet.Row> notes) {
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
    table.show(shown < 0 ? new Sheet("", List.of(), List.of()) : sheets.get(shown));
    warnings.show(new Sheet("", NO_HEADINGS, notes));
    ((GridData) warnings.control().getLayoutData()).heightHint =
        Math.min(notes.size(), WARNINGS_IN_SIGHT) * warnings.control().getItemHeight();
    Banner.setShown(warnings.control(), !notes.isEmpty());
  }

  private void failed(Trouble trouble) {
    // The error may be one that keeps the analysis from telling what is seen at power-on.
    Optional<Links> links =
        model()
            .map(
                model -> {
                  Problem problem = model.problem();
                  var plain = new Observer(problem.plant(), problem.view(), Optional.of(List.of()));
                  return links(model, plain);
                });
    List<Sheet.Row> rows =
        trouble.diagnostics().stream().map(found -> Links.diagnostic(found, links)).toList();
    String message = rows.isEmpty() ? trouble.message() : "no results, because of these errors";
    status().show(trouble.sign(), file.getFileName() + ": " + message, "Run Again", this::again);
    showTables(List.of(new Sheet("", NO_HEADINGS, rows)), List.of());
  }

  private void empty() {
    work().discard();
    file = null;
    basedOn(Optional.empty());
    enable(again, false, "nothing has been analysed yet");
    status().show(Icon.NOTE, purpose);
    showTables(List.of(), List.of());
  }
}
