package org.fdistudio.codegen.diagnoser;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;

/** The different combinations of verdicts that a diagnoser's states have; there are seldom many. */
public final class VerdictRows {
  private final Diagnoser diagnoser;
  private final int[] rowOfState;
  private final List<Integer> examples = new ArrayList<>();

  public VerdictRows(Diagnoser diagnoser) {
    this.diagnoser = diagnoser;
    this.rowOfState = new int[diagnoser.states()];
    Map<ByteBuffer, Integer> rows = new HashMap<>();
    for (int state = 0; state < rowOfState.length; state++) {
      if (state > 0 && agree(state - 1, state)) {
        rowOfState[state] = rowOfState[state - 1];
        continue;
      }
      byte[] row = new byte[diagnoser.problem().alarms().size()];
      for (int alarm = 0; alarm < row.length; alarm++) {
        row[alarm] = (byte) code(diagnoser.verdict(state, alarm));
      }
      Integer known = rows.putIfAbsent(ByteBuffer.wrap(row), examples.size());
      rowOfState[state] = known == null ? examples.size() : known;
      if (known == null) {
        examples.add(state);
      }
    }
  }

  private boolean agree(int state, int other) {
    for (int alarm = 0; alarm < diagnoser.problem().alarms().size(); alarm++) {
      if (diagnoser.verdict(state, alarm) != diagnoser.verdict(other, alarm)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a verdict's number in generated code, where zero claims nothing. */
  public static int code(Knowledge verdict) {
    return switch (verdict) {
      case UNKNOWN -> 0;
      case YES -> 1;
      case NO -> 2;
    };
  }

  public int size() {
    return examples.size();
  }

  public int of(int state) {
    return rowOfState[state];
  }

  public Knowledge verdict(int row, int alarm) {
    return diagnoser.verdict(examples.get(row), alarm);
  }

  /** Returns the names of the alarms on which a row has a verdict. */
  public List<String> alarms(int row, Knowledge verdict) {
    List<Alarm> alarms = diagnoser.problem().alarms();
    return IntStream.range(0, alarms.size())
        .filter(a -> verdict(row, a) == verdict)
        .mapToObj(a -> alarms.get(a).name())
        .toList();
  }

  /** Returns a text such as {@code yes: A, B} for each verdict that a row has. */
  public List<String> summary(int row) {
    return Stream.of(Knowledge.values())
        .filter(verdict -> !alarms(row, verdict).isEmpty())
        .map(verdict -> verdict.word() + ": " + String.join(", ", alarms(row, verdict)))
        .toList();
  }
}
