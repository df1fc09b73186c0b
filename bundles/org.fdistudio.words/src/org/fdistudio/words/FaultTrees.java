package org.fdistudio.words;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.risk.Risk;

/** Cut sets as fault trees: with their probabilities, if asked for, and all that qualifies them. */
public final class FaultTrees {
  private static final BigDecimal MOST_HOURS = BigDecimal.TEN.pow(12);

  private final Problem problem;
  private final CutSets found;
  private final Optional<Risk> risk;
  private final IdentityHashMap<CutSets.Tree, Optional<Risk.Total>> totals =
      new IdentityHashMap<>();

  /** Takes the length of the mission, without which there are no probabilities. */
  public FaultTrees(Problem problem, CutSets found, Optional<BigDecimal> hours) {
    this.problem = problem;
    this.found = found;
    this.risk = hours.map(length -> new Risk(problem.plant(), length));
    found.trees().forEach(tree -> totals.put(tree, risk.flatMap(given -> given.of(tree))));
  }

  /** Reads the length of a mission, where a blank text gives none. */
  public static Optional<BigDecimal> hours(String text) {
    Optional<BigDecimal> hours =
        Optional.of(text.strip())
            .filter(number -> number.matches("[0-9]{0,20}\\.?[0-9]{1,20}([eE][+-]?[0-9]{1,2})?"))
            .map(BigDecimal::new)
            .filter(number -> number.signum() > 0 && number.compareTo(MOST_HOURS) <= 0);
    if (hours.isEmpty() && !text.isBlank()) {
      throw new InputException(
          "usage",
          Source.NONE,
          "a mission takes a number of hours above 0 and up to 1e12, not '" + text + "'");
    }
    return hours;
  }

  /** Returns the plant whose faults the sets hold. */
  public Plant plant() {
    return problem.plant();
  }

  /** Returns the cut sets. */
  public CutSets found() {
    return found;
  }

  /** Returns what gives the probabilities, if they were asked for. */
  public Optional<Risk> risk() {
    return risk;
  }

  /** Returns the probability of one of the trees, if it is known. */
  public Optional<Risk.Total> total(CutSets.Tree tree) {
    return totals.get(tree);
  }

  /** Returns "1.23e-04". */
  public static String number(double probability) {
    return probability == 0 || probability == 1
        ? Integer.toString((int) probability)
        : String.format(Locale.ROOT, "%.2e", probability);
  }

  /** Returns a fault's rate, as "2e-06", or nothing. */
  public static String rate(Event fault) {
    return fault
        .details()
        .rate()
        .map(BigDecimal::stripTrailingZeros)
        .map(rate -> String.format(Locale.ROOT, "%." + (rate.precision() - 1) + "e", rate))
        .orElse("");
  }

  /** Returns the probability of a set, or nothing if none was asked for. */
  public String probability(CutSets.CutSet set) {
    if (risk.isEmpty()) {
      return "";
    }
    OptionalDouble probability = risk.get().of(set);
    return probability.isEmpty()
        ? "no rate"
        : (set.recurs() ? "at most " : "") + number(probability.getAsDouble());
  }

  /** Returns the probability of a tree, or why there is none; nothing if none was asked for. */
  public String probability(CutSets.Tree tree) {
    if (risk.isEmpty()) {
      return "";
    }
    String listed = isWhole() ? "" : ", from the listed sets";
    return total(tree)
        .map(
            total ->
                ((isUpperBound(tree) ? "at most " : "") + number(total.probability()))
                    + (" in " + risk.get().hours().toPlainString() + " h" + listed))
        .orElseGet(
            () ->
                "unknown, for want of a rate of "
                    + Phrases.list(Phrases.events(plant(), risk.get().unrated(tree))));
  }

  /** Tells whether a tree's figure may be above the probability of its listed sets. */
  public boolean isUpperBound(CutSets.Tree tree) {
    return tree.sets().stream().anyMatch(CutSets.CutSet::recurs)
        || total(tree).filter(total -> !total.exact()).isPresent();
  }

  /** Tells whether each tree has all its sets. */
  public boolean isWhole() {
    return found.request().order().orElse(Integer.MAX_VALUE) >= plant().faults().size()
        && !found.blocked()
        && (problem.safety().rules().isEmpty() || found.unblocked().isPresent());
  }

