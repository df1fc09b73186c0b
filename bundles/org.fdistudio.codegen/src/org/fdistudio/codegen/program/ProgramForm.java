package org.fdistudio.codegen.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.code.CodeUnit;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.compute.Computation;
import org.fdistudio.codegen.compute.Computation.Slot;
import org.fdistudio.codegen.compute.Leaves;
import org.fdistudio.codegen.compute.Routine;
import org.fdistudio.codegen.compute.Routine.Assignment;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.diagnoser.VerdictRows;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.input.Inputs;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.stack.DeepStack;

/**
 * A hand-written diagnoser that is deterministic, compiled as its own variables. Its slots begin
 * with those, the readings and the verdicts, in that order.
 */
public final class ProgramForm implements CodeForm {
  private static final Expr.Var EVENT = new Expr.Var(-1);
  private static final Expr.Var TAKEN = new Expr.Var(-2);

  private final DiagnoserProgram program;
  private final Observer observer;
  private final Heading heading;
  private final TestVectors vectors;
  private final Computation computation = new Computation();
  private final Leaves leaves = new Leaves();

  private ProgramForm(
      DiagnoserProgram program,
      Problem problem,
      Observer observer,
      Inputs inputs,
      TestVectors vectors) {
    this.program = program;
    this.observer = observer;
    this.vectors = vectors;
    heading = new Heading(problem, summary(program, problem), alarm -> true, inputs, List.of());
    for (int v = 0; v < program.variables().size(); v++) {
      Variable variable = program.variables().get(v);
      leaves.add(new Expr.Var(v), variable.type(), computation.slot("Var", variable.name()));
    }
    for (int s = 0; s < sensors().size(); s++) {
      leaves.add(
          new Expr.Reading(s),
          sensors().get(s).type(),
          computation.slot("Read", sensors().get(s).name()));
    }
    List<Slot> verdicts =
        problem.alarms().stream().map(alarm -> computation.slot("Says", alarm.name())).toList();
    compileStep();
    Routine judge =
        computation.routine(
            "judge", "Works out the verdicts: 1 for yes, 2 for no and 0 for unknown.", leaves);
    for (int a = 0; a < verdicts.size(); a++) {
      DiagnoserProgram.Output output = program.outputs().get(problem.alarms().get(a).name());
      Expr otherwise = new Expr.If(output.clear(), code(Knowledge.NO), code(Knowledge.UNKNOWN));
      judge.assign(
          verdicts.get(a),
          new Expr.If(output.raised(), code(Knowledge.YES), otherwise),
          output.source());
    }
  }

  /** Compiles a diagnoser that has been verified against a problem. */
  public static ProgramForm of(
      DiagnoserProgram program,
      Problem problem,
      Observer observer,
      Inputs inputs,
      TestVectors vectors) {
    return DeepStack.call(() -> new ProgramForm(program, problem, observer, inputs, vectors));
  }

  private static String summary(DiagnoserProgram program, Problem problem) {
    return "The hand-written diagnoser "
        + program.name()
        + " of "
        + problem.plant().name()
        + ", which was verified against the specification. It does not hold the plant's model, so only an event or a reading that does not exist is unexpected.";
  }

  private static Expr code(Knowledge verdict) {
    return new Expr.Int(VerdictRows.code(verdict));
  }

  private List<Sensor> sensors() {
    return observer.view().sensors();
  }

