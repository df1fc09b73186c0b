package org.fdistudio.lang.messages;

/** The code of each static error and warning. Quick fixes and scripts rely on them. */
public final class Codes {
  /** The text does not follow the grammar. */
  public static final String SYNTAX = "syntax";

  /** A reserved word stands for a name. The place is the word. */
  public static final String RESERVED_WORD = "reserved-word";

  /** The input is past one of the {@link org.fdistudio.model.Limits}. */
  public static final String LIMIT = "limit";

  /** An import names a file that cannot be read or imported. */
  public static final String IMPORT = "import";

  /** An imported file has an error. The place is the import. */
  public static final String IMPORTED_ERROR = "imported-error";

  /** There is more than one plant, or none where one is needed. */
  public static final String PLANT_COUNT = "plant-count";

  /** Nothing visible has this name. The place is the segment of the path. */
  public static final String UNKNOWN_NAME = "unknown-name";

  /** Two enumerations have this literal. The place is the literal. */
  public static final String AMBIGUOUS_LITERAL = "ambiguous-literal";

  /** A name stands for something that cannot be used here. */
  public static final String WRONG_KIND = "wrong-kind";

  /** Something is declared or given twice. */
  public static final String DUPLICATE = "duplicate";

  /** A declaration has the name {@code _}, or an empty one. */
  public static final String BAD_NAME = "bad-name";

  /** An expression has the wrong type. */
  public static final String TYPE = "type";

  /** Comparisons are chained. */
  public static final String CHAINED_COMPARISON = "chained-comparison";

  /** A component or a function gets too few or too many arguments. */
  public static final String ARGUMENTS = "arguments";

  /** Something is defined in terms of itself. */
  public static final String CYCLE = "cycle";

  /** A body has states and no initial one. */
  public static final String NO_INITIAL_STATE = "no-initial-state";

  /** A transition writes a variable, or enters a state, of another instance. */
  public static final String FOREIGN = "foreign";

  /** An expression must be constant and is not. */
  public static final String NOT_CONSTANT = "not-constant";

  /** A range is empty, or a constant lies outside its range. */
  public static final String RANGE = "range";

  /** A formula uses an operator that is not allowed in its place. */
  public static final String FORMULA = "formula";

  /** A delay, a bound or an index does not suit its pattern, operator or alarm. */
  public static final String BOUND = "bound";

  /** A diagnoser uses something that it cannot see. */
  public static final String NOT_SEEN = "not-seen";

  /** A diagnoser lacks an alarm of the specification. */
  public static final String MISSING_ALARM = "missing-alarm";

  /** The files and options of a request do not go together. */
  public static final String USAGE = "usage";

  /** Warns that no transition names an event. */
  public static final String UNUSED_EVENT = "unused-event";

  /** Warns that a delay runs from a state, which lasts. The place is the alarm's condition. */
  public static final String LASTING_CONDITION = "lasting-condition";

  /** Warns of {@code always a => b}. The place is the whole implication. */
  public static final String ALWAYS_PRECEDENCE = "always-precedence";

  /** Warns that two things have the same path in logs and JSON. */
  public static final String SAME_PATH = "same-path";

  /** Warns that a budget names an instance with no fault. */
  public static final String EMPTY_BUDGET = "empty-budget";

  /** Warns that a family has no alarm, since its index takes no value. */
  public static final String EMPTY_FAMILY = "empty-family";

  /** Warns that a variable of an SMV model is compared with a literal that it does not list. */
  public static final String FOREIGN_LITERAL = "foreign-literal";

  private Codes() {}
}
