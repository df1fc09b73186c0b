package org.fdistudio.lang.names;

/** What the place of a reference asks for. */
public enum Role {
  /** In an expression of a plant or a diagnoser. */
  VALUE("a value"),
  /** In an expression of a specification, where events and alarms are true or false too. */
  FORMULA("a value"),
  /** After {@code on} or {@code urgent}, as a clock or a command, or as an event argument. */
  EVENT("an event"),
  /** After {@code ->}. */
  STATE("a state"),
  /** Before {@code :=}. */
  VARIABLE("a variable"),
  /** In an instance. */
  COMPONENT("a component"),
  /** As a type. */
  ENUMERATION("an enumeration"),
  /** After {@code like}. */
  PARAMETER("a parameter that is no event"),
  /** In an {@code expect} line. */
  ALARM("an alarm"),
  /** After {@code hide}. */
  HIDDEN("an event or a sensor"),
  /** After {@code observe} or {@code candidate}. */
  OBSERVED("an event, a def or a variable"),
  /** After {@code calibrate}. */
  MEASURED("a sensor, a def or a variable"),
  /** After a specification's {@code fault}, or as the index of an array over the faults. */
  FAULT("an event"),
  /** In a budget. */
  FAULTS("a fault or an instance"),
  /** After {@code with}. */
  CONSTANT("a constant"),
  /** Before a list of arguments. */
  FUNCTION("a def or a condition with parameters");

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
      case FORMULA -> isValue(kind) || kind.occurs() || kind == Kind.ALARM;
      case EVENT -> kind.isEvent();
      case STATE -> kind == Kind.STATE;
      case VARIABLE -> kind == Kind.VARIABLE;
      case COMPONENT -> kind == Kind.COMPONENT;
      case ENUMERATION -> kind == Kind.ENUMERATION;
      case PARAMETER -> kind == Kind.PARAMETER;
      case ALARM -> kind == Kind.ALARM;
      case HIDDEN -> kind.isEvent() || kind == Kind.SENSOR || kind == Kind.PARAMETER;
      case OBSERVED -> HIDDEN.accepts(kind) || kind == Kind.DEF || kind == Kind.VARIABLE;
      case MEASURED -> OBSERVED.accepts(kind) && !kind.isEvent();
      case FAULT -> kind.occurs();
      case FAULTS -> kind.occurs() || kind == Kind.INSTANCE;
      case CONSTANT -> kind == Kind.CONSTANT;
      case FUNCTION -> kind == Kind.DEF || kind == Kind.CONDITION;
    };
  }

  /** Tells whether what is asked for is the plant's, whatever a specification has by that name. */
  boolean isOfPlant() {
    return switch (this) {
      case EVENT, HIDDEN, OBSERVED, MEASURED, FAULT, FAULTS -> true;
      default -> false;
    };
  }

  /** Tells whether a path in this place may lead through a declaration of some kind. */
  public boolean passes(Kind kind) {
    return switch (this) {
      case VALUE, FORMULA -> kind.hasMembers();
      default -> kind == Kind.INSTANCE && (this == FUNCTION || isOfPlant());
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
          MONITOR,
          PROPOSITION ->
          true;
      default -> false;
    };
  }
}
