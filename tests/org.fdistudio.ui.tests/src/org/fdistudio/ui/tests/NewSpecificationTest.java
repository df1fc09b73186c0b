package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The wizard that drafts a specification. */
class NewSpecificationTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);

  @Test
  void automataAreComposedWithTheFaultsAndTheViewThatAreTicked() throws Exception {
    sandbox.file(
        "lamp.fsm",
        "2\n\nGood 0 2\nburn Burnt uc uo\nshine Good c o\n\nBurnt 0 1\ndark Burnt c o\n");
    sandbox.file("clock.fsm", "1\n\nOn 0 2\ntick On c o\ndrift On uc uo\n");
    start();
    bot.click("Next >");
    toggle("Faults:", "burn");
    toggle("Faults:", "dark");
    toggle("What is seen:", "dark");
    toggle("What is seen:", "tick");
    toggle("What is seen:", "drift");
    bot.screenshot("ticks");
    bot.click("Finish");
    bot.await("its editor", () -> bot.page().getActiveEditor() != null);
    assertEquals(
        """
        import "clock.fsm"
        import "lamp.fsm"

        fault burn
        hide tick
        observe drift

        // Each fault must be detected and told from the others, however late.
        alarm Isolated[f in faults] = FiniteDel(f)
        """,
        sandbox.project().getFile("spec.aslk").readString());
    bot.menu("FDI", "Check Diagnosability");
    results.row("Isolated[burn]", "trace (detected in some runs)");
  }

  @Test
  void anSmvModelGetsFaultsByTheirConditions() throws Exception {
    sandbox.file(
        "lamp.smv",
        """
        MODULE main
        VAR mode : {good, burnt};
        DEFINE lit := mode = good;
        INIT lit TRANS !lit -> !next(lit)
        """);
    start();
    bot.click("Next >");
    toggle("Faults:", "mode == burnt");
    toggle("What is seen:", "lit");
    bot.screenshot("smv-ticks");
    bot.click("Finish");
    bot.await("its editor", () -> bot.page().getActiveEditor() != null);
    bot.menu("FDI", "Check Diagnosability");
    results.row("Isolated[mode_burnt]", "system (always detected)");
  }

  @Test
  void aBrokenAutomatonIsNamedAndCanStillBeImported() throws Exception {
    sandbox.file("lamp.fsm", "1\n\nGood 0 1\nburn Nowhere uc uo\n");
    start();
    bot.click("Next >");
    bot.find("the error", Text.class, text -> text.getText().contains("lamp.fsm:4"));
    bot.click("Finish");
    bot.await("its editor", () -> bot.page().getActiveEditor() != null);
    assertEquals("import \"lamp.fsm\"\n", sandbox.project().getFile("spec.aslk").readString());
  }

  @Test
  void aVariantImportsTheTickedSpecificationAlone() throws Exception {
    sandbox.file("lamp.plant", "plant Lamp { fault burn  on burn }");
    sandbox.file("base.aslk", "import \"lamp.plant\"");
    start();
    toggle("Import:", sandbox.project().getName() + "/base.aslk");
    bot.click("Finish");
    bot.await("its editor", () -> bot.page().getActiveEditor() != null);
    assertEquals("import \"base.aslk\"\n", sandbox.project().getFile("spec.aslk").readString());
  }

  private void start() throws CoreException {
    bot.ui(
        () -> {
          IWorkbenchWizard wizard =
              PlatformUI.getWorkbench()
                  .getNewWizardRegistry()
                  .findWizard("org.fdistudio.ui.editor.newSpecification")
                  .createWizard();
          wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(sandbox.project()));
          var dialog = new WizardDialog(bot.window().getShell(), wizard);
          dialog.setBlockOnOpen(false);
          return dialog.open();
        });
  }

  private void toggle(String list, String name) throws InterruptedException {
    Label title =
        bot.find(list, Label.class, label -> label.getText().replace("&", "").equals(list));
    Table table =
        bot.find(
            name,
            Table.class,
            t -> t.getParent().equals(title.getParent()) && t.getItemCount() > 0);
    bot.ui(
        () -> {
          TableItem item =
              Arrays.stream(table.getItems())
                  .filter(i -> i.getText().equals(name))
                  .findFirst()
                  .orElseThrow();
          item.setChecked(!item.getChecked());
          var event = new Event();
          event.item = item;
          event.detail = SWT.CHECK;
          table.notifyListeners(SWT.Selection, event);
          return null;
        });
  }
}
