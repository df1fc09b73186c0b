package org.fdistudio.lang.checks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.AslkPackage;
import org.fdistudio.lang.aslk.aslk.Assume;
import org.fdistudio.lang.aslk.aslk.FaultDecl;
import org.fdistudio.lang.aslk.aslk.FearedDecl;
import org.fdistudio.lang.aslk.aslk.PropertyDecl;
import org.fdistudio.lang.aslk.aslk.PropositionGroup;
import org.fdistudio.lang.aslk.aslk.Specification;
import org.fdistudio.lang.aslk.aslk.Temporal;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.Prefix;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.syntax.Nodes;

/** Each part of a specification uses only the operators and the bounds that it may. */
final class FormulaChecks {
  private static final Set<String> FUTURE = Set.of("next", "eventually", "always", "until");

  /** A part of a specification that cannot use every operator. */
  private enum Place {
    ALARM("an alarm's condition", true),
    ALARM_WITH_PHASE("an alarm's condition or phase", true),
    FEARED("a feared event", true),
    FAULT("a fault's condition", true),
    ASSUMPTION("an assumption", false),
    FREE_PROPERTY("a property with no plant", false);

    private final String phrase;
    private final boolean ofThePast;

    Place(String phrase, boolean ofThePast) {
      this.phrase = phrase;
      this.ofThePast = ofThePast;
    }
  }

  private final Names names;
  private final DiagnosticList report;
  private final boolean hasPlant;

  /** The conditions that have been searched already, so that each is searched once for a place. */
  private final Map<Place, Set<DefDecl>> searched = new EnumMap<>(Place.class);

  FormulaChecks(Program program, DiagnosticList report) {
    this.names = program.names();
    this.report = report;
    this.hasPlant = program.plant().isPresent() || program.automata().isPresent();
  }

  void check(EObject element) {
    if (element instanceof AlarmDecl alarm) {
      restrict(alarm, alarm.getPhase() == null ? Place.ALARM : Place.ALARM_WITH_PHASE);
      pattern(alarm);
    } else if (element instanceof FearedDecl) {
      restrict(element, Place.FEARED);
    } else if (element instanceof FaultDecl) {
      restrict(element, Place.FAULT);
    } else if (element instanceof Assume) {
      restrict(element, Place.ASSUMPTION);
    } else if (element instanceof PropertyDecl && !hasPlant) {
      restrict(element, Place.FREE_PROPERTY);
    } else if (element instanceof Temporal temporal && temporal.getBound() != null) {
      bound(temporal);
    } else if (element instanceof Chain chain && chain.getOperators().get(0).equals("=>")) {
      precedence(chain);

    } else if (element instanceof PropositionGroup && hasPlant) {
      report.error(
          Codes.WRONG_KIND,
          element,
          "propositions are for a specification that imports no plant; name a formula with 'condition'");
    }
  }

  private void restrict(EObject user, Place place) {
    Set<DefDecl> seen = searched.computeIfAbsent(place, key -> new HashSet<>());
    Deque<EObject> pending = new ArrayDeque<>(List.of(user));
    while (!pending.isEmpty()) {
      EObject holder = pending.pop();
      String through =
          holder instanceof DefDecl def
              ? " (this is reached through "
                  + Wording.name(def.getName())
                  + " from line "
                  + Nodes.source(user).line()
                  + ")"
              : "";
      holder
          .eAllContents()
          .forEachRemaining(
              part -> {
                objection(part, place)
                    .ifPresent(text -> report.error(Codes.FORMULA, part, text + through));
                if (part instanceof Reference reference
                    && names.target(reference).orElse(null) instanceof DefDecl def
                    && def.eContainer() instanceof Specification
                    && seen.add(def)) {
                  pending.push(def);
                }
              });
    }
  }

  private Optional<String> objection(EObject part, Place place) {
    if (part instanceof Reference reference
        && names.target(reference).orElse(null) instanceof AlarmDecl alarm) {
      return Optional.of(
          place.phrase
              + " cannot use the alarm "
              + Nodes.quoted(reference)
              + (hides(alarm) ? "; it hides what has that name in the plant, so rename it" : ""));
    }
    for (String operator : operators(part)) {
      if (place.ofThePast && FUTURE.contains(operator)) {
        return Optional.of(
            place.phrase + " can look only at the past, and '" + operator + "' looks ahead");
      } else if (operator.equals("knows") || (place.ofThePast && operator.equals("observed"))) {
        return Optional.of(place.phrase + " cannot use '" + operator + "'");
      }
    }
    return Optional.empty();
  }

  private boolean hides(AlarmDecl alarm) {
    return names.visible(alarm, Role.OBSERVED).stream()
        .anyMatch(
            other -> !(other instanceof AlarmDecl) && alarm.getName().equals(other.getName()));
  }

  private static List<String> operators(EObject part) {
    if (part instanceof Chain chain) {
      return chain.getOperators();
    } else if (part instanceof Temporal temporal) {
      return List.of(temporal.getOperator());
    }
    return part instanceof Prefix prefix ? List.of(prefix.getOperator()) : List.of();
  }

  private void pattern(AlarmDecl alarm) {
    String pattern = alarm.getPattern();
    if (alarm.getDelay() == null && !pattern.equals("FiniteDel")) {
      report.error(
          Codes.BOUND,
          Nodes.source(alarm, AslkPackage.Literals.ALARM_DECL__PATTERN),
          pattern + " needs a delay after its condition, as in " + pattern + "(leak, 3)");
    } else if (pattern.equals("ExactDel") && alarm.getDelay().getClock() != null) {
      report.error(
          Codes.BOUND,
          alarm.getDelay().getClock(),
          "ExactDel counts plant steps, and cannot name a clock; BoundDel can");
    } else if (pattern.equals("ExactDel") && alarm.getPhase() != null) {
      report.error(
          Codes.BOUND, alarm.getPhase(), "ExactDel takes no 'while'; BoundDel and FiniteDel do");
    }
  }

  private void bound(Temporal temporal) {
    String operator = temporal.getOperator();
    boolean exact = operator.equals("previous") || operator.equals("next");
    if (exact == temporal.isAtMost()) {
      report.error(
          Codes.BOUND,
          temporal.getBound(),
          "the bound of '" + operator + "' is written " + operator + (exact ? "[n]" : "[<=n]"));
    } else if (exact && temporal.getBound().getClock() != null) {
      report.error(
          Codes.BOUND,
          temporal.getBound().getClock(),
          "'" + operator + "' counts plant steps; only a '<=' bound can name a clock");
    }
  }

  private void precedence(Chain implication) {
    Expression first = implication.getOperands().get(0);
    Expression start = first;
    while (start instanceof Chain chain) {
      start = chain.getOperands().get(0);
    }
    if (start instanceof Temporal temporal && temporal.getOperator().equals("always")) {
      report.warning(
          Codes.ALWAYS_PRECEDENCE,
          Nodes.source(implication),
          "'always a => b' means '(always a) => b'; write 'always (a => b)', or put "
              + Nodes.quoted(first)
              + " in parentheses if that is meant");
    }
  }
}
