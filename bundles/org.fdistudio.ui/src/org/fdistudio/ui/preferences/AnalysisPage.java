package org.fdistudio.ui.preferences;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.fdistudio.engine.Options.Engine;
import org.fdistudio.ui.common.Settings;

/** When and by which engine models are checked, and how long an analysis may take. */
public final class AnalysisPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int MOST_SECONDS = 1_000_000;

  /** Called by the workbench. */
  public AnalysisPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Settings.store());
    setDescription(
        "At a time limit, what is decided stays and the rest is undecided. 0 sets no limit.");
  }

  @Override
  protected void createFieldEditors() {
    addSeconds(Settings.TIME_LIMIT, "&Time limit of a command, in seconds:");
    addSeconds(Settings.AUTOMATIC_TIME_LIMIT, "Time &limit of an automatic check, in seconds:");
    addField(
        new BooleanFieldEditor(
            Settings.CHECK_ON_OPEN,
            "Check a model when it comes to the &front",
            getFieldEditorParent()));
    addField(
        new BooleanFieldEditor(
            Settings.CHECK_ON_SAVE,
            "Check again on &saving, if the last check was quick",
            getFieldEditorParent()));
    addField(
        new RadioGroupFieldEditor(
            Settings.ENGINE,
            "Engine that checks diagnosability",
            1,
            new String[][] {
              {"A&utomatic", Engine.AUTO.name()},
              {"&Explicit: lists states", Engine.EXPLICIT.name()},
              {"S&ymbolic: decision diagrams", Engine.SYMBOLIC.name()},
              {"SAT: searches sh&ort runs, and may leave alarms open", Engine.SAT.name()}
            },
            getFieldEditorParent(),
            true));
  }

  private void addSeconds(String key, String label) {
    var field = new IntegerFieldEditor(key, label, getFieldEditorParent());
    field.setValidRange(0, MOST_SECONDS);
    field.setErrorMessage("Give a whole number of seconds, up to a million.");
    addField(field);
  }
}
