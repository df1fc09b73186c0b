package org.fdistudio.ui.common;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Hands work to the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** Runs an action soon, in the order of the calls, unless the workbench is gone by then. */
  public static void run(Runnable action) {
    if (PlatformUI.isWorkbenchRunning()) {
      Display display = PlatformUI.getWorkbench().getDisplay();
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                action.run();
              }
            });
      }
    }
  }
}
