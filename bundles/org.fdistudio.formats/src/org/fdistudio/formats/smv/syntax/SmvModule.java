package org.fdistudio.formats.smv.syntax;

import java.util.List;
import org.fdistudio.model.Source;

/**
 * A module as it is written.
 *
 * @param statements those of all its sections, in their order
 * @param extent all of its text
 */
public record SmvModule(
    Term.Identifier name,
    List<Term.Identifier> parameters,
    List<Statement> statements,
    Source extent) {

  /** An entry of a section. */
  public sealed interface Statement {
    /** Returns the literals that it lists. */
    default List<Term.Identifier> literals() {
      return List.of();
    }
  }

  /**
   * A name that is being declared.
   *
   * @param steps each a name, or an index with its brackets
   */
  public record Declared(List<String> steps, Source source) {
    @Override
    public String toString() {
      var text = new StringBuilder();
      steps.forEach(step -> text.append(text.isEmpty() || isIndex(step) ? "" : ".").append(step));
      return text.toString();
    }

    /** Tells an index from a name. */
    public static boolean isIndex(String step) {
      return step.startsWith("[");
    }

    /** Returns the step that an index is. */
    public static String index(long value) {
      return "[" + value + "]";
    }
  }

  /** The sections that declare variables. */
  public enum Storage {
    VAR,
    IVAR,
    FROZENVAR
  }

  /** The sections that hold one condition. {@code JUSTICE} is {@code FAIRNESS}. */
  public enum Section {
    INIT,
    INVAR,
    TRANS,
    FAIRNESS
  }

  /** What an assignment gives a value: {@code init(x)}, {@code next(x)} or {@code x}. */
  public enum Moment {
    INITIAL,
    NEXT,
    ALWAYS
  }

  /** The type of a variable. */
  public sealed interface WrittenType {}

  /** {@code boolean}. */
  public record Booleans() implements WrittenType {}

  /** {@code low..high}. */
  public record Bounds(Term low, Term high) implements WrittenType {}

  /** Names and numerals in braces. */
  public record Listed(List<Term> values) implements WrittenType {}

  /** {@code array low..high of element}. */
  public record ArrayOf(Bounds indices, WrittenType element) implements WrittenType {}

  /** A variable, or an array of them. */
  public record VariableDeclaration(
      Storage storage, Declared name, WrittenType type, Source typeSource) implements Statement {
    @Override
    public List<Term.Identifier> literals() {
      WrittenType element = type;
      while (element instanceof ArrayOf array) {
        element = array.element();
      }
      List<Term> values = element instanceof Listed listed ? listed.values() : List.of();
      return values.stream()
          .filter(Term.Identifier.class::isInstance)
          .map(Term.Identifier.class::cast)
          .toList();
    }
  }

  /** An instance of a module. */
  public record InstanceDeclaration(Declared name, Term.Identifier module, List<Term> arguments)
      implements Statement {}

  /** An entry of {@code DEFINE}. */
  public record Define(Declared name, Term body) implements Statement {}

  /** An entry of {@code CONSTANTS}. */
  public record Constant(Term.Identifier name) implements Statement {
    @Override
    public List<Term.Identifier> literals() {
      return List.of(name);
    }
  }

  /** An entry of {@code ASSIGN}. */
  public record Assignment(Moment moment, Term target, Term value, Source source)
      implements Statement {}

  /** A section that is one condition. */
  public record Condition(Section section, Term term) implements Statement {}

  /** {@code ISA module}. */
  public record Inclusion(Term.Identifier module) implements Statement {}
}
