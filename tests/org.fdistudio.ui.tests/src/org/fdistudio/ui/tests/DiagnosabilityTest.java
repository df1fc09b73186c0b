package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.engine.Options;
import org.fdistudio.lang.edit.Drafts;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Witness;
import org.fdistudio.tasks.analysis.CheckTask;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.ui.check.DiagnosabilityView;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.editor.Verdicts;
import org.fdistudio.ui.pair.PairView;
import org.fdistudio.ui.parts.CurrentModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The Diagnosability view: what it follows, what it warns of, and when it is out of date. */
class DiagnosabilityTest {
  private static final String CHECK = "Check Diagnosability";

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void editingAnImportMakesResultsStaleAndSavingChecksAgain() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    bot.view(DiagnosabilityView.ID);
    bot.open(project.getFile("used.aslk"));
    results.row("Burnt", "yes", "system (always detected)", "unbounded");

    ITextEditor plant = bot.open(project.getFile("model.plant"));
    bot.ui(
        () -> {
          IDocument text = Bot.document(plant);
          text.set(text.get().replace("powered and Good", "Good"));
          return null;
        });
    results.line("Out of date");
    results.row("Burnt", "unbounded");
    bot.ui(() -> bot.page().saveEditor(plant, false));
    results.row("Burnt", "0 steps");
    results.noLine("Out of date");
    assertTrue(results.line("1 of 1 alarm").startsWith("used.aslk"));
  }

  @Test
  void deadlockIsAWarningWithItsRun() throws Exception {
    String plant =
        "plant P { observable go fault f initial state A { on go -> B } state B { on f -> C } state C }";
    results.run(sandbox.file("stuck.plant", plant), CHECK);
    results.open("f", "no", "Silent run");
    assertTrue(results.line("falls silent").contains("deadlock"));
    bot.view(DiagnosabilityView.ID);
    results.open("", "Show the run");
    var pair = (PairView) bot.view(PairView.ID);
    bot.await("the run's end", () -> pair.selection().startsWith("Run, step 2: f"));
  }

  @Test
  void rangeErrorComesWithItsRun() throws Exception {
    String plant = "plant P { observable up fault f var x: 0..2 = 0 on up do x := x + 1 on f }";
    results.run(sandbox.file("over.plant", plant), CHECK);
    results.line("no results, because of these errors");
    results.open("", "Show the run", "over.plant:1");
    var pair = (PairView) bot.view(PairView.ID);
    bot.await("the run's end", () -> pair.selection().contains("x: 1 → 2"));
  }

  @Test
  void rangeErrorIsMarkedInTheTextUntilThatChanges() throws Exception {
    String plant = "plant P { observable up fault f var x: 0..2 = 0 on up do x := x + 1 on f }";
    ITextEditor editor = results.run(sandbox.file("over.plant", plant), CHECK);
    String error = "org.eclipse.ui.workbench.texteditor.error";
    bot.await("the mark", () -> Results.marked(editor, error).toString().contains("x + 1"));
    results.append(editor, " ");
    bot.await("the mark to go", () -> Results.marked(editor, error).isEmpty());
  }

  @Test
  void requirementsWithNoPlantGetNoVerdictButCanBeValidated() throws Exception {
    results.run(sandbox.file("new.aslk", Drafts.requirements()), CHECK);
    results.line("new.aslk: this specification imports no plant");
    bot.click("Validate It");
    results.row("expect Failure possible", "holds");
  }

  @Test
  void checkingAgainKeepsTheVerdictsThatAnEditLeavesAlone() throws Exception {
    IFile file = sandbox.copy("examples/light-bulb").getFile("spec.aslk");
    Path path = file.getLocation().toPath();
    ITextEditor editor = results.run(file, CHECK);
    results.line("3 of 3 alarms");
    Witness first = Snapshot.of(path).study().decided().get("Burnt").witness().orElseThrow();

    results.append(editor, "alarm Soon = BoundDel(bulb.burn, 2)\n");
    bot.menu("FDI", CHECK);
    results.line("3 of 4 alarms");
    assertSame(first, Snapshot.of(path).study().decided().get("Burnt").witness().orElseThrow());

    results.append(editor, "assume always eventually switch.press\n");
    bot.menu("FDI", CHECK);
    results.row("Burnt", "system (always detected)", "unbounded");
  }

  @Test
  void theVerdictOfAVariantIsNotThatOfTheSpecificationThatItImports() throws Exception {
    IFile base = sandbox.copy("examples/light-bulb").getFile("spec.aslk");
    IFile variant = sandbox.file("blind.aslk", "import \"spec.aslk\"\nhide bulb.lit\n");
    results.run(base, CHECK);
    results.line("3 of 3 alarms");
    results.run(variant, CHECK);
    results.line("blind.aslk: ");
    bot.await("the variant's verdict", () -> lastVerdict(variant).contains("never"));
    assertTrue(lastVerdict(base).contains("trace"), lastVerdict(base));
  }

  private static String lastVerdict(IFile file) {
    Problem problem = Snapshot.of(file.getLocation().toPath()).study().problem();
    return Verdicts.last(problem, problem.alarm("Burnt").orElseThrow()).orElse("");
  }

  @Test
  void theCheckedSpecificationIsStillCurrentWhenItsEditorIsOnlyATab() throws Exception {
    IProject project = sandbox.copy("examples/light-bulb");
    IFile specification = project.getFile("used.aslk");
    results.run(specification, CHECK);
    results.line("used.aslk: 1 of 1");
    String stored =
        Files.readString(
            Platform.getLocation()
                .append(
                    ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.fdistudio.ui.prefs")
                .toPath());
    assertTrue(stored.contains("used.aslk"));

    // A restart creates the editor in front, and leaves the others as tabs.
    Optional<Path> current =
        bot.ui(
            () -> {
              bot.page().closeAllEditors(false);
              IEditorInput[] files = {
                new FileEditorInput(project.getFile("model.plant")),
                new FileEditorInput(specification)
              };
              String[] editors = {
                "org.fdistudio.ui.editor.plant", "org.fdistudio.ui.editor.specification"
              };
              assertNull(
                  bot.page()
                      .openEditors(files, editors, IWorkbenchPage.MATCH_NONE)[1]
                      .getEditor(false));
              return CurrentModel.of(bot.page());
            });
    assertEquals(Models.path(specification), current);
  }

  @Test
  void aFaultThatLooksLikeAnotherIsNotCalledUndetected() throws Exception {
    String plant =
        "plant P { fault f, g sensor red = Bad observable tick on tick initial state Good { on f, g -> Bad } state Bad }";
    results.run(sandbox.file("alike.plant", plant), CHECK);
    results.row("f", "never (may look like g)");
  }

  @Test
  void checkingAfterACancelDecidesOnlyTheRest() throws Exception {
    IFile file = sandbox.copy("examples/battery-sensor").getFile("paper.aslk");
    Study study = Snapshot.of(file.getLocation().toPath()).study();
    Options untilTheFirst = Options.DEFAULT.watchedBy(() -> !study.decided().isEmpty(), text -> {});
    CheckTask.run(study, outcome -> {}, untilTheFirst);
    Map<String, Outcome.Decided> first = Map.copyOf(study.decided());
    assertFalse(first.isEmpty());

    results.run(file, CHECK);
    results.line("paper.aslk: 6 of 7 alarms realizable");
    assertEquals(7, study.decided().size());
    first.forEach((name, outcome) -> assertSame(outcome, study.decided().get(name)));
  }
}
