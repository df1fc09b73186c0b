package org.fdistudio.codegen.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.tracker.TrackerForm;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.Inputs;
import org.fdistudio.model.tracker.Tracker;
import org.fdistudio.tasks.simulation.LogReplay;
import org.fdistudio.tasks.study.Study;

/** A problem whose code is compared with {@code fdi run}. */
record Subject(String name, Problem problem, Analysis analysis, Monitor guide, LogReplay run) {
  static final TestVectors NO_VECTORS = new TestVectors("", List.of());

  static Subject of(Path file) {
    return of(file.toString(), Diagnosers.load(file).problem(), Optional.empty());
  }

  /** Takes a hand-written diagnoser that answers in place of the plant, if there is one. */
  static Subject of(String name, Problem problem, Optional<DiagnoserProgram> given) {
    var analysis = new Analysis(problem, Options.DEFAULT);
    return new Subject(
        name,
        problem,
        analysis,
        analysis.monitor(),
        new LogReplay(Study.of(problem), given, false, Options.DEFAULT));
  }

  static CodeForm form(Tracker tracker, int capacity) {
    return TrackerForm.of(tracker, capacity, Inputs.NONE, List.of(), NO_VECTORS);
  }

  /** Returns a tracker with room for just the bound that is proved. */
  static CodeForm form(Tracker tracker) {
    return form(tracker, tracker.bound().intValueExact());
  }

  Script script(boolean resync) throws IOException {
    return Script.of(problem, analysis.observer(), guide, run, resync);
  }
}
