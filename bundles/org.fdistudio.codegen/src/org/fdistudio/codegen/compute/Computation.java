package org.fdistudio.codegen.compute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** Routines over one array of integers, {@code v}, whose places are called slots. */
public final class Computation {
  /** A Java class has room for the names of so many, with all else that it holds. */
  private static final int MOST_SLOTS = 20_000;

  private static final int LONGEST_NAME = 24;

  /** A place in the array. One that holds a part of an expression has no name. */
  public record Slot(int index, Optional<String> name) {
    /** Returns its index as the code spells it. */
    public String label() {
      return name.orElseGet(() -> Integer.toString(index));
    }

    String text() {
      return "v[" + label() + "]";
    }
  }

  private final Identifiers names = new Identifiers(List.of());
  private final List<Slot> slots = new ArrayList<>();
  private final List<Routine> routines = new ArrayList<>();
  private final String scope;
  private boolean wide;

  /** Starts the computation of a diagnoser's core. */
  public Computation() {
    this("");
  }

  /** Starts a further one for the same file, whose slots and helpers have a prefix. */
  public Computation(String scope) {
    this.scope = scope;
  }

  /** Returns the next slot, named by a kind such as {@code Var} and any text. */
  public Slot slot(String kind, Object name) {
    return add(
        Optional.of(
            names.fresh(scope + kind + "_" + Identifiers.ascii(name.toString(), LONGEST_NAME))));
  }

  Slot unnamed() {
    return add(Optional.empty());
  }

  private Slot add(Optional<String> name) {
    Limits.require(
        slots.size() + 1L,
        MOST_SLOTS,
        "the number of values that the compiled model works with",
        Source.NONE);
    slots.add(new Slot(slots.size(), name));
    return slots.get(slots.size() - 1);
  }

  /** Starts a function of the array. */
  public Routine routine(String name, String purpose, Leaves leaves) {
    var routine = new Routine(this, name, purpose, leaves);
    routines.add(routine);
    return routine;
  }

  /** Returns the length of the array. */
  public int size() {
    return slots.size();
  }

  /** Returns the type of a slot in C. In Java it is always {@code long}. */
  public String wordInC() {
    return wide ? "int64_t" : "int32_t";
  }

  /** Returns the slots' names, and the functions. */
  public CharSequence inC() {
    return scoped(ComputeTemplates.inC(this));
  }

  /** Returns the same as members of a class. */
  public CharSequence inJava() {
    return scoped(ComputeTemplates.inJava(this));
  }

  private String scoped(CharSequence code) {
    String text = code.toString();
    for (Helper helper : helpers()) {
      text = text.replaceAll("\\b" + helper.function() + "\\(", scope + "$0");
    }
    return text;
  }

  List<Slot> named() {
    return slots.stream().filter(slot -> slot.name().isPresent()).toList();
  }

  List<Routine> routines() {
    return routines;
  }

  /** Returns those that some statement calls, since a compiler warns of any other. */
  List<Helper> helpers() {
    return Arrays.stream(Helper.values())
        .filter(helper -> routines.stream().anyMatch(routine -> routine.calls(helper)))
        .toList();
  }

  void widen() {
    wide = true;
  }
}
