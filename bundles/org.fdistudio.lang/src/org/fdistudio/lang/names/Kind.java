package org.fdistudio.lang.names;

import java.util.Map;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.EventDecl;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.ParameterDecl;

/** What a declaration declares. */
public enum Kind {
  OBSERVABLE_EVENT("an observable event"),
  HIDDEN_EVENT("a hidden event"),
  FAULT("a fault"),
  EVENT_PARAMETER("an event parameter"),
  PARAMETER("a parameter"),
  CONSTANT("a constant"),
  VARIABLE("a variable"),
  DEF("a def"),
  SENSOR("a sensor"),
  STATE("a state"),
  INSTANCE("an instance"),
  COMPONENT("a component"),
  PLANT("a plant"),
  DIAGNOSER("a diagnoser"),
  ENUMERATION("an enumeration"),
  LITERAL("a literal"),
  CONDITION("a condition"),
  ALARM("an alarm"),
  INDEX("an index"),
  PROPERTY("a property"),
  PROPOSITION("a proposition");

  private static final Map<String, Kind> BY_KEYWORD =
      Map.of(
          "observable", OBSERVABLE_EVENT,
          "hidden", HIDDEN_EVENT,
          "fault", FAULT,
          "const", CONSTANT,
          "def", DEF,
          "sensor", SENSOR,
          "condition", CONDITION);

  private static final Map<String, Kind> BY_CLASS =
      Map.ofEntries(
          Map.entry("VarDecl", VARIABLE),
          Map.entry("StateDecl", STATE),
          Map.entry("InstanceDecl", INSTANCE),
          Map.entry("ComponentDecl", COMPONENT),
          Map.entry("PlantDecl", PLANT),
          Map.entry("DiagnoserDecl", DIAGNOSER),
          Map.entry("EnumDecl", ENUMERATION),
          Map.entry("LiteralDecl", LITERAL),
          Map.entry("AlarmDecl", ALARM),
          Map.entry("IndexDecl", INDEX),
          Map.entry("PropertyDecl", PROPERTY),
          Map.entry("PropositionDecl", PROPOSITION));

  private final String phrase;

  Kind(String phrase) {
    this.phrase = phrase;
  }

  /** Returns the kind of a declaration. */
  public static Kind of(Declaration declaration) {
    if (declaration instanceof EventDecl) {
      return BY_KEYWORD.get(((EventGroup) declaration.eContainer()).getKeyword());
    } else if (declaration instanceof DefDecl def) {
      return BY_KEYWORD.get(def.getKeyword());
    } else if (declaration instanceof ParameterDecl parameter) {
      return "event".equals(parameter.getKeyword()) ? EVENT_PARAMETER : PARAMETER;
    }
    return BY_CLASS.get(declaration.eClass().getName());
  }

  /** Returns the kind in words, with its article. */
  public String phrase() {
    return phrase;
  }

  /** Tells whether it is an event, or a parameter that stands for one. */
  public boolean isEvent() {
    return this == OBSERVABLE_EVENT
        || this == HIDDEN_EVENT
        || this == FAULT
        || this == EVENT_PARAMETER;
  }

  /** Tells whether a path can go on after it. */
  public boolean hasMembers() {
    return this == INSTANCE || this == ENUMERATION;
  }
}
