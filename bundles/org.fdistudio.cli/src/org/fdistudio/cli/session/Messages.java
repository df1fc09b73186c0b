package org.fdistudio.cli.session;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.cli.text.Excerpts;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.cli.text.PairText;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.tasks.output.OutputFiles;

/** Standard error: errors and warnings with their source lines and runs, and progress. */
public final class Messages {
  private static final int MOST_SHOWN = 25;
  private static final Duration FIRST_PROGRESS = Duration.ofSeconds(1);
  private static final Duration LIVE_PAUSE = Duration.ofMillis(200);
  private static final int LOGGED_PAUSE_FRACTION = 2;

  private final ProcessContext environment;
  private final Output err;
  private final Excerpts excerpts = new Excerpts();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private Optional<Problem> problem = Optional.empty();
  private Duration nextProgress = FIRST_PROGRESS;
  private boolean progressShown;

  Messages(ProcessContext environment) {
    this.environment = environment;
    this.err = new Output(environment.err(), false);
  }

  /** Names the problem whose runs the diagnostics carry. */
  public synchronized void about(Problem loaded) {
    problem = Optional.of(loaded);
  }

  /** Returns the warnings that have been reported. */
  public synchronized List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** Prints errors and then warnings, each warning once. */
  public synchronized void report(List<Diagnostic> diagnostics) {
    clearProgress();
    List<Diagnostic> fresh =
        new ArrayList<>(diagnostics.stream().filter(Diagnostic::isError).toList());
    for (Diagnostic diagnostic : diagnostics) {
      if (!diagnostic.isError() && warnings.add(diagnostic)) {
        fresh.add(diagnostic);
      }
    }
    fresh.stream().limit(MOST_SHOWN).forEach(this::print);
    if (fresh.size() > MOST_SHOWN) {
      err.line("fdi: and " + (fresh.size() - MOST_SHOWN) + " more");
    }
    err.flush();
  }

  /** Prints an error that belongs to no file. */
  public void error(String message) {
    report(List.of(Diagnostic.error("usage", Source.NONE, message)));
  }

  /** Prints lines as they are. */
  public synchronized void lines(List<String> lines) {
    clearProgress();
    err.lines(lines);
    err.flush();
  }

  synchronized void internalError(Throwable failure, boolean withTrace) {
    error("internal error: " + failure);
    if (withTrace) {
      failure.printStackTrace(new PrintWriter(err));
    } else {
      err.line("  This is a fault of FDI Studio. To report it, run again with --stack-trace.");
    }
    err.flush();
  }

  /** Shows what is being done: on a terminal in one line, and in a log ever more rarely. */
  synchronized void progress(String activity, Duration elapsed) {
    if (activity.isEmpty()) {
      clearProgress();
    } else if (elapsed.compareTo(nextProgress) >= 0) {
      String text = Layout.printable("[" + elapsed.toSeconds() + " s] " + activity);
      progressShown = environment.liveProgress();
      Duration logged = FIRST_PROGRESS.plus(elapsed.dividedBy(LOGGED_PAUSE_FRACTION));
      nextProgress = elapsed.plus(progressShown ? LIVE_PAUSE : logged);
      err.print(progressShown ? "\r" + Layout.oneLine(text) + "\u001b[K" : text + "\n");
      err.flush();
    }
  }

  synchronized void clearProgress() {
    if (progressShown) {
      progressShown = false;
      err.print("\r\u001b[K");
      err.flush();
    }
  }

  void ignore(Thread thread) {
    err.ignore(thread);
  }

  private void print(Diagnostic diagnostic) {
    Source source = diagnostic.source();
    String place =
        (source.file().isEmpty() ? "fdi" : environment.display(source.file()))
            + (source.line() > 0 ? ":" + source.line() + ":" + Math.max(1, source.column()) : "");
    String severity = diagnostic.isError() ? ": error: " : ": warning: ";
    err.lines((place + severity + diagnostic.message()).lines().toList());
    if (diagnostic.code().equals(OutputFiles.NOT_GENERATED)) {
      err.line("  --force replaces it.");
    }
    err.lines(excerpts.of(source));
    if (diagnostic.run().isPresent() && problem.isPresent()) {
      err.lines(PairText.leadingThere(problem.get(), diagnostic.run().get()));
    }
  }
}
