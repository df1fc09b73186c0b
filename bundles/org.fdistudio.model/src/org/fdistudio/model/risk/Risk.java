package org.fdistudio.model.risk;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.CutSets;

/**
 * How likely it is that faults occur within a mission. They come independently of each other, each
 * at its constant rate, and are not repaired.
 *
 * @param hours the length of the mission, above zero
 */
public record Risk(Plant plant, BigDecimal hours) {

  /**
   * The probability that all faults of some cut set occur.
   *
   * @param exact false if the sets overlap in too many ways, and it is the min-cut upper bound
   */
  public record Total(double probability, boolean exact) {}

  /** Returns the probability that a fault occurs at least once, if it has a rate. */
  public OptionalDouble of(int fault) {
    return plant.events().get(fault).details().rate().stream()
        .mapToDouble(rate -> -Math.expm1(-rate.multiply(hours).doubleValue()))
        .findFirst();
  }

  /** Returns the probability that each fault of a set occurs, if all have a rate. */
  public OptionalDouble of(CutSets.CutSet set) {
    return set.faults().stream().allMatch(fault -> of(fault).isPresent())
        ? OptionalDouble.of(
            set.faults().stream()
                .mapToDouble(fault -> of(fault).orElseThrow())
                .reduce(1, (a, b) -> a * b))
        : OptionalDouble.empty();
  }

  /** Returns the probability of a feared event's cut sets, if all their faults have a rate. */
  public Optional<Total> of(CutSets.Tree tree) {
    if (!unrated(tree).isEmpty()) {
      return Optional.empty();
    }
    Set<BitSet> sets = tree.sets().stream().map(Risk::bits).collect(Collectors.toSet());
    OptionalDouble exact = UnionProbability.of(sets, fault -> of(fault).orElseThrow());
    return Optional.of(new Total(exact.orElseGet(() -> upperBound(tree)), exact.isPresent()));
  }

  /** Returns the faults of a feared event's cut sets that have no rate, ascending. */
  public List<Integer> unrated(CutSets.Tree tree) {
    return tree.sets().stream()
        .flatMap(set -> set.faults().stream())
        .distinct()
        .filter(fault -> of(fault).isEmpty())
        .sorted()
        .toList();
  }

  /** Sets that share a fault tend to occur together, so taking them as independent errs upward. */
  private double upperBound(CutSets.Tree tree) {
    return tree.sets().stream()
        .mapToDouble(set -> of(set).orElseThrow())
        .reduce(0, UnionProbability::either);
  }

  private static BitSet bits(CutSets.CutSet set) {
    var bits = new BitSet();
    set.faults().forEach(bits::set);
    return bits;
  }
}
