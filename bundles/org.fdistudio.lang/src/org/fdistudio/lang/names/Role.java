package org.fdistudio.lang.names;

/** What the place of a reference asks for. */
public enum Role {
  /** In an expression of a plant or a diagnoser. */
  VALUE("a value"),
  /** In an expression of a specification, where events and alarms are true or false too. */
  FORMULA("a value"),
  /** After {@code on}, {@code urgent} or {@code fault}, as a clock, or as an event argument. */
  EVENT("an event"),
  /** After {@code ->}. */
  STATE("a state"),
  /** Before {@code :=}. */
  VARIABLE("a variable"),
  /** In an instance. */
  COMPONENT("a component"),
  /** As a type. */
  ENUMERATION("an enumeration"),
  /** In an {@code expect} line. */
  ALARM("an alarm"),
  /** After {@code hide}. */
  HIDDEN("an event or a sensor"),
  /** After {@code observe}. */
  OBSERVED("an event, a def or a variable");

  private final String phrase;

  Role(String phrase) {
    this.phrase = phrase;
  }

  /** Returns what is asked for in words, with its article. */
  public String phrase() {
    return phrase;
  }

  /** Tells whether a path in this place may end in a declaration of some kind. */
  public boolean accepts(Kind kind) {
    return switch (this) {
      case VALUE -> isValue(kind);
      case FORMULA -> isValue(kind) || kind.isEvent() || kind == Kind.ALARM;
      case EVENT -> kind.isEvent();
      case STATE -> kind == Kind.STATE;
      case VARIABLE -> kind == Kind.VARIABLE;
      case COMPONENT -> kind == Kind.COMPONENT;
      case ENUMERATION -> kind == Kind.ENUMERATION;
      case ALARM -> kind == Kind.ALARM;
      case HIDDEN -> kind.isEvent() || kind == Kind.SENSOR || kind == Kind.PARAMETER;
      case OBSERVED -> HIDDEN.accepts(kind) || kind == Kind.DEF || kind == Kind.VARIABLE;
    };
  }

  /** Tells whether a path in this place may lead through a declaration of some kind. */
  public boolean passes(Kind kind) {
    return switch (this) {
      case VALUE, FORMULA -> kind.hasMembers();
      case EVENT, HIDDEN, OBSERVED -> kind == Kind.INSTANCE;
      default -> false;
    };
  }

  private static boolean isValue(Kind kind) {
    return switch (kind) {
      case PARAMETER,
          CONSTANT,
          VARIABLE,
          DEF,
          SENSOR,
          STATE,
          LITERAL,
          CONDITION,
          INDEX,
          PROPOSITION ->
          true;
      default -> false;
    };
  }
}
