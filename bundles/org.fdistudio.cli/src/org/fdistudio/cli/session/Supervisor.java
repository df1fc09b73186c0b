package org.fdistudio.cli.session;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.words.SummaryWords;

/**
 * Runs a command on a thread of its own, shows its progress, holds it to its time limit, and turns
 * every way in which it can end into a message and an exit code.
 */
public final class Supervisor {
  /** Deep expressions are walked recursively. Only the part that is used takes memory. */
  private static final long STACK_BYTES = 512L << 20;

  private static final long POLL_MILLIS = 50;

  /** How long past its limit a command has to stop by itself. Parsers cannot be interrupted. */
  private static final Duration GRACE = Duration.ofMillis(600);

  private final Session session;

  /** Takes the session to watch. */
  public Supervisor(Session session) {
    this.session = session;
  }

  /** Runs a command to its end, or to its limit. */
  public Exit run(Supplier<Exit> command) {
    var task = new FutureTask<Exit>(command::get);
    var worker = new Thread(null, task, "fdi", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    Exit exit = await(task, worker);
    session.messages().clearProgress();
    session.out().flush();
    Optional<String> failure = session.out().failure();
    failure.ifPresent(why -> session.messages().error("the output cannot be written: " + why));
    return failure.isPresent() ? Exit.BAD_INPUT : exit;
  }

  private Exit await(FutureTask<Exit> task, Thread worker) {
    while (true) {
      boolean ended = task.isDone();
      try {
        Optional<Exit> exit = poll(task, worker);
        if (exit.isPresent()) {
          return exit.get();
        }
      } catch (OutOfMemoryError e) {
        if (ended) {
          return Exit.LIMIT;
        }
        // The command has filled the heap, and is about to meet the same error.
      }
    }
  }

  private Optional<Exit> poll(FutureTask<Exit> task, Thread worker) {
    try {
      return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      if (session.timeLeft().filter(left -> left.plus(GRACE).isNegative()).isPresent()) {
        session.out().ignore(worker);
        session.messages().ignore(worker);
        return Optional.of(stopped(session.timeLimit()));
      }
      session.messages().progress(session.activity(), session.elapsed());
      return Optional.empty();
    } catch (ExecutionException e) {
      return Optional.of(failed(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of(stopped(new LimitException(LimitException.Kind.CANCELLED, "interrupted")));
    }
  }

  private Exit failed(Throwable failure) {
    session.out().flush();
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException e) {
        session.messages().report(e.diagnostics());
        return Exit.BAD_INPUT;
      } else if (cause instanceof LimitException e) {
        boolean timed =
            e.kind() == LimitException.Kind.TIME || e.kind() == LimitException.Kind.CANCELLED;
        return stopped(timed && session.timeIsUp() ? session.timeLimit() : e);
      } else if (cause instanceof OutOfMemoryError) {
        return stopped(LimitException.outOfMemory());
      } else if (cause instanceof StackOverflowError) {
        return stopped(new LimitException(LimitException.Kind.SIZE, "the input nests too deeply"));
      }
    }
    session.messages().internalError(failure, session.stackTraces());
    return Exit.BROKEN;
  }

  private Exit stopped(LimitException limit) {
    session.messages().clearProgress();
    session.takeLastWords().accept(limit);
    session.out().flush();
    String advice = limit.kind() == LimitException.Kind.MEMORY ? "; --memory sets it" : "";
    session
        .messages()
        .report(List.of(Diagnostic.error("limit", limit.source(), limit.getMessage() + advice)));
    List<String> open = session.undecided();
    if (!open.isEmpty()) {
      session.messages().lines(Layout.hanging("  ", SummaryWords.leftOpen(open), "    "));
    }
    session.advice().ifPresent(text -> session.messages().lines(Layout.hanging("  ", text, "  ")));
    return Exit.LIMIT;
  }
}
