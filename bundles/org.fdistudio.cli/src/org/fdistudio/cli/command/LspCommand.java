package org.fdistudio.cli.command;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.fdistudio.cli.session.Exit;
import org.fdistudio.cli.session.ProcessContext;
import org.fdistudio.engine.Options;
import org.fdistudio.lang.ide.server.Lsp;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.analysis.CheckTask;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.words.VerdictWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Run the language server on standard input and output.")
final class LspCommand extends Subcommand {
  /** The user waits for the hover that shows a verdict. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  @Option(names = "--stdio", hidden = true, description = "Some editors always pass this.")
  boolean stdio;

  @Override
  Exit run() {
    ProcessContext environment = session().environment();
    return Exit.of(Lsp.serve(environment.in(), environment.out(), LspCommand::verdict));
  }

  private static Optional<String> verdict(Problem problem, Alarm alarm) {
    if (!problem.hasPlant()) {
      return Optional.empty();
    }
    Study study = Study.of(problem.withAlarms(List.of(alarm)));
    try {
      Outcome outcome = CheckTask.decide(study, alarm, Options.DEFAULT.withTimeout(PATIENCE));
      return Optional.of(VerdictWords.judged(study.observer(), outcome));
    } catch (LimitException e) {
      var undecided = new Outcome.Undecided(alarm, e.kind(), e.getMessage());
      return Optional.of(VerdictWords.judged(study.observer(), undecided));
    } catch (InputException e) {
      return Optional.of("none, since " + e.getMessage());
    }
  }
}
