package org.fdistudio.engine;

import java.util.List;
import java.util.function.Supplier;
import org.fdistudio.engine.verify.DiagnoserMachine;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.InputException;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.State;

/** Replays observations on a given diagnoser. Where it is not deterministic, that is bad input. */
final class ProgramMonitor implements Monitor {
  private final DiagnoserMachine machine;
  private final List<Alarm> alarms;
  private State state;

  /** Starts before the first observation. */
  ProgramMonitor(DiagnoserProgram program, Observer observer, List<Alarm> alarms) {
    this.machine = new DiagnoserMachine(program, observer);
    this.alarms = alarms;
    reset();
  }

  @Override
  public boolean observe(Observation observation) {
    state = single(() -> machine.step(state, observation));
    return true;
  }

  @Override
  public List<Knowledge> verdicts() {
    return alarms.stream().map(this::verdict).toList();
  }

  @Override
  public List<Observation> expected() {
    return List.of();
  }

  @Override
  public List<State> possibleStates(int most) {
    return List.of();
  }

  @Override
  public void reset() {
    state = single(machine::initial);
  }

  private Knowledge verdict(Alarm alarm) {
    if (machine.raises(state, alarm)) {
      return Knowledge.YES;
    }
    return machine.clears(state, alarm) ? Knowledge.NO : Knowledge.UNKNOWN;
  }

  private static State single(Supplier<State> next) {
    try {
      return next.get();
    } catch (DiagnoserMachine.NotDeterministic e) {
      throw new InputException(
          "not-deterministic", e.source(), "the diagnoser is not deterministic: " + e.getMessage());
    }
  }
}
