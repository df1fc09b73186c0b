package org.fdistudio.codegen.compute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.codegen.compute.Computation.Slot;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/**
 * A function of the array with no loop. It works each definition out once, so it must not assign a
 * variable after it has used a definition that reads that variable, and then use it again.
 */
public final class Routine {
  /** Java compiles no method to machine code that is much longer than so many characters. */
  private static final int PART = 5_000;

  /** The value that a slot is to get. */
  public record Assignment(Slot slot, Expr value) {}

  private final Computation computation;
  private final String name;
  private final String purpose;
  private final Terms terms;
  private final List<String> statements = new ArrayList<>();
  private final Map<Term, Slot> results = new HashMap<>();

  Routine(Computation computation, String name, String purpose, Leaves leaves) {
    this.computation = computation;
    this.name = name;
    this.purpose = purpose;
    this.terms = new Terms(computation, this, leaves);
  }

  /** Gives a slot the value of an expression, which is declared at a place. */
  public void assign(Slot slot, Expr value, Source source) {
    store(slot, terms.of(value, source));
  }

  /** Makes some assignments where a condition holds. None of them may read what another writes. */
  public void assignIf(Expr condition, List<Assignment> assignments, Source source) {
    Term guard = terms.of(condition, source);
    if (guard.is(false)) {
      return;
    }
    List<String> body =
        assignments.stream()
            .map(each -> statement(each.slot, terms.of(each.value, source)))
            .toList();
    if (guard.is(true)) {
      statements.addAll(body);
    } else if (!body.isEmpty()) {
      statements.add(
          "if "
              + guard.asCondition()
              + " { /* line "
              + source.line()
              + " */\n  "
              + String.join("\n  ", body)
              + "\n}");
    }
  }

  /**
   * Leaves a value where tables can name it. Returns the index of a slot that nothing else writes,
   * or for a constant that is not negative, its bitwise complement.
   */
  public int result(Expr value, Source source) {
    Term term = terms.of(value, source);
    long constant = term.constant().orElse(-1);
    if (constant >= 0 && constant <= Limits.RANGE_BOUND) {
      return ~(int) constant;
    }
    Slot slot = results.get(term);
    if (slot == null) {
      slot = computation.unnamed();
      store(slot, term);
      results.put(term, slot);
    }
    return slot.index();
  }

  void store(Slot slot, Term term) {
    if (!term.text().equals(slot.text())) {
      statements.add(statement(slot, term));
    }
  }

  private static String statement(Slot slot, Term term) {
    return slot.text() + " = " + Term.bare(term.asInteger()) + ";";
  }

  String name() {
    return name;
  }

  String purpose() {
    return purpose;
  }

  boolean calls(Helper helper) {
    return statements.stream().anyMatch(statement -> statement.contains(helper.function() + "("));
  }

  /** Returns the statements, in parts that are short enough for one function each. */
  List<List<String>> parts() {
    List<List<String>> parts = new ArrayList<>();
    int length = PART;
    for (String statement : statements) {
      if (length >= PART) {
        parts.add(new ArrayList<>());
        length = 0;
      }
      parts.get(parts.size() - 1).add(statement);
      length += statement.length();
    }
    return parts;
  }
}
