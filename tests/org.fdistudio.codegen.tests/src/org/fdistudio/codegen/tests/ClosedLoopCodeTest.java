package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.codegen.DiagnoserFiles.Extras;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.program.ProgramForm;
import org.fdistudio.codegen.tests.Controller.Request;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Monitor;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Delay;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Event;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.Inputs;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.RecoveryState;
import org.fdistudio.model.run.State;
import org.fdistudio.model.semantics.Rules;
import org.fdistudio.tasks.analysis.Approach;
import org.fdistudio.tasks.analysis.SynthesizeTask;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A random plant that is commanded only as generated code asks stays within the closed loop. The
 * system property {@code fdi.seeds} chooses more seeds.
 */
class ClosedLoopCodeTest {
  /** What the walks must come across. */
  private enum Met {
    LATER_COMMAND,
    TIME_RUNS_OUT,
    NOT_OFFERED,
    UNEXPECTED,
    RESYNCED,
    REBOOTED
  }

  /** Every form of code, which the seeds take in turn. */
  private enum Form {
    TABLE,
    TRACKER,
    BY_HAND,
    RESTARTING_TABLE,
    RESTARTING_TRACKER;

    static Form of(int seed) {
      return values()[seed % values().length];
    }

    boolean restarts() {
      return this == RESTARTING_TABLE || this == RESTARTING_TRACKER;
    }
  }

  /** The rules run beside any diagnoser, so this one need not be right. */
  private static final String BY_HAND =
      """
      import "model.plant"
      diagnoser ByHand {
        monitor stuck = level == 1 for 2 latched
        monitor zero = level == 0 for 1
        monitor high = mode == High for 2
        alarm Ever = stuck
        alarm Now = zero
        alarm Lately = high
      }
      """;

  private final Set<Met> met = EnumSet.noneOf(Met.class);

  @TempDir Path folder;

