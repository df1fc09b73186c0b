package org.fdistudio.ui.editor;

import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.fdistudio.lang.edit.Rename;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Symbol;

/** Asks for the new name, and offers a preview. */
final class RenameWizard extends RefactoringWizard {
  private final RenameRefactoring refactoring;
  private final Symbol symbol;
  private final String typed;

  private RenameWizard(RenameRefactoring refactoring, Symbol symbol, String typed) {
    super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
    this.refactoring = refactoring;
    this.symbol = symbol;
    this.typed = typed;
    setDefaultPageTitle(title(symbol));
  }

  static void open(ModelEditor editor, String typed) {
    Document document = editor.read();
    int caret = editor.selection().start();
    Symbol symbol = Rename.subject(document, caret).symbol();
    var wizard = new RenameWizard(new RenameRefactoring(document, caret), symbol, typed);
    try {
      new RefactoringWizardOpenOperation(wizard).run(editor.getSite().getShell(), title(symbol));
    } catch (InterruptedException cancelled) {
      editor.tell("Nothing was renamed.");
    }
  }

  private static String title(Symbol symbol) {
    return "Rename " + symbol.kind();
  }

  /** The page of a refusal stays incomplete, which must not keep another name from being tried. */
  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage().isPageComplete();
  }

  @Override
  protected void addUserInputPages() {
    addPage(
        new UserInputWizardPage("name") {
          @Override
          public void createControl(Composite parent) {
            var area = new Composite(parent, SWT.NONE);
            area.setLayout(new GridLayout(2, false));
            new Label(area, SWT.NONE).setText("New &name:");
            var name = new Text(area, SWT.BORDER);
            name.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));

            name.addModifyListener(
                event -> {
                  refactoring.setNewName(name.getText());
                  setPageComplete(
                      !name.getText().isBlank() && !name.getText().equals(symbol.name()));
                });
            name.setText(typed);
            name.selectAll();
            setControl(area);
          }
        });
  }
}
