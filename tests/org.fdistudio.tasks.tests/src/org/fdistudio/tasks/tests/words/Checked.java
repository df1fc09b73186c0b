package org.fdistudio.tasks.tests.words;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.words.VerdictWords;
import org.fdistudio.words.WitnessWords;

/** A specification from text, with its first alarm checked. */
record Checked(Problem problem, Analysis analysis, Outcome.Decided outcome) {
  static Checked of(String plant, String specification) {
    Problem problem = load(plant, specification);
    var analysis = new Analysis(problem, Options.DEFAULT);
    return new Checked(problem, analysis, (Outcome.Decided) analysis.check().get(0));
  }

  static Problem load(String plant, String specification) {
    Path spec = Path.of("spec.aslk").toAbsolutePath();
    var texts =
        Map.of(
            spec, text(specification), spec.resolveSibling("p.plant"), "plant P {" + plant + "}");
    return new Loader(texts).load(List.of(spec), List.of(), List.of()).problem();
  }

  static String text(String specification) {
    return specification.startsWith("import")
        ? specification
        : "import \"p.plant\"\n" + specification;
  }

  String found() {
    return VerdictWords.found(analysis.observer(), outcome);
  }

  WitnessWords words() {
    return new WitnessWords(analysis.observer(), outcome);
  }
}
