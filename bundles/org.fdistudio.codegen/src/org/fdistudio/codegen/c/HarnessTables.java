package org.fdistudio.codegen.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.fdistudio.codegen.code.CodeUnit;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.diagnoser.VerdictRows;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.View;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/** Test vectors as constant arrays, in which equal inputs and equal answers share a row. */
final class HarnessTables {
  private final View view;
  private final List<Alarm> alarms;
  private final Map<Observation, Integer> inputNumbers = new TreeMap<>();
  private final List<Observation> inputs = new ArrayList<>();
  private final Map<List<Knowledge>, Integer> answerNumbers = new HashMap<>();
  private final List<Knowledge> answers = new ArrayList<>();

  private HarnessTables(CodeUnit unit) {
    view = unit.problem().view();
    alarms = unit.problem().alarms();
  }

  static List<ConstantTable> of(CodeUnit unit, TestVectors vectors) {
    List<ConstantTable> tables = new ArrayList<>(new HarnessTables(unit).of(vectors.vectors()));
    vectors.states().ifPresent(states -> tables.addAll(List.of(states.starts(), states.ends())));
    return tables;
  }

  private List<ConstantTable> of(List<TestVectors.Vector> vectors) {
    int size = vectors.size();
    byte[] calls = new byte[size];
    byte[] statuses = new byte[size];
    int[] given = new int[size];
    int[] answered = new int[size];
    for (int i = 0; i < size; i++) {
      TestVectors.Vector vector = vectors.get(i);
      calls[i] = code(vector.call());
      statuses[i] = (byte) vector.status().code();
      given[i] = number(vector.given());
      answered[i] = number(vector.verdicts());
    }
    return List.of(
        inputs(),
        new ConstantTable(
            "CALLS", "What each vector calls: 0 reset, 1 step, 2 restart.", size, i -> calls[i]),
        new ConstantTable("GIVEN", "The row of inputs of each vector.", size, i -> given[i]),
        new ConstantTable("STATUSES", "The status of each vector.", size, i -> statuses[i]),
        new ConstantTable("ANSWERS", "The row of verdicts of each vector.", size, i -> answered[i]),
        new ConstantTable(
            "EXPECTED",
            "Rows of a verdict for each alarm.",
            answers.size(),
            i -> VerdictRows.code(answers.get(i))),
        new ConstantTable(
            "LEFT",
            "What an unexpected observation leaves of each of those.",
            answers.size(),
            i -> VerdictRows.code(left(i))));
  }

  private static byte code(TestVectors.Call call) {
    return switch (call) {
      case RESET -> 0;
      case STEP -> 1;
      case RESTART -> 2;
    };
  }

  private int number(Optional<Observation> given) {
    return given
        .map(
            observation ->
                inputNumbers.computeIfAbsent(
                    observation,
                    absent -> {
                      inputs.add(observation);
                      return inputs.size();
                    }))
        .orElse(0);
  }

  private int number(List<Knowledge> verdicts) {
    return answerNumbers.computeIfAbsent(
        verdicts,
        absent -> {
          answers.addAll(verdicts);
          return answerNumbers.size();
        });
  }

  private ConstantTable inputs() {
    int width = 1 + view.sensors().size();
    IntUnaryOperator known = ConstantTable.observations("", "", inputs, view).entries();
    return new ConstantTable(
        "INPUTS",
        "Rows of an event and readings. The first row's event does not exist.",
        (inputs.size() + 1) * width,
        i -> i < width ? -1 : known.applyAsInt(i - width));
  }

  private Knowledge left(int place) {
    boolean lasts =
        answers.get(place) == Knowledge.YES
            && CodeUnit.isLasting(alarms.get(place % alarms.size()));
    return lasts ? Knowledge.YES : Knowledge.UNKNOWN;
  }
}
