package org.fdistudio.model.system;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/**
 * What one instance can do for one event: any one of its commands or edges. A variable that only
 * the others write keeps its value.
 */
public record Offers(int instance, List<Command> commands, Optional<Edges> edges) {
  /**
   * A conjunct of a command, which may read the next value of any variable that the step writes.
   *
   * @param written the variables that it alone sets free, ascending
   */
  public record Part(List<Integer> written, Expr formula, Source source) {}

  /** A guard over the state, and parts that hold together. */
  public record Command(Expr guard, List<Part> parts, Source source) {
    /** Returns the variables that it may change. */
    public List<Integer> written() {
      return parts.stream().flatMap(part -> part.written.stream()).toList();
    }
  }

  /** The moves of one variable in an imported automaton, which may be too many for a formula. */
  public static final class Edges {
    private final int variable;
    private final Type type;
    private final int[] pairs;

    Edges(int variable, Type type, int[] pairs) {
      this.variable = variable;
      this.type = type;
      this.pairs = pairs;
    }

    /** Returns the variable that moves. */
    public int variable() {
      return variable;
    }

    /** Returns source, target, source, target and so on, without copying them. */
    public int[] pairs() {
      return pairs;
    }

    private Command command(int edge) {
      Expr enters =
          Formulas.equal(new Expr.Next(variable), Exprs.constant(type, pairs[2 * edge + 1]));
      return new Command(
          new Expr.InState(variable, pairs[2 * edge]),
          List.of(new Part(List.of(variable), enters, Source.NONE)),
          Source.NONE);
    }
  }

  /** Returns the commands, and one more for each edge. */
  public List<Command> spelledOut() {
    List<Command> all = new ArrayList<>(commands);
    edges.ifPresent(
        e -> IntStream.range(0, e.pairs.length / 2).forEach(i -> all.add(e.command(i))));
    return all;
  }

  /** Returns the variables that some offer may change. */
  public SortedSet<Integer> written() {
    SortedSet<Integer> written = new TreeSet<>();
    commands.forEach(command -> written.addAll(command.written()));
    edges.ifPresent(e -> written.add(e.variable));
    return written;
  }

  /** Returns the states in which some guard holds. */
  public Expr enabled() {
    return Formulas.any(spelledOut().stream().map(Command::guard).distinct().toList());
  }

  /** Returns the relation over the written variables, as conjuncts. */
  public List<Expr> formulas() {
    List<Command> all = spelledOut();
    SortedSet<Integer> written = written();
    if (all.size() == 1) {
      return conjuncts(all.get(0), written);
    }
    return List.of(
        Formulas.any(all.stream().map(one -> Formulas.all(conjuncts(one, written))).toList()));
  }

  /** Returns all that a command demands, with the other written variables left as they are. */
  public static List<Expr> conjuncts(Command command, SortedSet<Integer> written) {
    List<Expr> conjuncts = new ArrayList<>(List.of(command.guard));
    command.parts.forEach(part -> conjuncts.add(part.formula));
    NavigableSet<Integer> kept = new TreeSet<>(written);
    command.written().forEach(kept::remove);
    kept.forEach(v -> conjuncts.add(Formulas.equal(new Expr.Next(v), new Expr.Var(v))));
    conjuncts.removeIf(Expr.TRUE::equals);
    return conjuncts;
  }
}
