package org.fdistudio.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fdistudio.model.Delay;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Safety;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.RecoveryAdvice;
import org.fdistudio.model.result.RecoveryAdvice.Margin;
import org.fdistudio.model.result.RecoveryAdvice.Offer;

/** The words for recovery rules and feared events. Only notes end with a full stop. */
public final class RecoveryWords {
  /** The title of the claim that every prefix that obeys the rules extends to a run that does. */
  public static final String UNBLOCKED = "the recovery rules do not block";

  /** The title of its opposite. */
  public static final String BLOCKED = "the recovery rules block";

  /** Says what a counterexample to that claim shows. */
  public static final String STRANDED =
      "After these steps, no run obeys both the rules and the assumptions";

  /** Says what to do about it. */
  public static final String STRANDED_NOTE =
      "Either the plant waits for a command that no rule has pending, or the rules keep an assumption from being met.";

  /** The warning on asking for the cut sets of nothing. */
  public static final String NO_FEARED =
      "there is no feared event: declare one in the specification, as in 'feared Overflow = level == 9'";

  private RecoveryWords() {}

  /** Returns the warning on cut sets that were found under rules that block. */
  public static String blockedCutSets(CutSets.Request request) {
    return (request.recovery() ? BLOCKED : "the plant blocks when no command fires")
        + ", so the list of cut sets may be short: after some steps, no run obeys both the rules and the assumptions";
  }

  /** Returns "feared Loss". */
  public static String title(Safety.Feared feared) {
    return "feared " + feared.name();
  }

  /** Returns "recovery Switch". */
  public static String title(Safety.Rule rule) {
    return "recovery " + rule.name();
  }

  /** Returns "prevented" or "not prevented". */
  public static String verdict(Prevention.FearedResult result) {
    return result.prevented().holds() ? "prevented" : "not prevented";
  }

  /** Says what a counterexample to a prevention shows. */
  public static String failure(Safety.Feared feared) {
    return feared.name() + " is reached in this run";
  }

  /** Returns "1 of 2 feared events prevented" or that the rules block; nothing if none is asked. */
  public static Optional<String> summary(Safety safety, Prevention found) {
    if (found.blocked()) {
      return Optional.of(BLOCKED + ", so the closed loop is not judged");
    }
    return Optional.of(safety.feared().size())
        .filter(all -> all > 0)
        .map(
            all ->
                found.prevented().size()
                    + " of "
                    + Phrases.count(all, "feared event")
                    + " prevented");
  }

  /** Returns the titles of what a limit has left open. */
  public static List<String> undecided(Safety safety, Prevention found) {
    List<String> open = new ArrayList<>();
    if (!safety.rules().isEmpty() && found.unblocked().isEmpty()) {
      open.add(OpenPart.BLOCKING.title());
    }
    if (!found.blocked()) {
      safety.feared().stream()
          .skip(found.feared().size())
          .map(RecoveryWords::title)
          .forEach(open::add);
    }
    return open;
  }

  /** Returns the note on the rules that have no {@code within}, if there are any. */
  public static Optional<String> optimism(Safety safety) {
    List<String> names =
        safety.rules().stream()
            .filter(rule -> rule.within().isEmpty())
            .map(Safety.Rule::name)
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (Phrases.list(names) + (names.size() == 1 ? " has" : " have"))
                + " no 'within', so the commands are taken to come at once. That is optimistic.");
  }

  /** Returns a rule as a specification has it. */
  public static String text(Plant plant, Safety.Rule rule) {
    var printer = new ExprPrinter(plant);
    return ("recovery " + Name.quote(rule.name()))
        + (rule.description().isEmpty() ? "" : " \"" + rule.description() + '"')
        + (" = " + commands(plant, rule) + " when " + printer.print(rule.trigger()))
        + rule.within().map(within -> " within " + printer.print(within)).orElse("");
  }

  /** Returns "open_valve, start_pump". */
  public static String commands(Plant plant, Safety.Rule rule) {
    return Phrases.events(plant, rule.commands()).stream()
        .map(Name::written)
        .collect(Collectors.joining(", "));
  }

  /** Returns "within 1 tick", or "at once". */
  public static String within(Plant plant, Safety.Rule rule) {
    return rule.within().map(d -> "within " + new ExprPrinter(plant).print(d)).orElse("at once");
  }

  /** Returns "within 3 tick, and no more", "any delay", or the like. */
  public static String margin(Plant plant, Margin margin) {
    String ticks =
        new ExprPrinter(plant).print(new Delay(margin.ticks().orElse(0), margin.clock()));
    return switch (margin.kind()) {
      case LIMITED -> "within " + ticks + ", and no more";
      case AT_LEAST -> "within " + ticks + ", and perhaps more";
      case UNLIMITED -> "any delay";
      case IMMEDIATE -> "none: not even within " + ticks;
    };
  }

  /** Returns the note on margins that a search may have had no time for; otherwise nothing. */
  public static Optional<String> noteOnMargins(
      Safety safety, Prevention found, RecoveryAdvice advice) {
    boolean all = found.prevented().isEmpty() || advice.margins().size() == safety.rules().size();
    return all || advice.complete()
        ? Optional.empty()
        : Optional.of("The search ran out of its budget, so margins may be missing.");
  }

  /** Returns the headings, and a row for each rule with its margin, if it has one. */
  public static List<List<String>> rules(Problem problem, RecoveryAdvice advice) {
    Plant plant = problem.plant();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Rule", "Description", "Commands", "When", "Delay", "Margin"));
    for (Safety.Rule rule : problem.safety().rules()) {
      rows.add(
          List.of(
              rule.name(),
              rule.description(),
              commands(plant, rule),
              new ExprPrinter(plant).print(rule.trigger()),
              within(plant, rule),
              advice.margin(rule).map(margin -> margin(plant, margin)).orElse("")));
    }
    return rows;
  }

  /** Returns a few words for a button, such as "Command trip when hot". */
  public static String label(Plant plant, Offer offer) {
    var printer = new ExprPrinter(plant);
    Safety.Rule rule = offer.rule();
    return offer.replaces().isPresent()
        ? "Shorten " + rule.name() + " to within " + printer.print(rule.within().orElseThrow())
        : "Command " + commands(plant, rule) + " when " + printer.print(rule.trigger());
  }

  /** Returns what to write, such as "Try adding to the specification: recovery R = ...". */
  public static String sentence(Plant plant, Offer offer) {
    return (offer.replaces().isPresent()
            ? "Try changing the rule to: "
            : "Try adding to the specification: ")
        + text(plant, offer.rule());
  }

  /** Returns the note on what an offer was checked to achieve. */
  public static String effect(Offer offer) {
    return offer.feared().name()
        + " is then prevented, and all that holds now still does."
        + (offer.restricted().isEmpty()
            ? ""
            : " " + Phrases.list(offer.restricted()) + " can then fire only while pending.")
        + (offer.rule().within().isEmpty() ? " The commands are taken to come at once." : "");
  }

  /** Returns the note on a feared event for which there is no offer; otherwise nothing. */
  public static Optional<String> note(RecoveryAdvice advice, Safety.Feared feared) {
    if (!advice.offers(feared).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        advice.complete()
            ? "No rule was found that prevents it."
            : "No rule that prevents it was found before the search ran out of its budget.");
  }
}
