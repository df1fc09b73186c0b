package org.fdistudio.codegen.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.codegen.compute.Computation;
import org.fdistudio.codegen.compute.Computation.Slot;
import org.fdistudio.codegen.compute.Leaves;
import org.fdistudio.codegen.compute.Routine;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Definition;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Expr;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;
import org.fdistudio.model.run.RecoveryState;
import org.fdistudio.model.semantics.Rules;
import org.fdistudio.model.stack.DeepStack;

/**
 * The recovery rules as generated code runs them, with the meaning of {@link RecoveryState}. The
 * slots of their computation begin with whether each rule's condition holds.
 */
public final class RecoveryRules {
  /** An alarm or a sensor that some condition reads, by its index in the problem or the view. */
  public record Input(int index, Type type, String slot) {}

  private final Problem problem;
  private final List<Safety.Rule> rules;
  private final Computation computation = new Computation("rules_");
  private final Leaves leaves = new Leaves();
  private final List<Input> alarms = new ArrayList<>();
  private final List<Input> sensors = new ArrayList<>();
  private final Map<String, Integer> alarmIndices = new HashMap<>();
  private final Map<Expr, Integer> sensorIndices = new HashMap<>();
  private final Map<Definition, Expr> definitions = new HashMap<>();

  private RecoveryRules(Problem problem) {
    this.problem = problem;
    problem.alarms().forEach(alarm -> alarmIndices.put(alarm.name(), alarmIndices.size()));
    List<Sensor> seen = problem.view().sensors();
    IntStream.range(0, seen.size()).forEach(s -> sensorIndices.putIfAbsent(seen.get(s).value(), s));
    rules = problem.safety().rules().stream().filter(this::hasItsAlarms).toList();
    List<Slot> results =
        rules.stream().map(rule -> computation.slot("Holds", rule.name())).toList();
    Routine test = computation.routine("rules_test", "Works out each rule's condition.", leaves);
    for (int r = 0; r < rules.size(); r++) {
      test.assign(results.get(r), overInputs(rules.get(r).trigger()), rules.get(r).source());
    }
  }

  /** Compiles the rules of a problem. */
  public static RecoveryRules of(Problem problem) {
    return DeepStack.call(() -> new RecoveryRules(problem));
  }

  private boolean hasItsAlarms(Safety.Rule rule) {
    return Rules.alarmsRead(List.of(rule)).stream()
        .map(Alarm::name)
        .allMatch(alarmIndices::containsKey);
  }

  /** It goes from the top, since a sensor may be made of variables that are not seen. */
  private Expr overInputs(Expr expr) {
    List<Expr> operands = Exprs.operands(expr);
    if (expr instanceof Expr.Raised raised) {
      int alarm = alarmIndices.get(raised.alarm().name());
      return input(new Expr.Var(alarm), alarm, Type.bool(), raised.alarm().name(), alarms);
    } else if ((expr instanceof Expr.Ref || operands.isEmpty())
        && sensorIndices.containsKey(expr)) {
      int index = sensorIndices.get(expr);
      Sensor sensor = problem.view().sensors().get(index);
      return input(new Expr.Reading(index), index, sensor.type(), sensor.name(), sensors);
    } else if (operands.isEmpty()) {
      return expr;
    } else if (expr instanceof Expr.Ref ref && definitions.containsKey(ref.definition())) {
      return definitions.get(ref.definition());
    }
    Expr rebuilt = Exprs.withOperands(expr, operands.stream().map(this::overInputs).toList());
    if (expr instanceof Expr.Ref ref) {
      definitions.put(ref.definition(), rebuilt);
    }
    return rebuilt;
  }

  private Expr input(Expr leaf, int index, Type type, Object name, List<Input> inputs) {
    if (leaves.slot(leaf) == null) {
      Slot slot = leaves.add(leaf, type, computation.slot("Given", name));
      inputs.add(new Input(index, type, slot.label()));
    }
    return leaf;
  }

  /** Returns the rules that the code has. */
  public List<Safety.Rule> all() {
    return rules;
  }

  public boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Returns a sentence for each rule that reads an alarm which was not asked for. */
  public List<String> omissions() {
    return problem.safety().rules().stream()
        .filter(rule -> !hasItsAlarms(rule))
        .map(
            rule ->
                "LEFT OUT: the recovery rule "
                    + rule.name()
                    + " reads an alarm that this file lacks.")
        .toList();
  }

  public Computation computation() {
    return computation;
  }

  public List<Input> alarms() {
    return alarms;
  }

  public List<Input> sensors() {
    return sensors;
  }

  /** Returns a rule as a specification has it, and then its description. */
  String meaning(Safety.Rule rule) {
    var printer = new ExprPrinter(problem.plant());
    return rule.name()
        + rule.commands().stream()
            .map(command -> problem.plant().events().get(command).name().toString())
            .collect(Collectors.joining(", ", " = ", " when "))
        + printer.print(rule.trigger())
        + rule.within().map(within -> " within " + printer.print(within)).orElse("")
        + (rule.description().isEmpty() ? "" : ": " + rule.description());
  }

  List<ConstantTable> tables() {
    if (isEmpty()) {
      return List.of();
    }
    List<Integer> firsts = new ArrayList<>(List.of(0));
    List<Integer> commands = new ArrayList<>();
    for (Safety.Rule rule : rules) {
      rule.commands().forEach(command -> commands.add(code(command)));
      firsts.add(commands.size());
    }
    // Code cannot count a clock that it does not see. A command that is given at once is in time.
    List<Delay> waits =
        rules.stream()
            .map(
                rule ->
                    rule.within()
                        .filter(w -> problem.view().sees(w.clock()))
                        .orElse(Delay.steps(0)))
            .toList();
    return List.of(
        ConstantTable.of(
            "FIRST_COMMANDS", "The first command of each rule, and last their number.", firsts),
        ConstantTable.of("COMMANDS", "The event of each command.", commands),
        ConstantTable.of(
            "COMMAND_CLOCKS",
            "The event that measures each rule's time.",
            waits.stream().map(w -> code(w.clock())).toList()),
        ConstantTable.of(
            "COMMAND_TICKS",
            "How many of those may pass while a command is pending.",
            waits.stream().map(Delay::count).toList()));
  }

  private int code(int event) {
    return ConstantTable.eventCode(problem.view(), event);
  }
}
