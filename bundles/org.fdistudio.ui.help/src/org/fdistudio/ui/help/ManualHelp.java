package org.fdistudio.ui.help;

import java.util.stream.Stream;
import org.eclipse.help.IContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.help.AbstractHelpUI;

/** Answers every request for help in the workbench with the manual. */
public final class ManualHelp extends AbstractHelpUI {
  private final Manual manual = new Manual();

  @Override
  public void displayHelp() {
    displayHelpResource(Manual.START);
  }

  @Override
  public void displayHelpResource(String address) {
    window().read(address);
  }

  @Override
  public void displayDynamicHelp() {
    Shell asking = asking();
    if (!(asking.getData() instanceof ManualWindow)) {
      displayHelpResource(Topics.of(asking));
    }
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    displayDynamicHelp();
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }

  @Override
  public void displaySearch() {
    search("");
  }

  @Override
  public void search(String words) {
    window().search(words);
  }

  private static Shell asking() {
    Shell active = Display.getCurrent().getActiveShell();
    return active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
  }

  /** Opens the window of the shell that asks, or brings it to the front. */
  private ManualWindow window() {
    Shell asking = asking();
    ManualWindow window =
        Stream.concat(Stream.of(asking), Stream.of(asking.getShells()))
            .map(Shell::getData)
            .filter(ManualWindow.class::isInstance)
            .map(ManualWindow.class::cast)
            .findFirst()
            .orElseGet(() -> new ManualWindow(asking, manual));
    window.open();
    return window;
  }
}
