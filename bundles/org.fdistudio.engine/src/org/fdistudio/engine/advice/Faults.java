package org.fdistudio.engine.advice;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.engine.core.Claim;
import org.fdistudio.engine.core.Word;
import org.fdistudio.engine.witness.ObservedRun;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.semantics.Occurrences;

/** Formulas on a plant's faults, and what witnesses show of them. Several threads can share one. */
final class Faults {
  private final Plant plant;
  private final List<Integer> all;
  private final Occurrences occurrences;
  private final Expr any;
  private final Map<Witness, Optional<Word>> words =
      Collections.synchronizedMap(new IdentityHashMap<>());

  Faults(Plant plant) {
    this.plant = plant;
    all = plant.faults();
    occurrences = new Occurrences(plant);
    any = anyOf(all);
  }

  Expr occurrence(int fault) {
    return plant.occurrence(fault);
  }

  Expr anyOf(List<Integer> faults) {
    return Exprs.any(faults.stream().map(plant::occurrence).distinct().toList());
  }

  Expr any() {
    return any;
  }

  Expr onceAny() {
    return Exprs.once(any);
  }

  /** Returns the claim that after a fault, it comes to be known that some fault has occurred. */
  Claim noticed(int fault) {
    return Claim.eventuallyKnown(occurrence(fault), onceAny());
  }

  /** Returns the claim that it comes to be known that this very fault has. */
  Claim identified(int fault) {
    return Claim.eventuallyKnown(occurrence(fault), Exprs.once(occurrence(fault)));
  }

  List<Integer> except(Collection<Integer> some) {
    Set<Integer> left = new HashSet<>(some);
    return all.stream().filter(fault -> !left.contains(fault)).toList();
  }

  /** True only if a witness with no deadline has, for ever, a rival with no fault. */
  boolean looksNormal(Witness witness) {
    return witness.rivals().size() == 1 && kinds(witness.rivals().get(0).run()) == 0;
  }

  /** Returns all that is observed of a witness with no deadline, if its run has just one fault. */
  Optional<Word> wordOfOneFault(Witness witness, Observer observer) {
    return words.computeIfAbsent(
        witness,
        absent ->
            Optional.of(witness.run())
                .filter(run -> kinds(run) == 1)
                .map(run -> new ObservedRun(observer, run).word().shortest()));
  }

  private long kinds(Run run) {
    return occurrences.in(run).size();
  }
}
