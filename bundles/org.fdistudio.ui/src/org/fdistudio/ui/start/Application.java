package org.fdistudio.ui.start;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Eclipse's IDE, unless a workbench is open on this workspace already and takes over. */
public final class Application implements IApplication {
  private static final String IDE = "org.eclipse.ui.ide.workbench";

  private volatile IApplication ide;

  @Override
  public Object start(IApplicationContext context) throws Exception {
    if (Handover.toOpenWorkbench(System.getProperty("fdi.open", ""))) {
      System.out.println("Opened in the workbench that is already running.");
      return EXIT_OK;
    }
    IConfigurationElement declared =
        Platform.getExtensionRegistry()
            .getExtension(Platform.PI_RUNTIME, Platform.PT_APPLICATIONS, IDE)
            .getConfigurationElements()[0];
    ide = (IApplication) declared.createExecutableExtension("run");
    return ide.start(context);
  }

  @Override
  public void stop() {
    if (ide != null) {
      ide.stop();
    }
  }
}