  /** All transitions that apply lead to the same values, so their order does not matter. */
  private void compileStep() {
    leaves.add(
        EVENT,
        new Type.Range(0, observer.view().events().size()),
        computation.slot("Step", "event"));
    Slot taken = leaves.add(TAKEN, Type.bool(), computation.slot("Step", "taken"));
    List<Slot> next =
        program.variables().stream()
            .map(variable -> computation.slot("New", variable.name()))
            .toList();
    Routine step =
        computation.routine(
            "react", "Takes the transition for the event and the readings.", leaves);
    Source source = program.source();
    IntStream.range(0, next.size()).forEach(v -> step.assign(next.get(v), new Expr.Var(v), source));
    int fallback = program.otherwise().orElse(Transition.NO_STATE);
    if (fallback != Transition.NO_STATE) {
      step.assign(taken, Expr.FALSE, source);
    }
    for (Transition transition : program.transitions()) {
      List<Assignment> assignments = new ArrayList<>();
      transition
          .updates()
          .forEach(
              update -> assignments.add(new Assignment(next.get(update.variable()), update.min())));
      if (transition.to() != Transition.NO_STATE) {
        assignments.add(
            new Assignment(next.get(program.stateVariable()), new Expr.Int(transition.to())));
      }
      if (fallback != Transition.NO_STATE) {
        assignments.add(new Assignment(taken, Expr.TRUE));
      }
      step.assignIf(applies(transition), assignments, transition.source());
    }
    if (fallback != Transition.NO_STATE) {
      step.assignIf(
          Exprs.not(TAKEN),
          List.of(new Assignment(next.get(program.stateVariable()), new Expr.Int(fallback))),
          source);
    }
    for (int v = 0; v < next.size(); v++) {
      var updated = new Expr.Var(next.size() + v);
      leaves.add(updated, program.variables().get(v).type(), next.get(v));
      step.assign(leaves.slot(new Expr.Var(v)), updated, source);
    }
  }

  private Expr applies(Transition transition) {
    if (transition.event() != Event.NONE && !observer.view().sees(transition.event())) {
      return Expr.FALSE;
    }
    Expr event =
        new Expr.Binary(
            Expr.BinaryOp.EQ,
            EVENT,
            new Expr.Int(ConstantTable.eventCode(observer.view(), transition.event())));
    Expr here =
        transition.from() == Transition.NO_STATE
            ? Expr.TRUE
            : new Expr.InState(program.stateVariable(), transition.from());
    return Exprs.and(Exprs.and(event, here), transition.guard());
  }

  @Override
  public Heading heading() {
    return heading;
  }

  @Override
  public Observer observer() {
    return observer;
  }

  @Override
  public boolean restarts() {
    return false;
  }

  @Override
  public String stepCost() {
    return "by testing each transition once";
  }

  @Override
  public List<ConstantTable> tables() {
    List<Type> types =
        Stream.concat(
                program.variables().stream().map(Variable::type),
                sensors().stream().map(Sensor::type))
            .toList();
    List<Integer> initial =
        IntStream.range(0, program.variables().size())
            .mapToObj(
                v ->
                    v == program.stateVariable()
                        ? program.initialStates().get(0)
                        : program.variables().get(v).initialMin())
            .toList();
    return List.of(
        ConstantTable.of("INITIAL", "The first value of each variable.", initial),
        ConstantTable.of(
            "LEAST",
            "The least value of each variable and reading.",
            types.stream().map(Type::min).toList()),
        ConstantTable.of(
            "GREATEST",
            "The greatest value of each variable and reading.",
            types.stream().map(Type::max).toList()));
  }

  @Override
  public CharSequence fieldsInC(CodeUnit unit) {
    return ProgramTemplates.fieldsInC(program.variables().size(), computation);
  }

  @Override
  public CharSequence coreInC(CodeUnit unit) {
    return ProgramTemplates.coreInC(unit, program.variables().size(), firstEvent(), computation);
  }

  @Override
  public CharSequence coreInJava(CodeUnit unit) {
    return ProgramTemplates.coreInJava(unit, program.variables().size(), firstEvent(), computation);
  }

  /** Where no observation can lack a name, nothing was verified of one that does. */
  private int firstEvent() {
    return observer.plant().synchronous() || !sensors().isEmpty() ? 0 : 1;
  }

  @Override
  public TestVectors vectors() {
    return vectors;
  }
}