  /** Returns the sentences that say what the sets are of, and what may be missing. */
  public List<String> scope() {
    List<String> said = new ArrayList<>();
    said.add("No fault budget limits the plant here.");
    if (!problem.safety().rules().isEmpty()) {
      said.add(
          found.request().recovery()
              ? "The recovery rules are obeyed."
              : "No recovery rule is triggered.");
    }
    found.request().order().stream()
        .filter(order -> order < plant().faults().size())
        .forEach(
            order ->
                said.add("Sets of more than " + Phrases.count(order, "fault") + " are left out."));
    if (found.blocked()) {
      said.add("The rules block, so the list may be short.");
    }
    if (found.trees().size() < problem.safety().feared().size()) {
      said.add("A limit has left some feared events undecided, and they are left out.");
    }
    return said;
  }

  /** Returns the sentences on how the probabilities come about, if there are any. */
  public List<String> method() {
    if (risk.isEmpty()) {
      return List.of();
    }
    boolean exact = totals.values().stream().flatMap(Optional::stream).allMatch(Risk.Total::exact);
    return List.of(
        "Each fault is taken to occur with probability 1 - exp(-rate * hours), independently of the"
            + " others, and is not repaired.",
        "The figure of a feared event is the probability that all faults of some listed set occur, "
            + (exact
                ? "computed exactly."
                : "or where the sets overlap in too many ways, the min-cut upper bound."),
        "It takes those faults to come in the worst order and at the worst time.");
  }

  /** Returns the scope, and any method, as a paragraph each. */
  public List<String> caveats() {
    return Stream.of(scope(), method())
        .filter(sentences -> !sentences.isEmpty())
        .map(sentences -> String.join(" ", sentences))
        .toList();
  }

  /** Returns "a + b", or "no fault". */
  public String faults(CutSets.CutSet set) {
    return set.faults().isEmpty()
        ? "no fault"
        : Phrases.events(plant(), set.faults()).stream()
            .map(Object::toString)
            .collect(Collectors.joining(" + "));
  }

  /** Returns the run on which a set leads to its tree's event, if runs were asked for. */
  public Optional<ShownRun> run(CutSets.Tree tree, CutSets.CutSet set) {
    String sentence = tree.feared().name() + " is reached with " + faults(set);
    return set.run().map(run -> new ShownRun(sentence, "reached", run));
  }

  /** Returns what stands in the place of a set, in the row of a tree as a whole. */
  public static String whole(CutSets.Tree tree) {
    return tree.sets().isEmpty() ? "(none)" : "(any)";
  }

  /** Says what sets a cut set apart, if anything does. */
  public static String remark(CutSets.CutSet set) {
    return set.recurs() ? "only if a fault recurs" : "";
  }

  /** Returns the headings and the rows of one tree's sets, as people read them. */
  public List<List<String>> rows(CutSets.Tree tree) {
    List<List<String>> rows = new ArrayList<>(List.of(headings()));
    tree.sets().forEach(set -> rows.add(row(faults(set), probability(set), remark(set))));
    return rows;
  }

  /** Returns the headings of a {@link #row}. */
  public List<String> headings() {
    return row("Cut set", "Probability", "Remark");
  }

  /** Returns the cells of a row, which has a probability only if those were asked for. */
  public List<String> row(String set, String probability, String remark) {
    return risk.isPresent() ? List.of(set, probability, remark) : List.of(set, remark);
  }

  /** Returns the headings, a row for each set, and one for each feared event as a whole. */
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Feared event", "Cut set", "Order", "Probability", "Remark"));
    for (CutSets.Tree tree : found.trees()) {
      String name = tree.feared().name();
      for (CutSets.CutSet set : tree.sets()) {
        rows.add(
            List.of(
                name,
                faults(set),
                Integer.toString(set.faults().size()),
                risk.map(given -> given.of(set)).map(FaultTrees::cell).orElse(""),
                set.recurs() && risk.isPresent() ? remark(set) + "; an upper bound" : remark(set)));
      }
      List<String> said = new ArrayList<>(scope());
      risk.ifPresent(given -> said.add("Probability: " + probability(tree) + "."));
      said.addAll(method());
      rows.add(
          List.of(
              name,
              whole(tree),
              "",
              total(tree).map(total -> cell(OptionalDouble.of(total.probability()))).orElse(""),
              String.join(" ", said)));
    }
    return rows;
  }

  private static String cell(OptionalDouble probability) {
    return probability.isEmpty()
        ? ""
        : String.format(Locale.ROOT, "%.6e", probability.getAsDouble());
  }
}