  @Test
  void eachFormInCAndInJava() throws Exception {
    List<Study> studies = new ArrayList<>();
    List<Path> javaFiles = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("fdi.seeds", Form.values().length); seed++) {
      Path place = Files.createDirectory(folder.resolve("seed" + seed));
      var texts = new RandomRules(seed);
      Study study =
          Study.load(Diagnosers.save(place, texts.plant(), texts.specification()), Map.of());
      Files.writeString(place.resolve("hand.plant"), BY_HAND);
      studies.add(study);
      Form form = Form.of(seed);
      javaFiles.add(write(study, place.resolve("D" + seed + ".java"), form, Extras.NONE));
      Path source =
          write(
              study,
              place.resolve("d.c"),
              form,
              new Extras(form == Form.RESTARTING_TABLE, false, "", ""));
      try (Controller code = Controller.inC(place, form.restarts())) {
        new Loop(study, code, seed).walks();
      }
      if (form == Form.RESTARTING_TABLE) {
        FlightRules.check(source);
        Diagnosers.run(
            0, place, "", List.of("sh", "-c", "gcc d.c d_test.c -o vectors && ./vectors"));
      }
    }
    try (URLClassLoader classes = GeneratedJavaTest.compile(folder, javaFiles)) {
      for (int seed = 0; seed < studies.size(); seed++) {
        new Loop(studies.get(seed), Controller.inJava(classes, "D" + seed), seed).walks();
      }
    }
    assertEquals(EnumSet.allOf(Met.class), met);
  }

  @Test
  void aRuleWhoseAlarmIsLeftOutIsNamedAtTheHeadOfTheFile() throws Exception {
    Path file =
        Diagnosers.save(
            folder,
            "plant P { observable a, b, fix  on a, b, fix }",
            """
            alarm A = FiniteDel(a)  alarm B = FiniteDel(b)
            recovery OnA "ends */ here" = fix when A
            recovery OnB = fix when B
            """);
    Study study = Study.load(file, Map.of()).only(List.of("A"));
    FlightRules.check(write(study, folder.resolve("d.c"), Form.TABLE, Extras.NONE));
    String header = Files.readString(folder.resolve("d.h"));
    assertTrue(header.contains("LEFT OUT: the recovery rule OnB"), header);
    assertTrue(header.contains("D_RULE_ONA = 0, /* OnA = fix when A: ends"), header);
    assertFalse(header.contains("D_RULE_ONB"), header);
  }

  private static DiagnoserProgram byHand(Study study) {
    return study.loadDiagnoser(
        Path.of(study.problem().files().get(0)).resolveSibling("hand.plant"));
  }

  private static Path write(Study study, Path file, Form form, Extras extras) {
    var output = new OutputFiles(List.of(), false, () -> false);
    if (form == Form.BY_HAND) {
      Observer observer = new Analysis(study.problem(), Options.DEFAULT).observer();
      CodeForm code =
          ProgramForm.of(byHand(study), study.problem(), observer, Inputs.NONE, Subject.NO_VECTORS);
      output.write(DiagnoserFiles.texts(code, file, extras));
    } else {
      boolean tracks = form == Form.TRACKER || form == Form.RESTARTING_TRACKER;
      var approach =
          new Approach(
              false,
              tracks ? Approach.Core.TRACKER : Approach.Core.TABLE,
              form.restarts(),
              OptionalInt.empty());
      new SynthesizeTask(study, file, extras, approach, output).run(Options.DEFAULT, () -> {});
    }
    return file;
  }

  /** The plant, the code that commands it, and beside them what the rules mean. */
  private final class Loop {
    private final Problem problem;
    private final Controller code;
    private final int seed;
    private final Random random;
    private final Interpreter plant;
    private final Observer observer;
    private final Monitor monitor;
    private RecoveryState rules;
    private List<Request> requests;
    private boolean believes;

    Loop(Study study, Controller code, int seed) {
      this.problem = study.problem();
      var analysis = new Analysis(problem, Options.DEFAULT);
      this.code = code;
      this.seed = seed;
      random = new Random(seed);
      plant = new Interpreter(problem.plant());
      observer = analysis.observer();
      monitor =
          Form.of(seed) == Form.BY_HAND ? analysis.monitor(byHand(study)) : analysis.monitor();
    }

    /** The faults may exceed their budget, so that the rules also run beside a lost diagnoser. */
    void walks() throws IOException, ReflectiveOperationException {
      for (int walk = 0; walk < 25; walk++) {
        State state = pick(plant.initialStates(Integer.MAX_VALUE));
        monitor.reset();
        believes = true;
        rules = Rules.idle(problem.safety().rules());
        requests = code.sample(Controller.RESET, observer.readings(state));
        show(observer.atStart(state), state);
        for (int step = 0; step < 40; step++) {
          state = Form.of(seed).restarts() && random.nextInt(40) == 0 ? reboot(state) : step(state);
          assertEquals(
              rules.rules().stream().map(this::request).toList(), requests, "seed " + seed);
        }
      }
    }

    private State step(State from) throws IOException, ReflectiveOperationException {
      List<Integer> offered = plant.enabledEvents(from);
      int event = pick(choices(offered));
      assertTrue(Rules.allows(rules, event, offered), "seed " + seed + ": " + rules);
      for (RecoveryState.Status status : rules.rules()) {
        note(Met.LATER_COMMAND, status.stage() > 0);
        note(Met.TIME_RUNS_OUT, Rules.isDue(status) && status.ticks() > 1);
        note(
            Met.NOT_OFFERED, Rules.isDue(status) && !offered.contains(status.pending().getAsInt()));
      }
      State to = pick(plant.successors(from, event, Integer.MAX_VALUE));
      rules = Rules.advance(rules, event);
      show(observer.ofStep(from, event, to), to);
      return to;
    }

    /** The caller's side, as the manual has it. It asks the code, and never the rules' meaning. */
    private List<Integer> choices(List<Integer> offered) {
      List<Integer> due =
          offered.stream()
              .filter(e -> requests.contains(new Request(number(e), 0)) && number(e) > 0)
              .toList();
      if (!due.isEmpty()) {
        return due;
      }
      return offered.stream()
          .filter(
              event ->
                  problem.safety().rules().stream()
                          .noneMatch(rule -> rule.commands().contains(event))
                      || requests.stream().anyMatch(request -> request.command() == number(event)))
          .toList();
    }

    private void show(Optional<Observation> seen, State state)
        throws IOException, ReflectiveOperationException {
      requests =
          code.sample(
              number(seen.map(Observation::event).orElse(Event.NONE)), observer.readings(state));
      if (seen.isPresent()) {
        believes = believes && monitor.observe(seen.get());
        if (!believes && Form.of(seed).restarts()) {
          believes = monitor.restart(seen.get().readings());
          note(Met.RESYNCED, believes);
        }
        note(Met.UNEXPECTED, !believes);
        observe(state);
      }
    }

    private State reboot(State state) throws IOException, ReflectiveOperationException {
      met.add(Met.REBOOTED);
      requests = code.sample(Controller.REBOOT, observer.readings(state));
      believes = monitor.restart(observer.readings(state));
      rules = Rules.idle(problem.safety().rules());
      observe(state);
      return state;
    }

    private void observe(State state) {
      List<Knowledge> verdicts = monitor.verdicts();
      rules =
          Rules.observe(
              rules,
              state,
              alarm -> believes && verdicts.get(problem.alarms().indexOf(alarm)) == Knowledge.YES);
    }

    private Request request(RecoveryState.Status status) {
      if (status.pending().isEmpty()) {
        return new Request(0, 0);
      }
      Optional<Delay> seen = status.rule().within().filter(w -> problem.view().sees(w.clock()));
      return new Request(
          number(status.pending().getAsInt()), seen.map(w -> w.count() - status.ticks()).orElse(0));
    }

    private int number(int event) {
      return problem.view().events().indexOf(event) + 1;
    }

    private <T> T pick(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    private void note(Met what, boolean happens) {
      if (happens) {
        met.add(what);
      }
    }
  }
}
