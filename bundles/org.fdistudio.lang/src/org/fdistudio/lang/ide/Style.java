package org.fdistudio.lang.ide;

import org.fdistudio.lang.names.Kind;

/** The things that an editor shows apart, by colour or by icon. */
public enum Style {
  OBSERVABLE,
  HIDDEN,
  FAULT,
  EVENT_PARAMETER,
  PARAMETER,
  SENSOR,
  VARIABLE,
  DEFINITION,
  CONSTANT,
  STATE,
  LITERAL,
  ENUMERATION,
  COMPONENT,
  PLANT,
  INSTANCE,
  ALARM,
  KEYWORD,
  COMMENT,
  STRING,
  NUMBER,
  FILE,
  TEMPLATE;

  static Style of(Kind kind) {
    return switch (kind) {
      case OBSERVABLE_EVENT -> OBSERVABLE;
      case HIDDEN_EVENT -> HIDDEN;
      case VARIABLE, PROPOSITION -> VARIABLE;
      case DEF, CONDITION, PROPERTY, MONITOR, RULE, FEARED -> DEFINITION;
      case CONSTANT, INDEX -> CONSTANT;
      case PLANT, DIAGNOSER -> PLANT;
      case FAULT, CONDITION_FAULT, FAULT_INDEX -> FAULT;
      case EVENT_PARAMETER -> EVENT_PARAMETER;
      case PARAMETER -> PARAMETER;
      case SENSOR -> SENSOR;
      case STATE -> STATE;
      case INSTANCE -> INSTANCE;
      case COMPONENT -> COMPONENT;
      case ENUMERATION -> ENUMERATION;
      case LITERAL -> LITERAL;
      case ALARM -> ALARM;
    };
  }
}
