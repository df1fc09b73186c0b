package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.code.Status;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.program.ProgramForm;
import org.fdistudio.codegen.table.TableForm;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.tests.RandomProblems;
import org.fdistudio.engine.tests.Texts;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.Inputs;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.tracker.Tracker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every form of code gives the verdicts of {@code fdi run}, along logs that are whole and damaged.
 * The properties {@code fdi.firstSeed} and {@code fdi.seeds} choose other seeds, for a longer run.
 */
class FormsAgreeTest {
  @TempDir Path folder;

  private final Set<Object> covered = new HashSet<>();

  private static LongStream seeds(int usual) {
    long first = Long.getLong("fdi.firstSeed", 0);
    return LongStream.range(first, first + Integer.getInteger("fdi.seeds", usual));
  }

  /** Adds both forms. {@link GeneratedCTest} runs the C of tables that do not restart. */
  private void add(Bench bench, Subject subject, boolean resync, boolean inC) throws IOException {
    Script script = subject.script(resync);
    String name = subject.name() + (resync ? " with restarts" : "");
    Tracker tracker = subject.analysis().tracker(resync);
    assertTrue(tracker.isExact(), name);
    bench.add("the tracker of " + name, Subject.form(tracker), script, inC);
    Analysis fresh = new Analysis(subject.problem(), Options.DEFAULT);
    Diagnoser table = resync ? fresh.synthesizeWithRestarts() : fresh.synthesize();
    bench.add(
        "the table of " + name,
        new TableForm(table, Heading.of(table, Inputs.NONE, List.of())),
        script,
        inC && resync);
    Stream.of(Status.values()).filter(script::has).forEach(covered::add);
    covered.add(tracker.live().orElseThrow().nodes().isEmpty() ? "all live" : "some dead");
  }

  private void assertCovers(Object... wanted) {
    assertEquals(
        List.of(), Stream.of(wanted).filter(w -> !covered.contains(w)).toList(), "no log has");
  }

  @Test
  void onTheExamplesThatHaveATable() throws Exception {
    var bench = new Bench(folder);
    List<String> specifications = Diagnosers.specifications();
    for (int i = 0; i < specifications.size(); i++) {
      Subject subject = Subject.of(Diagnosers.ROOT.resolve(specifications.get(i)));
      // An SMV model has no tracker.
      if (subject.problem().plant().constraints().isEmpty()) {
        add(bench, subject, false, i % 2 == 0);
        add(bench, subject, true, i % 2 == 1);
      }
    }
    bench.run();
    assertCovers(Status.UNEXPECTED, Status.RESTARTED, Status.LOST);
  }

  @Test
  void onTheExamplesThatHaveNoTable() throws Exception {
    var bench = new Bench(folder);
    for (String name : Diagnosers.examples(true)) {
      Subject subject = Subject.of(Diagnosers.ROOT.resolve(name));
      Script script = subject.script(true);
      bench.add(name, Subject.form(subject.analysis().tracker(true)), script, true);
      Stream.of(Status.values()).filter(script::has).forEach(covered::add);
    }
    bench.run();
    assertCovers(Status.RESTARTED, Status.LOST);
  }

  @Test
  void onRandomPlants() throws Exception {
    var bench = new Bench(folder);
    for (long seed : seeds(24).toArray()) {
      Problem problem =
          seed % 3 == 2 ? RandomProblems.withFaults(seed) : RandomProblems.problem(seed);
      Optional<Subject> subject = sound("seed " + seed, problem, Optional.empty());
      if (subject.isPresent()) {
        add(bench, subject.get(), seed % 2 == 0, seed % 5 == 0);
      }
    }
    bench.run();
    assertCovers(Status.UNEXPECTED, Status.RESTARTED, Status.LOST, "all live", "some dead");
  }

  @Test
  void onRandomHandWrittenDiagnosers() throws Exception {
    var bench = new Bench(folder);
    for (long seed : seeds(24).toArray()) {
      Texts.Diagnosed random = RandomProblems.diagnosed(seed);
      Optional<Subject> subject =
          sound("seed " + seed, random.problem(), Optional.of(random.diagnoser()));
      if (subject.isPresent()
          && subject.get().analysis().verify(random.diagnoser()).nondeterminism().isEmpty()) {
        CodeForm form =
            ProgramForm.of(
                random.diagnoser(),
                random.problem(),
                subject.get().analysis().observer(),
                Inputs.NONE,
                Subject.NO_VECTORS);
        bench.add(subject.get().name(), form, subject.get().script(false), seed % 2 == 0);
        covered.add("deterministic");
      }
    }
    bench.run();
    assertCovers("deterministic");
  }

  /** A few random problems have an error, or no run. */
  private static Optional<Subject> sound(
      String name, Problem problem, Optional<DiagnoserProgram> given) {
    try {
      return Optional.of(Subject.of(name, problem, given));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
