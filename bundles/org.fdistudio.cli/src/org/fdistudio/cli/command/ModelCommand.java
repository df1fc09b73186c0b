package org.fdistudio.cli.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fdistudio.cli.json.Json;
import org.fdistudio.cli.json.ResultJson;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Source;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.Grade;
import org.fdistudio.words.OpenPart;
import picocli.CommandLine.Option;

/** A command that loads a model. It has the options and the ending that all of those share. */
abstract class ModelCommand extends Subcommand {
  static final String SPEC = "A specification, or a .plant, .smv, .fsm, .gen or .wmod model.";

  /** The start scripts read the same form, and pass the size on to Java. */
  private static final Pattern MEMORY = Pattern.compile("[1-9][0-9]{0,5}([MmGg][Bb]?)?");

  private static final BigDecimal LONGEST_SECONDS = BigDecimal.valueOf(1_000_000_000);

  @Option(
      names = "--fault",
      paramLabel = "NAME",
      order = COMMON,
      description =
          "With no specification, a fault to diagnose; a,b is one class. For isolation, a row of the table. Repeatable.")
  private List<String> faults = new ArrayList<>();

  @Option(
      names = "--component",
      paramLabel = "NAME",
      order = COMMON + 1,
      description = "A component of a .wmod file to compose; by default all. Repeatable.")
  private List<String> components = new ArrayList<>();

  @Option(
      names = "--const",
      paramLabel = "NAME=VALUE",
      order = COMMON + 2,
      description = "Another value for a constant at a file's top level. Repeatable.")
  private List<String> constants = new ArrayList<>();

  @Option(names = "--json", order = COMMON + 3, description = "Print the results as JSON.")
  private boolean json;

