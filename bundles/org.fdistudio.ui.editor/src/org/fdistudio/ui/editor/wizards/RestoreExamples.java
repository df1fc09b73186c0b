package org.fdistudio.ui.editor.wizards;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.fdistudio.ui.editor.Examples;

/** Puts the examples back as they were shipped, after asking. */
public final class RestoreExamples extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    boolean agreed =
        !Examples.project().exists()
            || MessageDialog.openConfirm(
                HandlerUtil.getActiveShell(event),
                "Restore Examples",
                "Put every example back as it was shipped?\n\n"
                    + "Files that you added stay. Your saved changes go to the local history.");
    if (agreed) {
      try {
        IProject project = Examples.restore();
        BasicNewResourceWizard.selectAndReveal(
            project, HandlerUtil.getActiveWorkbenchWindow(event));
      } catch (CoreException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }
    return null;
  }
}
