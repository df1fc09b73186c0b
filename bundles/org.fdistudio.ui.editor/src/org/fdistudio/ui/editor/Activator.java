package org.fdistudio.ui.editor;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Watches the files for as long as the bundle is in use. */
public final class Activator implements BundleActivator {
  static final String ID = "org.fdistudio.ui.editor";

  private final FileChanges changes = new FileChanges();

  @Override
  public void start(BundleContext context) {
    Models.addListener(Verdicts::changed);
    Models.addListener(Highlights::changed);
    Models.addListener(Validation.JOB::changed);
    changes.start();
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {
    changes.stop();
    Validation.JOB.cancel();
    Validation.JOB.join();
  }
}