  @Option(
      names = "--engine",
      paramLabel = "auto|explicit|symbolic|sat",
      order = COMMON + 4,
      description = "The engine; auto is the default. sat only checks alarms.")
  private Options.Engine engine = Options.Engine.AUTO;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = COMMON + 5,
      description = "Stop after this time, with what has been decided.")
  private String timeout;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      order = COMMON + 6,
      description = "The largest heap, such as 500M or 8G. By default 3/4 of the machine's memory.")
  private String memory;

  @Option(
      names = "--exact",
      order = COMMON + 7,
      description =
          "Tell trace from never, and find worst delays, margins and warnings, whatever it costs.")
  private boolean exact;

  @Option(names = "--strict", order = COMMON + 8, description = "Exit with 1 after any warning.")
  private boolean strict;

  @Option(
      names = {"-q", "--quiet"},
      order = COMMON + 9,
      description = "Show no progress.")
  private boolean quiet;

  /** Returns the arguments that name the model. */
  abstract List<Path> modelFiles();

  /** Does the command's work. */
  abstract Exit run(Study study);

  /** Tells whether the command applies to a specification that imports no plant. */
  boolean worksWithoutPlant() {
    return false;
  }

  /** Returns the values of {@code --fault}. */
  final List<String> faults() {
    return faults;
  }

  /** Returns the classes of faults that get an alarm, where no specification declares any. */
  List<String> faultsToLoad() {
    return faults;
  }

  @Override
  final Exit run() {
    applyOptions();
    pending(OpenPart.EVERYTHING);
    List<Path> files = modelFiles().stream().map(this::resolve).toList();
    session().doing("Reading " + display(files.get(0)));
    Study study =
        Study.load(files, faultsToLoad(), components, constants())
            .warningTo(session().messages()::report);
    session().messages().about(study.problem());
    session().messages().report(study.warnings());
    if (!worksWithoutPlant()) {
      study.requirePlant();
    }
    Exit exit = run(study);
    boolean warned = !session().messages().warnings().isEmpty();
    return exit == Exit.OK && strict && warned ? Exit.FAILS : exit;
  }

  private Map<String, String> constants() {
    Map<String, String> values = new LinkedHashMap<>();
    for (String setting : constants) {
      int sign = setting.indexOf('=');
      if (sign < 1) {
        throw misuse("--const takes NAME=VALUE, as in RELAYS=12, and not '" + setting + "'");
      }
      String name = setting.substring(0, sign).strip();
      String value = setting.substring(sign + 1).strip();
      if (!values.computeIfAbsent(name, key -> value).equals(value)) {
        throw misuse("--const gives " + name + " two values");
      }
    }
    return values;
  }

  /** Returns the model's files, of a command whose last argument is something else. */
  static List<Path> allButLast(List<Path> arguments, String last) {
    if (arguments.size() < 2) {
      throw misuse("name the specification, and after it " + last);
    }
    return arguments.subList(0, arguments.size() - 1);
  }

  /** Returns the absolute path of an output, which must have an ending. */
  final Path outputFile(Path argument, String ending) {
    return outputFile(argument, List.of(ending));
  }

  /** Does the same for an output that may have any of some endings. */
  final Path outputFile(Path argument, List<String> endings) {
    OutputFiles.requireEnding(argument, endings);
    return resolve(argument);
  }

  /** Ends a command whose result is one file. */
  final Exit wrote(Path file) {
    return finish(
        () -> new Json().with("files", List.of(display(file))),
        () -> out().line("Wrote " + display(file)));
  }

  final boolean json() {
    return json;
  }

  final boolean strict() {
    return strict;
  }

  /** Returns the options of a task that may take all the time that is left. */
  final Options options() {
    return options(1);
  }

  /** Returns the options of a task that leaves some of that time for writing what it found. */
  final Options optionsBeforeWriting() {
    return options(0.8);
  }

  private Options options(double share) {
    Optional<Duration> time =
        session().timeLeft().map(left -> Duration.ofNanos((long) (left.toNanos() * share)));
    return new Options(engine, time, exact, () -> false, session()::doing);
  }

  /** Names what stays open if a limit ends the command from now on. */
  final void pending(OpenPart part) {
    session()
        .onLimit(limit -> print(Optional.of(limit), List.of(part.title()), Json::new, () -> {}));
  }

  /**
   * Asks a task and prints its result. If the task does not stop in time, or the memory runs out
   * around it, the same is printed of what it had decided.
   */
  final <T> Exit answer(
      Study study,
      Function<Study, Result<T>> task,
      BiFunction<Study, Result<T>, Json> asJson,
      BiConsumer<Study, Result<T>> asText) {
    session()
        .onLimit(
            limit -> {
              Study frozen = study.frozenAt(limit);
              Result<T> soFar = task.apply(frozen);
              print(
                  Optional.of(limit),
                  soFar.undecided(),
                  () -> asJson.apply(frozen, soFar),
                  () -> asText.accept(frozen, soFar));
            });
    Result<T> result = task.apply(study);
    return finish(result, () -> asJson.apply(study, result), () -> asText.accept(study, result));
  }

  /** A file that a command writes beside what it prints. */
  record Export<T>(Path file, ForceOption force, BiConsumer<T, OutputFiles> writer) {}

  /** Asks a task and prints its result, having first written that to a file if one is named. */
  final <T> Exit answer(
      Study study,
      BiFunction<Study, Options, Result<T>> task,
      BiFunction<Study, Result<T>, Json> asJson,
      BiConsumer<Study, Result<T>> asText,
      Optional<Export<T>> export) {
    if (export.isEmpty()) {
      return answer(study, asked -> task.apply(asked, options()), asJson, asText);
    }
    Path file = export.get().file();
    OutputFiles files = export.get().force().outputFiles(session(), study.problem().files());
    files.check(file);
    Result<T> result = task.apply(study, optionsBeforeWriting());
    export.get().writer().accept(result.found(), files);
    return finish(
        result,
        () -> asJson.apply(study, result).with("files", List.of(display(file))),
        () -> {
          asText.accept(study, result);
          out().line("Wrote " + display(file));
        });
  }

  /** Prints a task's result, and then ends at a limit if one was met. */
  final Exit finish(Result<?> result, Supplier<Json> asJson, Runnable asText) {
    print(result.stopped(), result.undecided(), asJson, asText);
    if (result.stopped().isPresent()) {
      throw result.stopped().get();
    }
    return Exit.of(result.grade() != Grade.FAILS);
  }

  /** Ends a command that can neither fail nor be cut short. */
  final Exit finish(Supplier<Json> asJson, Runnable asText) {
    print(Optional.empty(), List.of(), asJson, asText);
    return Exit.OK;
  }

  private void print(
      Optional<LimitException> stopped,
      List<String> undecided,
      Supplier<Json> asJson,
      Runnable asText) {
    session().resultsFollow();
    session().leftOpen(undecided);
    if (json) {
      out().print(withEnding(asJson.get(), stopped) + "\n");
    } else {
      asText.run();
    }
  }

  /** Adds the fields that every answer ends with. */
  final Json withEnding(Json results, Optional<LimitException> stopped) {
    return results
        .with("warnings", session().messages().warnings(), this::warning)
        .with("undecided", session().undecided())
        .with("stopped", stopped.map(ResultJson::limit));
  }

  private Json warning(Diagnostic warning) {
    Source source = warning.source();
    return new Json()
        .with("code", warning.code())
        .with("file", session().environment().display(source.file()))
        .with("line", source.line())
        .with("column", source.column())
        .with("message", warning.message());
  }

  private void applyOptions() {
    if (quiet) {
      session().hideProgress();
    }
    if (memory != null && !MEMORY.matcher(memory).matches()) {
      throw misuse("--memory takes a size such as 500M or 8G, not '" + memory + "'");
    }
    if (timeout != null) {
      session().limitTime(seconds("--timeout", timeout));
    }
  }

  /** Reads the value of an option that takes seconds. */
  static Duration seconds(String option, String given) {
    if (!given.matches("[0-9]*\\.?[0-9]+") || new BigDecimal(given).signum() == 0) {
      throw misuse(option + " takes a number of seconds above 0, not '" + given + "'");
    }
    return Duration.ofNanos(
        new BigDecimal(given).min(LONGEST_SECONDS).movePointRight(9).longValue());
  }
}
