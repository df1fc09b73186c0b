package org.fdistudio.model;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * A requirement on the diagnoser.
 *
 * @param declaredName its name, or that of its family
 * @param index its index in the family
 * @param fault its index in a family over the faults, in place of {@code index}
 * @param description the author's string, or empty
 * @param condition β, which looks at the past alone
 * @param delay absent only for a {@code FiniteDel} with no deadline
 * @param phase the condition after {@code while}, of the past, which limits the occurrences that
 *     are owed
 * @param system whether every occurrence must be diagnosable, as against {@code trace}
 */
public record Alarm(
    String declaredName,
    OptionalInt index,
    Optional<Name> fault,
    String description,
    Kind kind,
    Expr condition,
    Optional<Delay> delay,
    Optional<Expr> phase,
    boolean system,
    boolean maximal,
    Source source) {
  /** The three patterns. */
  public enum Kind {
    EXACT("ExactDel"),
    BOUND("BoundDel"),
    FINITE("FiniteDel");

    private final String keyword;

    Kind(String keyword) {
      this.keyword = keyword;
    }

    /** Returns the word that a specification uses. */
    public String keyword() {
      return keyword;
    }
  }

  /** Makes an alarm that is owed in every phase, and is of no family over the faults. */
  public Alarm(
      String declaredName,
      OptionalInt index,
      String description,
      Kind kind,
      Expr condition,
      Optional<Delay> delay,
      boolean system,
      boolean maximal,
      Source source) {
    this(
        declaredName,
        index,
        Optional.empty(),
        description,
        kind,
        condition,
        delay,
        Optional.empty(),
        system,
        maximal,
        source);
  }

  /** Returns {@code FiniteDel(condition) system}. */
  public static Alarm finite(String name, Expr condition, Source source) {
    return new Alarm(
        name,
        OptionalInt.empty(),
        "",
        Kind.FINITE,
        condition,
        Optional.empty(),
        true,
        false,
        source);
  }

  /** Returns the name in logs and JSON, such as {@code Soon[2]}. */
  public String name() {
    return declaredName + suffix(Name::toString);
  }

  /** Returns the name as a model would have it, with backticks. */
  public String writtenName() {
    return Name.quote(declaredName) + suffix(Name::written);
  }

  /** Returns τ, which must hold whenever the alarm is raised. */
  public Expr tau() {
    return switch (kind) {
      case EXACT -> new Expr.Shift(false, delay.orElseThrow().count(), condition);
      case BOUND -> new Expr.Span(Expr.SpanOp.ONCE, delay, condition);
      case FINITE -> Exprs.once(condition);
    };
  }

  /** Returns the formula that {@code p} comes in time for an occurrence at this position. */
  public Expr inTime(Expr p) {
    return kind == Kind.EXACT
        ? new Expr.Shift(true, delay.orElseThrow().count(), p)
        : new Expr.Span(Expr.SpanOp.EVENTUALLY, delay, p);
  }

  /** Returns the same requirement with another pattern. */
  public Alarm withPattern(Kind otherKind, Optional<Delay> otherDelay) {
    return new Alarm(
        declaredName,
        index,
        fault,
        description,
        otherKind,
        condition,
        otherDelay,
        phase,
        system,
        maximal,
        source);
  }

  /** Returns the same requirement as {@code trace}. */
  public Alarm relaxed() {
    return new Alarm(
        declaredName,
        index,
        fault,
        description,
        kind,
        condition,
        delay,
        phase,
        false,
        maximal,
        source);
  }

  private String suffix(Function<Name, String> spelling) {
    return index.isPresent()
        ? "[" + index.getAsInt() + "]"
        : fault.map(path -> "[" + spelling.apply(path) + "]").orElse("");
  }
}
