package org.fdistudio.ui.editor;

import org.fdistudio.ui.common.Models;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Keeps problems and marks up to date for as long as the bundle is in use. */
public final class Activator implements BundleActivator {
  static final String ID = "org.fdistudio.ui.editor";

  @Override
  public void start(BundleContext context) {
    Models.addListener(Verdicts::changed);
    Models.addListener(RunErrors::changed);
    Models.addListener(Highlights::changed);
    Models.addListener(LiveValidation.JOB::changed);
  }

  @Override
  public void stop(BundleContext context) throws InterruptedException {

    LiveValidation.JOB.cancel();
    LiveValidation.JOB.join();
  }
}
