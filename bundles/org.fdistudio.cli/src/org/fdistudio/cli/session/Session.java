package org.fdistudio.cli.session;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fdistudio.model.LimitException;

/** One run of one command: its streams, its clock, and what it has to say if it is cut short. */
public final class Session {
  private final ProcessContext environment;
  private final Output out;
  private final Messages messages;
  private final long start = System.nanoTime();
  private volatile Optional<Duration> timeout = Optional.empty();
  private volatile String activity = "";
  private volatile List<String> undecided = List.of();
  private volatile Optional<String> advice = Optional.empty();
  private volatile boolean quiet;
  private volatile boolean stackTraces;
  private Consumer<LimitException> lastWords = limit -> {};

  /** Starts the clock. */
  public Session(ProcessContext environment) {
    this.environment = environment;
    this.out = new Output(environment.out(), environment.colour());
    this.messages = new Messages(environment);
  }

  /** Returns the streams and the working folder. */
  public ProcessContext environment() {
    return environment;
  }

  /** Returns standard output. */
  public Output out() {
    return out;
  }

  /** Returns standard error. */
  public Messages messages() {
    return messages;
  }

  /** Limits the time of everything that the command does. */
  public void limitTime(Duration limit) {
    timeout = Optional.of(limit);
  }

  /** Returns the time that is left, which is negative once it is up. */
  public Optional<Duration> timeLeft() {
    return timeout.map(limit -> limit.minus(elapsed()));
  }

  /** Tells whether the time is up. */
  public boolean timeIsUp() {
    return timeLeft().filter(Duration::isNegative).isPresent();
  }

  /** Returns the limit that the end of the time is. */
  public LimitException timeLimit() {
    String seconds =
        BigDecimal.valueOf(timeout.orElseThrow().toMillis(), 3)
            .stripTrailingZeros()
            .toPlainString();
    return new LimitException(
        LimitException.Kind.TIME, "the time limit of " + seconds + " s was reached");
  }

  /** Says what is being done, for the progress line; nothing hides that line. */
  public void doing(String text) {
    activity = text;
  }

  /** Turns the progress line off for good. */
  public void hideProgress() {
    quiet = true;
  }

  /** Asks for the stack trace of an internal error. */
  public void showStackTraces() {
    stackTraces = true;
  }

  /** Sets what prints the results so far if a limit ends the command. It may run on any thread. */
  public synchronized void onLimit(Consumer<LimitException> printer) {
    lastWords = printer;
  }

  /** Sets what is suggested if a limit ends the command from now on. */
  public void adviseAtLimit(String text) {
    advice = Optional.of(text);
  }

  /** Names what the command has not decided. */
  public void leftOpen(List<String> names) {
    undecided = names;
  }

  /** Returns what the command has not decided. */
  public List<String> undecided() {
    return undecided;
  }

  /** Says that the results are being printed, so that a limit must not print them again. */
  public void resultsFollow() {
    onLimit(limit -> {});
    doing("");
    messages.clearProgress();
  }

  synchronized Consumer<LimitException> takeLastWords() {
    Consumer<LimitException> taken = lastWords;
    lastWords = limit -> {};
    return taken;
  }

  Optional<String> advice() {
    return advice;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  String activity() {
    return quiet ? "" : activity;
  }

  boolean stackTraces() {
    return stackTraces;
  }
}
