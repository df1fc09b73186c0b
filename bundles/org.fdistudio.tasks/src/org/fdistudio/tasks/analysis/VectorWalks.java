package org.fdistudio.tasks.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.fdistudio.codegen.code.Status;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.code.TestVectors.Call;
import org.fdistudio.codegen.code.TestVectors.Vector;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Monitor;
import org.fdistudio.model.Event;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.State;

/**
 * Test vectors for code that has no transitions to cover: seeded runs of the plant, with the
 * verdicts of a monitor. Each fault is the first to occur in some run, as far as it can.
 */
final class VectorWalks {
  /** For code that is written with no harness. */
  static final TestVectors NONE = new TestVectors("", List.of());

  private static final int FEWEST_RUNS = 8;
  private static final int MOST_RUNS = 64;
  private static final int STEPS = 24;
  private static final int CHOICES = 64;

  private final Random random = new Random(1);
  private final Observer observer;
  private final Interpreter interpreter;
  private final List<State> starts;
  private final Monitor monitor;
  private final boolean restarts;
  private final List<Vector> vectors = new ArrayList<>();

  VectorWalks(Analysis analysis, Monitor monitor, boolean restarts) {
    this.observer = analysis.observer();
    this.interpreter = new Interpreter(observer.plant());
    this.starts = analysis.initialStates(CHOICES);
    this.monitor = monitor;
    this.restarts = restarts;
  }

  TestVectors all() {
    List<Integer> faults = observer.plant().faults();
    int runs = Math.min(MOST_RUNS, Math.max(FEWEST_RUNS, faults.size()));
    for (int run = 0; run < runs; run++) {
      walk(
          faults.isEmpty()
              ? Event.NONE
              : faults.get(run * Math.max(runs, faults.size()) / runs % faults.size()));
    }
    return new TestVectors("along " + runs + " runs of the plant", vectors);
  }

  private void walk(int fault) {
    monitor.reset();
    add(Call.RESET, Optional.empty(), Status.OK);
    State state = pick(starts);
    if (!observer.atStart(state).map(this::observe).orElse(true)) {
      return;
    }
    for (int step = 0; step < STEPS; step++) {
      int event = nextEvent(state, step < STEPS / 4 ? Event.NONE : fault);
      List<State> successors = interpreter.successors(state, event, CHOICES);
      State next = successors.isEmpty() ? state : pick(successors);
      // A step that the assumptions rule out is not taken.
      if (!successors.isEmpty()
          && observer.ofStep(state, event, next).map(this::observe).orElse(true)) {
        state = next;
      }
      if (restarts && step == STEPS / 2 && monitor.restart(observer.readings(state))) {
        add(
            Call.RESTART,
            Optional.of(new Observation(Event.NONE, observer.readings(state))),
            Status.RESTARTED);
      }
    }
    if (!restarts) {
      add(Call.STEP, Optional.empty(), Status.UNEXPECTED);
    }
  }

  /** Other faults come only where nothing else can, or they would use up every budget at once. */
  private int nextEvent(State state, int fault) {
    List<Integer> enabled = interpreter.enabledEvents(state);
    if (enabled.isEmpty() || (enabled.contains(fault) && random.nextBoolean())) {
      return enabled.isEmpty() ? Event.NONE : fault;
    }
    List<Integer> normal =
        enabled.stream().filter(event -> !observer.plant().isFault(event)).toList();
    return pick(normal.isEmpty() ? enabled : normal);
  }

  private boolean observe(Observation observation) {
    boolean expected = monitor.observe(observation);
    if (expected) {
      add(Call.STEP, Optional.of(observation), Status.OK);
    }
    return expected;
  }

  private void add(Call call, Optional<Observation> given, Status status) {
    vectors.add(new Vector(call, given, status, monitor.verdicts()));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
