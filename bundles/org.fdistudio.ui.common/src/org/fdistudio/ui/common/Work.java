package org.fdistudio.ui.common;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.fdistudio.engine.Options;

/**
 * Background work for one view, one job at a time. A new job supersedes the last, whose results are
 * then discarded, and waits until that has stopped. Start and stop it on the UI thread, where its
 * results arrive too.
 */
public final class Work {
  /** Parsing and layout recurse deeper than a worker's stack allows. */
  private static final long STACK_BYTES = 256L << 20;

  private static final int REPORT_MILLIS = 250;

  /** What a job does, off the UI thread. */
  @FunctionalInterface
  public interface Task<T> {
    /** Does the work, with options that report its progress and let it be cancelled. */
    T run(Options options) throws IOException;
  }

  private final Control owner;
  private final Consumer<String> progress;
  private final Object turn = new Object();
  private Running<?> running;

  /** Takes the control with which the work ends. Its progress is not shown. */
  public Work(Control owner) {
    this(owner, text -> {});
  }

  /** Takes the control with which the work ends, and who is told how it is getting on. */
  public Work(Control owner, Consumer<String> progress) {
    this.owner = owner;
    this.progress = progress;
    owner.addListener(SWT.Dispose, event -> discard());
  }

  /** Starts a job. */
  public <T> void start(String name, Task<T> task, Consumer<T> done, Consumer<Trouble> failed) {
    startAfter(0, name, task, done, failed);
  }

  /** Starts a job after a pause, in which the user's next key or click may supersede it. */
  public <T> void startAfter(
      long millis, String name, Task<T> task, Consumer<T> done, Consumer<Trouble> failed) {
    discard();
    running = new Running<>(name, task, done, failed);
    running.schedule(millis);
    owner.getDisplay().timerExec(REPORT_MILLIS, running::report);
  }

  /** Tells whether a job is under way. */
  public boolean busy() {
    return running != null;
  }

  /** Asks the job to stop. What it has finished still arrives. */
  public void cancel() {
    if (running != null) {
      running.stopped = true;
    }
  }

  /** Stops the job, and ignores what comes of it. */
  public void discard() {
    if (running != null) {
      running.stopped = true;
      running.cancel();
      running = null;
    }
  }

  private final class Running<T> extends Job {
    private final Display display = owner.getDisplay();
    private final long started = System.nanoTime();
    private final Task<T> task;
    private final Consumer<T> done;
    private final Consumer<Trouble> failed;
    private volatile boolean stopped;
    private volatile String phase = "";

    Running(String name, Task<T> task, Consumer<T> done, Consumer<Trouble> failed) {
      super(name);
      setPriority(SHORT);
      this.task = task;
      this.done = done;
      this.failed = failed;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
      Options options =
          Options.DEFAULT.watchedBy(
              () -> stopped || monitor.isCanceled(),
              text -> {
                phase = text;
                monitor.subTask(text);
              });
      var result =
          new FutureTask<>(
              () -> {
                synchronized (turn) {
                  return task.run(options);
                }
              });
      var thread = new Thread(null, result, getName(), STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      try {
        T value = result.get();
        finish(() -> done.accept(value));
      } catch (ExecutionException e) {
        Trouble trouble = Trouble.of(e.getCause());
        finish(() -> failed.accept(trouble));
      } catch (InterruptedException e) {
        stopped = true;
        Thread.currentThread().interrupt();
      }
      return Status.OK_STATUS;
    }

    private void finish(Runnable delivery) {
      if (!display.isDisposed()) {
        display.asyncExec(
            () -> {
              if (equals(running)) {
                running = null;
                delivery.run();
              }
            });
      }
    }

    private void report() {
      if (equals(running)) {
        long seconds = Duration.ofNanos(System.nanoTime() - started).toSeconds();
        progress.accept((phase.isEmpty() ? getName() : phase) + " (" + seconds + " s)");
        display.timerExec(REPORT_MILLIS, this::report);
      }
    }
  }
}
