package org.fdistudio.cli.command;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.cli.replay.CsvReplay;
import org.fdistudio.cli.replay.JsonReplay;
import org.fdistudio.cli.replay.TextReplay;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogRow;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.simulation.LogReplay;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.OpenPart;
import org.fdistudio.words.pair.ObservationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Give the verdicts along a log, without building the diagnoser.",
    customSynopsis = "fdi run [OPTIONS] SPEC... LOG")
final class RunCommand extends ModelCommand {
  private static final int MOST_EXPECTED = 12;

  @Parameters(
      paramLabel = "SPEC... LOG",
      hideParamSyntax = true,
      arity = "1..*",
      description = {SPEC, "Last, the CSV log; - is standard input, answered line by line."})
  private List<Path> files;

  @Option(
      names = "--column",
      paramLabel = "HEADER=PATH",
      description = "The sensor, or 'event', that a column holds. Repeatable.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--diagnoser",
      paramLabel = "FILE",
      description = "Replay the log on this diagnoser, and not on the plant.")
  private Path diagnoser;

  @Option(names = "--csv", description = "Print the log as CSV, with a column for each alarm.")
  private boolean csv;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write that CSV to a file.")
  private Path output;

  @Mixin private AlarmOption alarms = new AlarmOption();
  @Mixin private ForceOption force = new ForceOption();

  private LogReplay replay;
  private Optional<LogRow> unexpected = Optional.empty();

  @Override
  List<Path> modelFiles() {
    if (csv && json()) {
      throw misuse("--csv and --json both print; give -o FILE to have the CSV in a file");
    }
    return allButLast(files, "the log");
  }

  @Override
  Exit run(Study loaded) {
    Study study = alarms.narrow(loaded);
    Problem problem = study.problem();
    Path log = files.get(files.size() - 1);
    boolean piped = log.toString().equals("-");
    List<String> inputs = new ArrayList<>(problem.files());
    inputs.add(resolve(log).toString());
    if (diagnoser != null) {
      inputs.add(resolve(diagnoser).toString());
    }
    Optional<DiagnoserProgram> given =
        Optional.ofNullable(diagnoser).map(this::resolve).map(study::loadDiagnoser);
    pending(OpenPart.LOG);
    replay = new LogReplay(study, given, strict(), options());
    Observer observer = study.observer();
    if (piped || (output == null && !json())) {
      session().hideProgress();
    }
    InputStream in = piped ? session().environment().in() : TextFiles.open(resolve(log));
    String name = piped ? "standard input" : resolve(log).toString();
    try (var reader = new LogReader(answeringFirst(in), name, observer, columns, this::warn)) {
      replay(problem, observer, reader, force.outputFiles(session(), inputs));
    }
    unexpected.ifPresent(row -> reportUnexpected(observer, row));
    return Exit.of(unexpected.isEmpty());
  }

  private void replay(Problem problem, Observer observer, LogReader reader, OutputFiles writer) {
    List<LogReplay.Listener> listeners = new ArrayList<>();
    if (output != null) {
      writer.check(resolve(output));
    }
    session().resultsFollow();
    session().onLimit(limit -> leaveLogOpen());
    if (json()) {
      var stream = new JsonReplay(out(), problem.alarms(), observer, this::withEnding);
      session()
          .onLimit(
              limit -> {
                leaveLogOpen();
                stream.stop(limit);
              });
      listeners.add(stream);
    } else if (csv) {
      listeners.add(new CsvReplay(out(), reader.header(), problem.alarms()));
    } else if (output == null) {
      listeners.add(new TextReplay(out(), problem.alarms(), observer, replay.verdicts()));
    }
    if (output == null) {
      feed(reader, listeners);
      return;
    }
    writer.write(
        resolve(output),
        file -> {
          listeners.add(new CsvReplay(file, reader.header(), problem.alarms()));
          feed(reader, listeners);
        });
    if (!json() && !csv) {
      out().line("Wrote " + display(resolve(output)));
    }
  }

  private void leaveLogOpen() {
    session().leftOpen(List.of(OpenPart.LOG.title()));
  }

  private void warn(Diagnostic warning) {
    out().flush();
    session().messages().report(List.of(warning));
  }

  private void feed(LogReader reader, List<LogReplay.Listener> listeners) {
    Options watched = options().watchedBy(session()::timeIsUp, session()::doing);
    unexpected =
        replay.replay(reader, listeners, () -> output == null && out().isClosed(), watched);
  }

  /** Returns a stream that sends the answers so far before it waits for more of the log. */
  private InputStream answeringFirst(InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int read() throws IOException {
        out().flush();
        return super.read();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        out().flush();
        return super.read(bytes, offset, length);
      }
    };
  }

  private void reportUnexpected(Observer observer, LogRow row) {
    out().flush();
    String message = FindingWords.unexpected(observer, row.observation().orElseThrow());
    session().messages().report(List.of(Diagnostic.error("unexpected", row.source(), message)));
    List<Observation> expected = replay.expected();
    List<String> lines = new ArrayList<>();
    lines.add(expected.isEmpty() ? "  No further observation was possible." : "  Possible here:");
    expected.stream()
        .limit(MOST_EXPECTED)
        .forEach(
            o -> lines.addAll(Layout.hanging("    ", ObservationText.of(observer, o), "      ")));
    if (expected.size() > MOST_EXPECTED) {
      lines.add("    and " + (expected.size() - MOST_EXPECTED) + " more");
    }
    session().messages().lines(lines);
  }
}
