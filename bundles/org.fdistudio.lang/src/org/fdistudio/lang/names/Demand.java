package org.fdistudio.lang.names;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EReference;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.PlantPackage.Literals;

/**
 * What each feature of the grammars that holds an expression asks of it, whatever its holder is.
 */
record Demand(Role role, ValueType type) {
  private static final Map<EReference, Demand> ALL = new HashMap<>();

  static {
    path(
        Role.EVENT,
        Literals.ON__EVENTS,
        Literals.URGENT__EVENTS,
        AslkPackage.Literals.COUNT__CLOCK,
        Literals.MONITOR_DECL__SAMPLED,
        AslkPackage.Literals.CLOCK__EVENT,
        AslkPackage.Literals.RECOVERY_DECL__COMMANDS);
    path(Role.FAULT, AslkPackage.Literals.FAULT_MARK__PATH);
    path(Role.FAULTS, AslkPackage.Literals.ASSUME__AMONG);
    path(Role.OBSERVED, AslkPackage.Literals.MARKING__PATHS, AslkPackage.Literals.CANDIDATE__PATHS);
    path(Role.MEASURED, AslkPackage.Literals.CALIBRATE__PATH);
    path(Role.CONSTANT, Literals.SETTING__CONSTANT);
    path(Role.FUNCTION, Literals.CALL__FUNCTION);
    path(Role.STATE, Literals.ON__TARGET, Literals.OTHERWISE__TARGET);
    path(Role.VARIABLE, Literals.ASSIGNMENT__VARIABLE);
    path(Role.COMPONENT, Literals.INSTANCE_DECL__COMPONENT);
    path(Role.ENUMERATION, Literals.VAR_DECL__ENUMERATION, Literals.PARAMETER_DECL__ENUMERATION);
    path(Role.PARAMETER, Literals.VAR_DECL__LIKE, Literals.PARAMETER_DECL__LIKE);
    path(Role.ALARM, AslkPackage.Literals.EXPECT__ALARM, AslkPackage.Literals.EXPECT__OTHER);
    value(
        ValueType.INT,
        Literals.VAR_DECL__LOW,
        Literals.VAR_DECL__HIGH,
        Literals.ANY__LOW,
        Literals.ANY__HIGH,
        Literals.CALL__ARGUMENTS);
    value(
        ValueType.INT,
        Literals.INDEX_DECL__LOW,
        Literals.INDEX_DECL__HIGH,
        Literals.SEGMENT__INDEX,
        Literals.MONITOR_DECL__REPETITIONS,
        AslkPackage.Literals.CANDIDATE__COST);
    value(
        ValueType.BOOL,
        Literals.EVENT_DECL__CONDITION,
        Literals.MONITOR_DECL__CONDITION,
        Literals.AGGREGATE__BODY,
        AslkPackage.Literals.ALARM_DECL__PHASE,
        AslkPackage.Literals.FAULT_DECL__CONDITION,
        AslkPackage.Literals.RECOVERY_DECL__TRIGGER,
        AslkPackage.Literals.FEARED_DECL__CONDITION);
    value(ValueType.INT, AslkPackage.Literals.COUNT__AMOUNT, AslkPackage.Literals.ASSUME__FAULTS);
    value(
        ValueType.BOOL,
        Literals.ON__GUARD,
        Literals.INITIALLY__CONDITION,
        Literals.CONDITIONAL__CONDITION);
    value(
        ValueType.BOOL,
        Literals.OUTPUT__RAISED,
        Literals.OUTPUT__CLEAR,
        Literals.PREFIX__OPERAND,
        AslkPackage.Literals.TEMPORAL__OPERAND);
    value(
        ValueType.BOOL,
        AslkPackage.Literals.ALARM_DECL__CONDITION,
        AslkPackage.Literals.ASSUME__FORMULA,
        AslkPackage.Literals.PROPERTY_DECL__FORMULA);
    // Types works these out from the holder.
    value(
        ValueType.UNKNOWN,
        Literals.DEF_DECL__VALUE,
        Literals.VAR_DECL__INITIAL,
        Literals.ASSIGNMENT__VALUE,
        Literals.SETTING__VALUE,
        AslkPackage.Literals.CALIBRATE__VALUES);
    value(
        ValueType.UNKNOWN,
        Literals.INSTANCE_DECL__ARGUMENTS,
        Literals.CHAIN__OPERANDS,
        Literals.PARENTHESIZED__INNER);
    value(ValueType.UNKNOWN, Literals.CONDITIONAL__THEN, Literals.CONDITIONAL__OTHERWISE);
  }

  static Demand of(Expression expression) {
    EReference feature = expression.eContainmentFeature();
    Demand demand = ALL.get(feature);
    if (demand == null) {
      throw new IllegalArgumentException("nothing says what " + feature + " asks for");
    }
    return demand;
  }

  private static void path(Role role, EReference... features) {
    enter(new Demand(role, ValueType.UNKNOWN), features);
  }

  private static void value(ValueType type, EReference... features) {
    enter(new Demand(Role.VALUE, type), features);
  }

  private static void enter(Demand demand, EReference... features) {
    for (EReference feature : features) {
      ALL.put(feature, demand);
    }
  }
}
