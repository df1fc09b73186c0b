package org.fdistudio.ui.diagram;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;

/** Does one kind of work for a view, off the UI thread. A new request supersedes the one before. */
final class Background {
  /** Takes what says that it is cancelled, and returns what the UI thread is to do next. */
  interface Work {
    Runnable run(BooleanSupplier cancelled);
  }

  /** Keeps a request waiting until the one that it supersedes has stopped. */
  private static final class OneAtATime implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule other) {
      return equals(other);
    }

    @Override
    public boolean isConflicting(ISchedulingRule other) {
      return equals(other);
    }
  }

  private final String name;
  private final Display display;
  private final Consumer<String> failed;
  private final ISchedulingRule rule = new OneAtATime();
  private Optional<Job> job = Optional.empty();
  private int requests;

  /** Works until a control is disposed of; {@code failed} hears why a request came to nothing. */
  Background(String name, Control owner, Consumer<String> failed) {
    this.name = name;
    this.display = owner.getDisplay();
    this.failed = failed;
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  void request(long delayMillis, Work work) {
    cancel();
    int request = requests;
    Job next =
        Job.create(
            name,
            monitor -> {
              deliver(request, attempt(work, monitor));
              return Status.OK_STATUS;
            });
    next.setRule(rule);
    next.setPriority(Job.SHORT);
    next.schedule(delayMillis);
    job = Optional.of(next);
  }

  void cancel() {
    requests++;
    job.ifPresent(Job::cancel);
  }

  private void deliver(int request, Runnable result) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (request == requests) {
              result.run();
            }
          });
    }
  }

  private Runnable attempt(Work work, IProgressMonitor monitor) {
    try {
      return work.run(monitor::isCanceled);
    } catch (InputException | LimitException e) {
      return () -> failed.accept(e.getMessage());
    } catch (OutOfMemoryError | StackOverflowError e) {
      return () -> failed.accept("there is not enough memory");
    } catch (RuntimeException e) {
      ILog.of(Background.class).error(name + " failed", e);
      return () -> failed.accept("FDI Studio failed; the Error Log has the details");
    }
  }
}
