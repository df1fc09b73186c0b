package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.DiagnoserFiles;
import org.fdistudio.codegen.Origin;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.Inputs;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.output.OutputFiles;

/** The diagnosers that the generators are tested on, and the programs that judge their files. */
final class Diagnosers {
  static final Path ROOT = Path.of(System.getProperty("fdi.root")).toAbsolutePath().normalize();

  /** The verdicts and last verdicts of {@link #lost} after {@code broken}, twice. */
  static final String LOST = "UNEXPECTED YES/YES YES/YES UNKNOWN/YES UNKNOWN/YES UNKNOWN/NO";

  static final int SMALL_PLANT_BITS = 20;
  private static final Map<Path, Synthesized> CACHE = new ConcurrentHashMap<>();

  record Synthesized(Loaded loaded, Analysis analysis, Diagnoser diagnoser) {}

  private Diagnosers() {}

  /** Returns every example whose table is quickly built, and the cases that add something. */
  static List<String> specifications() throws IOException {
    Stream<String> cases =
        Stream.of("awkward-names/spec", "power-on/spec", "clock/synchronous", "arrays/spec")
            .map(name -> "tests/cases/" + name + ".aslk");
    return Stream.concat(examples(false).stream(), cases).toList();
  }

  /** Returns the examples with a large plant, or those with a small one. */
  static List<String> examples(boolean large) throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
      return files
          .filter(file -> file.toString().endsWith(".aslk"))
          .sorted()
          .filter(
              file -> {
                var problem = load(file).problem();
                return problem.hasPlant()
                    && large == (problem.plant().stateBits() > SMALL_PLANT_BITS);
              })
          .map(file -> ROOT.relativize(file).toString())
          .toList();
    }
  }

  static Loaded load(Path file) {
    return new Loader(Map.of()).load(List.of(file), List.of(), List.of());
  }

  static Synthesized of(String specification) {
    return of(ROOT.resolve(specification));
  }

  static Synthesized of(Path file) {
    return CACHE.computeIfAbsent(
        file,
        unused -> {
          Loaded loaded = load(file);
          Analysis analysis = new Analysis(loaded.problem(), Options.DEFAULT);
          return new Synthesized(loaded, analysis, analysis.synthesize());
        });
  }

  /** Saves a plant and a specification, which gets its import here, and returns the latter. */
  static Path save(Path folder, String plant, String specification) throws IOException {
    Files.writeString(folder.resolve("model.plant"), plant);
    return Files.writeString(
        folder.resolve("spec.aslk"), "import \"model.plant\"\n" + specification);
  }

  static Path write(Diagnoser diagnoser, Origin origin, Path file, DiagnoserFiles.Extras extras) {
    OutputFiles output = new OutputFiles(diagnoser.problem().files(), false, () -> false);
    output.write(DiagnoserFiles.texts(diagnoser, origin, file, extras));
    return file;
  }

  static Path write(Diagnoser diagnoser, Loaded loaded, Path file) {
    return write(
        diagnoser, new Origin(loaded.inputs(), List.of()), file, DiagnoserFiles.Extras.NONE);
  }

  /** Writes a diagnoser for a test that does not look at where it comes from. */
  static Path write(Diagnoser diagnoser, Path file, DiagnoserFiles.Extras extras) {
    return write(diagnoser, new Origin(Inputs.NONE, List.of()), file, extras);
  }

  static Path write(Diagnoser diagnoser, Path file) {
    return write(diagnoser, file, DiagnoserFiles.Extras.NONE);
  }

  /** Returns a diagnoser with each pattern, whose first event can come only once. */
  static Diagnoser lost(Path folder) throws IOException {
    String plant =
        "plant P { observable broken, tick, worn  initial state A { on broken -> B }  state B { on tick, worn } }";
    String alarms =
        """
        alarm Ever = FiniteDel(broken)  alarm Soon = FiniteDel(broken, 1 tick)
        alarm Lately = BoundDel(broken, 1 tick)  alarm Now = ExactDel(broken, 0)
        alarm Worn = FiniteDel(worn)
        """;
    return of(save(folder, plant, alarms)).diagnoser();
  }

  /**
   * Returns a ring of states, which the first event leads round and the second back to the start.
   */
  static Diagnoser ring(Path folder, int states) throws IOException {
    Path file =
        save(
            folder,
            "plant Ring { observable a, b  fault f  on a, b, f }",
            "alarm A = FiniteDel(f)  alarm B = FiniteDel(f)");
    Problem problem = load(file).problem();
    byte[] verdicts = new byte[2 * states];
    for (int i = 0; i < verdicts.length; i++) {
      verdicts[i] = (byte) (i % 7 % 3);
    }
    EdgeTable edges =
        new EdgeTable(
            IntStream.rangeClosed(0, states).map(s -> 2 * s).toArray(),
            IntStream.range(0, 2 * states).map(e -> e % 2).toArray(),
            IntStream.range(0, 2 * states)
                .map(e -> e % 2 == 0 ? (e / 2 + 1) % states : 0)
                .toArray());
    List<Observation> observations =
        problem.view().events().stream().map(e -> new Observation(e, List.of())).toList();
    return new Diagnoser(
        problem,
        new Observer(problem.plant(), problem.view(), Optional.of(List.of())),
        observations,
        edges,
        verdicts);
  }

  /** Runs a program that must end with some exit code, and returns all that it prints. */
  static String run(int exit, Path folder, String input, List<String> command)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("input.txt"), input).toFile())
            .redirectOutput(output.toFile())
            .redirectErrorStream(true);
    // Nothing here allocates, and the leak checker cannot run in every container.
    builder.environment().put("ASAN_OPTIONS", "detect_leaks=0");
    Process process = builder.start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), command + " does not end");
    } finally {
      process.destroyForcibly();
    }
    String text = new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
    assertEquals(exit, process.exitValue(), command + ": " + text);
    return text;
  }
}
