package org.fdistudio.ui.common;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** Calls back when the parts of a page change, for as long as a control lives. */
public final class PartEvents implements IPartListener2 {
  private final Control owner;
  private final Runnable callback;
  private boolean pending;

  private PartEvents(Control owner, Runnable callback) {
    this.owner = owner;
    this.callback = callback;
  }

  /** Calls back soon, and then whenever another part has come to the front or has been closed. */
  public static void watch(IWorkbenchPage page, Control owner, Runnable callback) {
    var events = new PartEvents(owner, callback);
    page.addPartListener(events);
    owner.addListener(SWT.Dispose, event -> page.removePartListener(events));
    events.changed();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    changed();
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    changed();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    changed();
  }

  @Override
  public void partInputChanged(IWorkbenchPartReference part) {
    changed();
  }

  /** Waits for the page to settle: the events come in bursts, and in the midst of a change. */
  private void changed() {
    if (!pending) {
      pending = true;
      owner
          .getDisplay()
          .asyncExec(
              () -> {
                pending = false;
                if (!owner.isDisposed() && !PlatformUI.getWorkbench().isClosing()) {
                  callback.run();
                }
              });
    }
  }
}
