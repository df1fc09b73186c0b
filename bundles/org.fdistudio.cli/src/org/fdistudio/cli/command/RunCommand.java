package org.fdistudio.cli.command;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.replay.JsonReplay;
import org.fdistudio.cli.replay.TextReplay;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.text.Layout;
import org.fdistudio.engine.Options;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.log.LogReader;
import org.fdistudio.formats.log.LogSettings;
import org.fdistudio.model.DiagnoserProgram;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.simulation.CsvReplay;
import org.fdistudio.tasks.simulation.LogReplay;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.MisfitWords;
import org.fdistudio.words.OpenPart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Give the verdicts along a log, without building the diagnoser.",
    customSynopsis = "fdi run [OPTIONS] SPEC... LOG")
final class RunCommand extends ModelCommand {
  @Parameters(
      paramLabel = "SPEC... LOG",
      hideParamSyntax = true,
      arity = "1..*",
      description = {SPEC, "Last, the CSV log; - is standard input, answered line by line."})
  private List<Path> files;

  @Mixin private LogOptions log = new LogOptions();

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
  private LogSettings settings;
  private LogReplay.Misfits misfits;

  @Override
  List<Path> modelFiles() {
    if (csv && json()) {
      throw misuse("--csv and --json both print; give -o FILE to have the CSV in a file");
    }
    settings = log.settings();
    if (diagnoser != null && settings.restarts()) {
      throw misuse(LogReplay.CANNOT_RESTART);
    }
    return allButLast(files, "the log");
  }

  @Override
  Exit run(Study loaded) {
    Study study = alarms.narrow(loaded);
    Problem problem = study.problem();
    Path file = files.get(files.size() - 1);
    boolean piped = file.toString().equals("-");
    List<String> inputs = new ArrayList<>(problem.files());
    inputs.add(resolve(file).toString());
    if (diagnoser != null) {
      inputs.add(resolve(diagnoser).toString());
    }
    Optional<DiagnoserProgram> given =
        Optional.ofNullable(diagnoser).map(this::resolve).map(study::loadDiagnoser);
    pending(OpenPart.LOG);
    InputStream in = piped ? session().environment().in() : TextFiles.open(resolve(file));
    String name = piped ? "standard input" : resolve(file).toString();
    try (var reader =
        new LogReader(answeringFirst(in), name, problem, settings, study::observer, this::warn)) {
      replay = new LogReplay(study, given, strict(), options());
      if (piped || (output == null && !json())) {
        session().hideProgress();
      }
      replay(problem, study.observer(), reader, force.outputFiles(session(), inputs));
    }
    reportMisfits(study.observer());
    return Exit.of(misfits.count() == 0);
  }

  private void replay(Problem problem, Observer observer, LogReader reader, OutputFiles writer) {
    List<LogReplay.Listener> listeners = new ArrayList<>();
    if (output != null) {
      writer.check(resolve(output));
    }
    session().resultsFollow();
    session().onLimit(limit -> leaveLogOpen());
    if (json()) {
      var stream =
          new JsonReplay(out(), problem.alarms(), observer, settings.restarts(), this::withEnding);
      session()
          .onLimit(
              limit -> {
                leaveLogOpen();
                stream.stop(limit);
              });
      listeners.add(stream);
    } else if (csv) {
      listeners.add(new CsvReplay(out(), reader.header(), problem.alarms(), settings.restarts()));
    } else if (output == null) {
      Optional<List<Knowledge>> initial =
          settings.anywhere() ? Optional.empty() : Optional.of(replay.verdicts());
      listeners.add(new TextReplay(out(), problem.alarms(), observer, initial));
    }
    if (output == null) {
      feed(reader, listeners);
      return;
    }
    writer.write(
        resolve(output),
        file -> {
          listeners.add(
              new CsvReplay(file, reader.header(), problem.alarms(), settings.restarts()));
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
    misfits =
        replay.replay(
            reader, settings, listeners, () -> output == null && out().isClosed(), watched);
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

  private void reportMisfits(Observer observer) {
    out().flush();
    for (LogReplay.Misfit misfit : misfits.first()) {
      var words =
          new MisfitWords(observer, misfit.row().observation().orElseThrow(), misfit.expected());
      session()
          .messages()
          .report(List.of(Diagnostic.error("unexpected", misfit.row().source(), words.message())));
      words
          .details()
          .forEach(line -> session().messages().lines(Layout.hanging("  ", line, "    ")));
    }
    long more = misfits.count() - misfits.first().size();
    if (more > 0) {
      session().messages().lines(List.of(MisfitWords.more(more)));
    }
  }
}
