package org.fdistudio.engine.tests;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/** Turns synthesized diagnosers into the form that is verified. */
final class Programs {
  private static final int NONE = Transition.NO_STATE;

  private Programs() {}

  static DiagnoserProgram of(Diagnoser diagnoser) {
    return flipped(diagnoser, NONE, NONE);
  }

  /** Returns the diagnoser with one alarm the other way round in one state. */
  static DiagnoserProgram flipped(Diagnoser diagnoser, int flippedState, int flippedAlarm) {
    int trap = diagnoser.states();
    List<String> names = IntStream.rangeClosed(0, trap).mapToObj(state -> "S" + state).toList();
    var variable =
        new Variable(Name.of("state"), new Type.Enumeration("", names), 0, 0, 0, Source.NONE);
    Map<String, DiagnoserProgram.Output> outputs = new HashMap<>();
    for (Alarm alarm : diagnoser.problem().alarms()) {
      int index = outputs.size();
      IntPredicate flips = state -> state == flippedState && index == flippedAlarm;
      outputs.put(
          alarm.name(),
          new DiagnoserProgram.Output(
              in(
                  trap,
                  state -> (diagnoser.verdict(state, index) == Knowledge.YES) != flips.test(state)),
              in(trap, state -> diagnoser.verdict(state, index) == Knowledge.NO),
              Source.NONE));
    }
    return new DiagnoserProgram(
        "Synthesized",
        List.of(variable),
        0,
        List.of(0),
        transitions(diagnoser),
        OptionalInt.of(trap),
        outputs,
        Source.NONE);
  }

  private static Expr in(int states, IntPredicate test) {
    return Exprs.any(
        IntStream.range(0, states)
            .filter(test)
            .<Expr>mapToObj(s -> new Expr.InState(0, s))
            .toList());
  }

  private static List<Transition> transitions(Diagnoser diagnoser) {
    List<Transition> transitions = new ArrayList<>();
    EdgeTable edges = diagnoser.edges();
    for (int state = 0; state < edges.states(); state++) {
      for (int edge = edges.first(state); edge < edges.end(state); edge++) {
        Observation observation = diagnoser.observations().get(edges.label(edge));
        List<Expr> tests = new ArrayList<>();
        for (int reading : observation.readings()) {
          tests.add(
              new Expr.Binary(
                  Expr.BinaryOp.EQ, new Expr.Reading(tests.size()), new Expr.Int(reading)));
        }
        transitions.add(
            new Transition(
                observation.event(),
                state,
                edges.target(edge),
                Exprs.all(tests),
                List.of(),
                "",
                "",
                Source.NONE));
      }
    }
    return transitions;
  }
}
