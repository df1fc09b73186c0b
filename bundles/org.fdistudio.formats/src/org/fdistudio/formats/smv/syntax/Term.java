package org.fdistudio.formats.smv.syntax;

import java.util.List;
import org.fdistudio.model.Source;

/** An expression as it is written. */
public sealed interface Term {
  /** Returns all of its text. */
  Source source();

  /** {@code TRUE} or {@code FALSE}. */
  record Truth(boolean value, Source source) implements Term {}

  /** A number, with its sign. */
  record Numeral(long value, Source source) implements Term {}

  /** A name with no dot, or {@code self}. */
  record Identifier(String name, Source source) implements Term {}

  /** {@code owner.name}. */
  record Member(Term owner, String name, Source source) implements Term {}

  /** {@code array[index]}. */
  record Element(Term array, Term index, Source source) implements Term {}

  /** The set {@code low..high}. */
  record Range(long low, long high, Source source) implements Term {}

  /** A set in braces, or sets joined by {@code union}. */
  record Union(List<Term> members, Source source) implements Term {}

  /** A function, {@code next}, or one of the prefixes {@code !} and {@code -}. */
  record Call(String function, List<Term> arguments, Source source) implements Term {}

  /** Operands with operators of one precedence between them: a list, however long, is not deep. */
  record Chain(List<Term> operands, List<String> operators, Source source) implements Term {}

  /** A {@code case}, or {@code ? :}, whose last condition is then true. */
  record Case(List<Term> conditions, List<Term> branches, Source source) implements Term {}
}
