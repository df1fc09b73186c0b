package org.fdistudio.model.system;

import java.util.ArrayList;
import java.util.List;
import org.fdistudio.model.Expr;

/** The steps of one event: each instance that takes part makes one of its offers, all at once. */
public final class Step {
  private final int event;
  private final boolean urgent;
  private final List<Offers> offers;
  private Expr enabled;

  Step(int event, boolean urgent, List<Offers> offers) {
    this.event = event;
    this.urgent = urgent;
    this.offers = List.copyOf(offers);
  }

  /** Returns the event's index in the plant. */
  public int event() {
    return event;
  }

  /** Tells whether only urgent steps are taken while this one is enabled. */
  public boolean urgent() {
    return urgent;
  }

  /** Returns what each instance offers, by ascending instance. No two write the same variable. */
  public List<Offers> offers() {
    return offers;
  }

  /** Returns the variables that may change, ascending. All others keep their values. */
  public List<Integer> written() {
    return offers.stream().flatMap(own -> own.written().stream()).sorted().toList();
  }

  /**
   * Returns the states in which each instance has an offer. In a system that does not idle, the
   * offers may still contradict each other or an invariant. It is built once, when it is asked for.
   */
  public Expr enabled() {
    if (enabled == null) {
      enabled = Formulas.shared(Formulas.all(offers.stream().map(Offers::enabled).toList()));
    }
    return enabled;
  }

  /** Returns the relation as conjuncts, short of urgency and the invariants. */
  public List<Expr> formulas() {
    List<Expr> formulas = new ArrayList<>();
    offers.forEach(own -> formulas.addAll(own.formulas()));
    return formulas;
  }
}
