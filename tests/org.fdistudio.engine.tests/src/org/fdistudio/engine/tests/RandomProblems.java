package org.fdistudio.engine.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fdistudio.model.Problem;

/**
 * Small, varied problems, each fixed by its seed. All of them load. A few have a range error or a
 * division by zero, or assumptions that leave no run, so that their analysis is an {@code
 * InputException}.
 */
public final class RandomProblems {
  private static final List<String> ALARMS = List.of("A0", "A1", "A2");

  private RandomProblems() {}

  /** Returns the problem of a seed. */
  public static Problem problem(long seed) {
    return texts(seed).load();
  }

  /** Returns that problem with faults that have a condition, and budgets for classes of faults. */
  public static Problem withFaults(long seed) {
    return RandomMeanings.withFaults(problem(seed), seed);
  }

  /** Returns the problem of a seed with a hand-written diagnoser, which may be wrong in any way. */
  public static Texts.Diagnosed diagnosed(long seed) {
    return texts(seed).loadWith(RandomDiagnosers.text(seed, problem(seed)));
  }

  /** Returns the same problem as text, for the message of a failure. */
  public static Texts texts(long seed) {
    var dice = new Dice(seed);
    var plant = new RandomPlant(dice);
    List<String> atoms = new ArrayList<>(plant.facts);
    atoms.addAll(plant.faults);
    atoms.addAll(plant.faults);
    atoms.addAll(List.of(dice.pick(plant.observable), dice.pick(plant.hidden), "deadlocked"));
    var formulas =
        new RandomFormulas(
            dice, atoms, List.of("tick", dice.pick(plant.observable), dice.pick(plant.hidden)));
    var text = new StringBuilder(view(dice, plant));
    for (int i = dice.pick(List.of(0, 0, 1, 1, 2)); i > 0; i--) {
      text.append("assume " + assumption(dice, plant, formulas) + "\n");
    }
    requirements(dice, formulas, plant.faults, text);
    for (int i = 0; i < 3; i++) {
      text.append(
          property(dice, i, () -> formulas.epistemic(dice.between(0, 3), ALARMS), formulas));
    }
    return Texts.of(plant.text(), text.toString());
  }

  /** Returns a specification over the propositions {@code p} and {@code q}, with no plant. */
  public static Texts withoutPlant(long seed) {
    var dice = new Dice(seed);
    List<String> atoms = List.of("p", "q");
    var formulas = new RandomFormulas(dice, atoms, List.of());
    var text = new StringBuilder("proposition p, q\n");
    text.append(dice.oneIn(3) ? "assume always not (once p and once q)\n" : "");
    for (int i = dice.between(0, 2); i > 0; i--) {
      text.append(
          "assume " + dice.pick("", "always ") + formulas.linear(dice.between(1, 2)) + "\n");
    }
    requirements(dice, formulas, atoms, text);
    text.append(property(dice, 0, () -> formulas.linear(dice.between(0, 2)), formulas));
    return new Texts("", text.toString());
  }

  private static String view(Dice dice, RandomPlant plant) {
    boolean sensor = dice.oneIn(2);
    return switch (dice.between(0, 7)) {
      case 0 ->
          "hide "
              + dice.pick(sensor && !plant.sensors.isEmpty() ? plant.sensors : plant.observable)
              + "\n";
      case 1 ->
          "observe "
              + dice.pick(sensor && !plant.variables.isEmpty() ? plant.variables : plant.hidden)
              + "\n";
      default -> "";
    };
  }

  private static String assumption(Dice dice, RandomPlant plant, RandomFormulas formulas) {
    return switch (dice.between(0, 6)) {
      case 0, 1 -> "at most " + dice.pick("1 fault", "1 fault", "2 faults", "0 faults");
      case 2 ->
          "always eventually ("
              + dice.pick(plant.observable)
              + " or "
              + dice.pick(plant.observable)
              + ")";
      case 3 -> "always eventually " + dice.pick("observed true", "p0.o", formulas.linear(1));
      case 4 -> "always (" + formulas.past(0) + " => " + formulas.linear(1) + ")";
      case 5 ->
          "(always eventually "
              + formulas.past(0)
              + ") => (always eventually "
              + dice.pick(plant.observable)
              + ")";
      default -> formulas.linear(2);
    };
  }

  private static void requirements(
      Dice dice, RandomFormulas formulas, List<String> faults, StringBuilder text) {
    for (String alarm : ALARMS) {
      String condition = dice.oneIn(2) ? dice.pick(faults) : formulas.past(dice.between(0, 2));
      text.append("alarm " + alarm + " = " + formulas.pattern(condition))
          .append(dice.pick("", " system", " trace", " trace") + dice.pick("", " maximal") + "\n");
    }
    text.append("expect " + dice.pick(ALARMS) + " possible\n")
        .append("expect " + dice.pick(ALARMS) + " implies " + dice.pick(ALARMS) + "\n")
        .append("expect " + dice.pick(ALARMS) + " excludes " + dice.pick(ALARMS) + "\n");
  }

  private static String property(
      Dice dice, int index, Supplier<String> part, RandomFormulas formulas) {
    String formula =
        switch (dice.between(0, 4)) {
          case 0 -> part.get();
          case 1 -> "always " + part.get();
          case 2 ->
              "always ("
                  + formulas.past(0)
                  + " => eventually"
                  + dice.pick(" ", "[<=" + formulas.delay(3) + "] ")
                  + part.get()
                  + ")";
          default -> "always (" + formulas.past(0) + " => " + part.get() + ")";
        };
    return "property q" + index + " = " + formula + "\n";
  }
}
