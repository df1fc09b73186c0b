package org.fdistudio.ui.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.codegen.DiagnoserFiles.Form;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.analysis.Synthesis;
import org.fdistudio.tasks.analysis.SynthesizeTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.diagram.DiagnoserView;
import org.fdistudio.ui.pair.Evidence;
import org.fdistudio.ui.pair.PairView;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.words.VerdictWords;
import org.osgi.framework.FrameworkUtil;

/** Asks for the diagnoser's form and file, synthesizes it, and opens it. */
final class SynthesizeDialog extends TaskDialog {
  /** A larger file would keep the editor busy for long, so it is only written. */
  private static final long LARGEST_OPENED = 4L << 20;

  private static final List<Form> FORMS = List.of(Form.values());

  private record Attempt(Snapshot model, Result<Synthesis> result) {}

  private final IWorkbenchPage page;
  private final Path model;
  private final IDialogSettings remembered =
      PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass())).getDialogSettings();
  private Combo form;
  private FileField file;
  private Button testVectors;
  private Button withPlant;
  private Text javaPackage;
  private Text cPrefix;
  private boolean relax;

  SynthesizeDialog(IWorkbenchPage page, Path model) {
    super(page, "Synthesize FDI", "Synthesize");
    this.page = page;
    this.model = model;
  }

  @Override
  protected void createFields(Composite parent) {
    addText(parent, "Writes the minimal diagnoser for " + model.getFileName() + ".");
    new Label(parent, SWT.NONE).setText("F&orm:");
    form = new Combo(parent, SWT.READ_ONLY);
    FORMS.forEach(each -> form.add(each.title() + " (" + each.ending() + ")"));
    GridDataFactory.fillDefaults().span(2, 1).applyTo(form);
    file = new FileField(parent, "&File:", model.getParent(), SWT.SAVE);
    javaPackage = field(parent, "Java &package:", "javaPackage", "none");
    cPrefix = field(parent, "&C prefix:", "cPrefix " + model, "the file's name");
    testVectors = option(parent, "With C, a &test harness that covers every transition", "vectors");
    withPlant = option(parent, "With SMV, the plant and each alarm's &LTL formulas", "plant");

    String stem = FileField.stem(model.getFileName().toString());
    file.set(recall("file " + model, stem + "-diagnoser" + recall("ending", Form.PLANT.ending())));
    file.onChange(this::fileChanged);
    form.addListener(
        SWT.Selection,
        event ->
            file.set(FileField.stem(file.text()) + FORMS.get(form.getSelectionIndex()).ending()));
    fileChanged();
  }

  @Override
  protected void perform() {
    Path target = file.path();
    Form chosen = Form.of(target);
    remembered.put("file " + model, file.text());
    remembered.put("ending", chosen.ending());
    remembered.put("javaPackage", javaPackage.getText());
    remembered.put("cPrefix " + model, cPrefix.getText());
    remembered.put("vectors", testVectors.getSelection());
    remembered.put("plant", withPlant.getSelection());
    var extras =
        new Extras(
            chosen == Form.C && testVectors.getSelection(),
            chosen == Form.SMV && withPlant.getSelection(),
            chosen == Form.JAVA ? javaPackage.getText().strip() : "",
            chosen == Form.C ? cPrefix.getText().strip() : "");
    boolean relaxed = relax;
    start(
        "Synthesizing",
        options -> synthesize(target, extras, relaxed, options),
        attempt -> {
          relax = false;
          if (attempt.result().found().diagnoser().isPresent()) {
            showResult(attempt.model(), attempt.result());
          } else {
            explain(attempt.model(), attempt.result());
          }
        });
  }

  private Attempt synthesize(Path target, Extras extras, boolean relaxed, Options options)
      throws IOException {
    Snapshot loaded = Snapshot.load(model, List.of()).withPlant();
    OutputFiles output = output(loaded.problem(), options);
    Result<Synthesis> result =
        SynthesizeTask.run(loaded.study(), target, extras, relaxed, output, options);
    for (Path written : result.found().files()) {
      Views.refresh(written);
    }
    return new Attempt(loaded, result);
  }

  private void explain(Snapshot loaded, Result<Synthesis> result) {

    List<Sheet.Row> rows = new ArrayList<>();
    for (Outcome.Decided outcome : result.found().unrealizable()) {
      Runnable showPair =
          () -> {
            close();
            PairView.open(
                page,
                loaded,
                () -> Evidence.of(loaded.problem(), loaded.study().observer(), outcome),
                () -> Commands.run(page, "check", Optional.of(model)));
          };
      rows.add(
          Sheet.Row.of(
              outcome.alarm().source(),
              Sheet.Cell.of(Icon.FAILS, outcome.alarm().name()),
              Sheet.Cell.of(VerdictWords.found(loaded.study().observer(), outcome)),
              Sheet.Cell.of("Show why").linkedTo(showPair)));
    }
    list(new Sheet("", List.of("Not realizable", "Found", ""), rows), result.warnings());
    say(
        Icon.FAILS,
        "Nothing was written: no diagnoser detects every occurrence. As trace, an alarm is raised"
            + " wherever the observations allow.",
        "Treat as trace",
        () -> {
          relax = true;
          okPressed();
        });
  }

  private void showResult(Snapshot loaded, Result<Synthesis> result) {
    Synthesis written = result.found();
    if (result.warnings().isEmpty()) {
      close();
    }
    Path first = written.files().get(0);
    if (first.toFile().length() <= LARGEST_OPENED) {
      Views.open(first);
    }
    Views.show(
        page,
        DiagnoserView.ID,
        DiagnoserView.class,
        view -> {
          view.show(
              written.diagnoser().orElseThrow(),
              written.unrealizable(),
              loaded.versions(),
              () -> new SynthesizeDialog(page, model).open());
          view.getViewSite().getActionBars().getStatusLineManager().setMessage(result.summary());
        });
    if (!result.warnings().isEmpty()) {
      conclude(result, result.headline() + ".", "", () -> {});
    }
  }

  /** The file's ending picks the form, as on the command line. */
  private void fileChanged() {

    String name = file.text().toLowerCase(Locale.ROOT);
    Form chosen =
        FORMS.stream().filter(f -> name.endsWith(f.ending())).findFirst().orElse(Form.PLANT);
    form.select(FORMS.indexOf(chosen));
    javaPackage.setEnabled(chosen == Form.JAVA);
    cPrefix.setEnabled(chosen == Form.C);
    testVectors.setEnabled(chosen == Form.C);
    withPlant.setEnabled(chosen == Form.SMV);
  }

  private Text field(Composite parent, String label, String key, String ifEmpty) {
    new Label(parent, SWT.NONE).setText(label);
    var text = new Text(parent, SWT.BORDER);
    text.setText(recall(key, ""));
    text.setMessage(ifEmpty);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(text);
    return text;
  }

  private Button option(Composite parent, String label, String key) {
    var button = new Button(parent, SWT.CHECK);
    button.setText(label);
    button.setSelection(remembered.getBoolean(key));
    GridDataFactory.swtDefaults().span(3, 1).applyTo(button);
    return button;
  }

  private String recall(String key, String otherwise) {
    return Objects.requireNonNullElse(remembered.get(key), otherwise);
  }
}
