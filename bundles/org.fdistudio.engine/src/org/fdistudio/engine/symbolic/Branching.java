package org.fdistudio.engine.symbolic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Encoder;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Expr.BinaryOp;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Update;
import org.fdistudio.model.run.Observer;
import org.fdistudio.model.tracker.TrackedModel;
import org.fdistudio.model.tracker.TrackedModel.Offer;
import org.fdistudio.model.tracker.TrackedModel.Option;

/** Bounds the successors of one state that a tracker looks at for one observation. */
record Branching(Bdd bdd, Encoder encoder, TrackedModel model, int states) {

  /** It tries the moves that can yield the observation, and from there the silent ones. */
  BigInteger tries(Observer observer) {
    BigInteger named = BigInteger.ZERO;
    BigInteger hidden = BigInteger.ZERO;
    for (TrackedModel.Move move : model.moves()) {
      BigInteger ways =
          move.offers().stream().map(this::ways).reduce(BigInteger.ONE, BigInteger::multiply);
      if (observer.view().sees(move.event())) {
        named = named.max(ways);
      } else {
        hidden = hidden.add(ways);
      }
    }
    // With no observation at power-on, the first step also follows the silent ones before it.
    int closures = observer.plant().synchronous() ? 0 : observer.powerOn() ? 1 : 2;
    return model.registers().stream()
        .filter(TrackedModel.Register::isGuess)
        .map(guess -> BigInteger.valueOf(model.variables().get(guess.variable()).type().size()))
        .reduce(
            named.max(hidden).add(hidden.multiply(BigInteger.valueOf(closures))),
            BigInteger::multiply);
  }

  /** Options that set a sensor's variable to different constants cannot both fit its reading. */
  private BigInteger ways(Offer offer) {
    int shown =
        offer.options().get(0).updates().stream()
            .mapToInt(Update::variable)
            .filter(
                v ->
                    isRead(v)
                        && offer.options().stream()
                            .allMatch(option -> constant(option, v).isPresent()))
            .findFirst()
            .orElse(TrackedModel.NONE);
    return offer.options().stream()
        .collect(
            Collectors.groupingBy(
                option -> List.of(option.from(), constant(option, shown)),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(options -> ways(offer.key(), options))
        .reduce(BigInteger.ZERO, BigInteger::max);
  }

  private boolean isRead(int variable) {
    return model.variables().get(variable).isShown();
  }

  private static Optional<Expr> constant(Option option, int variable) {
    return option.updates().stream()
        .filter(update -> update.variable() == variable && update.isSingle())
        .map(update -> Exprs.resolve(update.min()))
        .filter(
            value ->
                value instanceof Expr.Literal
                    || value instanceof Expr.Int
                    || value instanceof Expr.Truth)
        .findFirst();
  }

  private BigInteger ways(int key, List<Option> options) {
    if (options.stream()
        .allMatch(
            option ->
                (options.size() == 1 || option.guard().equals(Expr.TRUE))
                    && widths(option).isEmpty())) {
      return BigInteger.valueOf(options.size());
    }
    List<Expr> terms = new ArrayList<>();
    for (Option option : options) {
      List<Expr> factors = new ArrayList<>(widths(option));
      factors.add(new Expr.Int(1));
      Expr here = key == TrackedModel.NONE ? Expr.TRUE : new Expr.InState(key, option.from());
      terms.add(
          new Expr.If(
              Exprs.and(here, option.guard()),
              Exprs.balanced(BinaryOp.MULTIPLY, factors),
              new Expr.Int(0)));
    }
    return bdd.scoped(() -> greatest(encoder.number(Exprs.balanced(BinaryOp.ADD, terms))));
  }

  /** Returns the number of values of each update that has a choice, which a reading takes away. */
  private List<Expr> widths(Option option) {
    return option.updates().stream()
        .filter(update -> !update.isSingle() && !isRead(update.variable()))
        .<Expr>map(
            update -> {
              Expr span = new Expr.Binary(BinaryOp.SUBTRACT, update.max(), update.min());
              // Where the step does not fire, its range may be empty or too wide.
              Expr width =
                  new Expr.Binary(
                      BinaryOp.MAX,
                      new Expr.Binary(BinaryOp.ADD, span, new Expr.Int(1)),
                      new Expr.Int(0));
              return new Expr.Binary(
                  BinaryOp.MIN,
                  width,
                  new Expr.Int(model.variables().get(update.variable()).type().size()));
            })
        .toList();
  }

  private BigInteger greatest(int[] number) {
    BigInteger greatest = BigInteger.ZERO;
    int where = states;
    for (int bit = number.length - 2; bit >= 0; bit--) {
      if (bdd.meets(where, number[bit])) {
        where = bdd.and(where, number[bit]);
        greatest = greatest.setBit(bit);
      }
    }
    return greatest;
  }
}
