package org.fdistudio.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.codegen.DiagnoserFiles.Form;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.tasks.analysis.Approach;
import org.fdistudio.tasks.analysis.CompileTask;
import org.fdistudio.ui.parts.FileField;
import org.osgi.framework.FrameworkUtil;

/** The fields of the Synthesize dialog. Those that the file's ending has no use for are off. */
final class SynthesisFields {
  private static final List<Form> FORMS = List.of(Form.values());
  private static final List<Core> CORES = List.of(Core.values());

  private enum Core {
    TABLE("Table: the minimal diagnoser"),
    TRACKER("Tracker: the same verdicts with no table"),
    HAND_WRITTEN("Hand-written diagnoser, once it verifies");

    private final String title;

    Core(String title) {
      this.title = title;
    }
  }

  /**
   * What the fields ask for.
   *
   * @param given a hand-written diagnoser, in place of the approach
   */
  record Request(Path file, Extras extras, Approach approach, Optional<Path> given) {}

  private final IDialogSettings remembered =
      PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(getClass())).getDialogSettings();
  private final Path model;
  private final Combo form;
  private final FileField file;
  private final Combo core;
  private final Text capacity;
  private final FileField given;
  private final Text javaPackage;
  private final Text cPrefix;
  private final Button resync;
  private final Button testVectors;
  private final Button withPlant;
  private boolean diagnosersOffered;

  /** Adds them to a grid of three columns. */
  SynthesisFields(Composite parent, Path model) {
    this.model = model;
    form = choice(parent, "F&orm:");
    FORMS.forEach(each -> form.add(each.title() + " (" + each.ending() + ")"));
    form.add("Limit checks of a hand-written diagnoser (" + CompileTask.LIMIT_CHECKS + ")");
    file = new FileField(parent, "&File:", model.getParent(), SWT.SAVE);
    core = choice(parent, "Co&de:");
    CORES.forEach(each -> core.add(each.title));
    core.select(CORES.indexOf(Core.valueOf(recall("core " + model, Core.TABLE.name()))));
    capacity =
        field(parent, "Tracker's c&apacity:", "capacity " + model, "the bound that is proved");
    given = new FileField(parent, "&Hand-written:", model.getParent(), SWT.OPEN);
    given.set(recall("given " + model, ""));
    javaPackage = field(parent, "Java &package:", "javaPackage", "none");
    cPrefix = field(parent, "&C prefix:", "cPrefix " + model, "the file's name");
    resync =
        option(
            parent,
            "With C or Java, &restart after a reboot or an unexpected observation",
            "resync " + model);
    testVectors = option(parent, "With C, a &test harness", "vectors");
    withPlant = option(parent, "With SMV, the plant and each alarm's &LTL formulas", "plant");

    String stem = FileField.stem(model.getFileName().toString());
    file.set(recall("file " + model, stem + "-diagnoser" + recall("ending", Form.PLANT.ending())));
    file.onChange(this::update);
    core.addListener(SWT.Selection, event -> update());
    form.addListener(
        SWT.Selection,
        event ->
            setEnding(
                form.getSelectionIndex() < FORMS.size()
                    ? FORMS.get(form.getSelectionIndex()).ending()
                    : CompileTask.LIMIT_CHECKS));
    update();
  }

  /** Reads the fields, and remembers them. */
  Request request(boolean relax) {
    Path target = file.path();
    if (!CompileTask.isLimitChecks(file.text())) {
      remembered.put("ending", Form.of(target).ending());
    }
    remembered.put("file " + model, file.text());
    remembered.put("core " + model, CORES.get(core.getSelectionIndex()).name());
    remembered.put("capacity " + model, capacity.getText());
    remembered.put("given " + model, given.text());
    remembered.put("javaPackage", javaPackage.getText());
    remembered.put("cPrefix " + model, cPrefix.getText());
    remembered.put("resync " + model, resync.getSelection());
    remembered.put("vectors", testVectors.getSelection());
    remembered.put("plant", withPlant.getSelection());
    return new Request(
        target,
        new Extras(isOn(testVectors), isOn(withPlant), text(javaPackage), text(cPrefix)),
        new Approach(
            relax,
            core() == Core.TRACKER ? Approach.Core.TRACKER : Approach.Core.TABLE,
            isOn(resync),
            capacity()),
        core() == Core.HAND_WRITTEN ? Optional.of(given.path()) : Optional.empty());
  }

  /** Asks for a tracker, in C unless the file is Java. */
  void chooseTracker() {
    core.select(CORES.indexOf(Core.TRACKER));
    setEnding(Form.find(file.text()).filter(Form::isCode).orElse(Form.C).ending());
    update();
  }

  private void setEnding(String ending) {
    file.set(FileField.stem(file.text()) + ending);
  }

  private Core core() {
    if (CompileTask.isLimitChecks(file.text())) {
      return Core.HAND_WRITTEN;
    }
    return core.getEnabled() ? CORES.get(core.getSelectionIndex()) : Core.TABLE;
  }

  private OptionalInt capacity() {
    String number = text(capacity);
    if (number.isEmpty()) {
      return OptionalInt.empty();
    } else if (!number.matches("[1-9][0-9]{0,8}")
        || Integer.parseInt(number) > Approach.MOST_STATES) {
      throw new InputException(
          "usage",
          Source.NONE,
          String.format(
              Locale.ROOT, "The capacity is a number from 1 to %,d.", Approach.MOST_STATES));
    }
    return OptionalInt.of(Integer.parseInt(number));
  }

  /** The file's ending picks the form, as on the command line. */
  private void update() {
    Form chosen = Form.find(file.text()).orElse(Form.PLANT);
    form.select(CompileTask.isLimitChecks(file.text()) ? FORMS.size() : FORMS.indexOf(chosen));
    core.setEnabled(chosen.isCode());
    capacity.setEnabled(core() == Core.TRACKER);
    given.setEnabled(core() == Core.HAND_WRITTEN);
    resync.setEnabled(chosen.isCode() && core() != Core.HAND_WRITTEN);
    javaPackage.setEnabled(chosen == Form.JAVA);
    cPrefix.setEnabled(chosen == Form.C);
    testVectors.setEnabled(chosen == Form.C);
    withPlant.setEnabled(chosen == Form.SMV);
    // Finding them reads the folder's files.
    if (core() == Core.HAND_WRITTEN && !diagnosersOffered) {
      diagnosersOffered = true;
      given.offer(FileField::holdsDiagnoser);
    }
  }

  private static boolean isOn(Button option) {
    return option.getEnabled() && option.getSelection();
  }

  private static String text(Text field) {
    return field.getEnabled() ? field.getText().strip() : "";
  }

  private static Combo choice(Composite parent, String label) {
    new Label(parent, SWT.NONE).setText(label);
    var combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
    return combo;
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
