package org.fdistudio.cli.command;

import org.fdistudio.cli.session.Output;
import org.fdistudio.model.Problem;
import org.fdistudio.model.run.Observer;
import org.fdistudio.tasks.study.Study;
import picocli.CommandLine.Option;

/** The option that shows whole states in runs. */
final class ValuesOption {
  @Option(names = "--all-values", description = "In runs, show every value of every step.")
  private boolean all;

  EvidenceText evidence(Output out, Study study) {
    return evidence(out, study.problem(), study.observer());
  }

  EvidenceText evidence(Output out, Problem problem, Observer observer) {
    return new EvidenceText(out, problem, observer, all);
  }
}
