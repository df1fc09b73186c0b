package org.fdistudio.example;

import java.nio.file.Path;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.tasks.Specification;

/** A step of a build: checks a specification, and writes its diagnoser. */
public final class Generate {
  private Generate() {}

  /** Takes the specification and the output, such as {@code spec.aslk diagnoser.c}. */
  public static void main(String[] args) {
    Specification spec = Specification.open(Path.of(args[0]));
    for (Outcome outcome : spec.check(Options.DEFAULT)) {
      if (outcome instanceof Outcome.Decided decided) {
        System.out.println(decided.alarm().name() + ": " + decided.verdict().word());
      }
    }
    spec.warnings().forEach(warning -> System.err.println(warning.message()));
    spec.synthesize(Path.of(args[1]), Options.DEFAULT);
  }
}
