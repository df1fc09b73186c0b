package org.fdistudio.model;

import java.util.List;
import java.util.Optional;

/** What must not happen, and the rules of recovery that are to prevent it. */
public record Safety(List<Rule> rules, List<Feared> feared) {
  /** No rule and no feared event. */
  public static final Safety NONE = new Safety(List.of(), List.of());

  /**
   * A recovery rule.
   *
   * @param description the author's string, or empty
   * @param commands the indices of observable events, in the order in which they become pending
   * @param trigger reads alarms, as {@link Expr.Raised}, and seen sensors, as the expressions of
   *     the plant that they stand for
   * @param within the clock steps that may pass while a command is pending; always clocked
   */
  public record Rule(
      String name,
      String description,
      List<Integer> commands,
      Expr trigger,
      Optional<Delay> within,
      Source source) {}

  /**
   * A feared event.
   *
   * @param description the author's string, or empty
   * @param condition looks at the past alone
   */
  public record Feared(String name, String description, Expr condition, Source source) {}
}
