package org.fdistudio.lang.translation;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.fdistudio.formats.smv.flat.FlatModel;
import org.fdistudio.formats.smv.values.Logic;
import org.fdistudio.formats.smv.values.Symbols;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.SmvPlace;
import org.fdistudio.lang.names.Types;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.plant.plant.Conditional;
import org.fdistudio.lang.plant.plant.DiagnoserDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Type;

/**
 * Translates what speaks of an imported SMV model. A literal is there the same value in every
 * enumeration, so comparisons and choices go by the literals' names and not by their places.
 */
final class SmvValues {
  private static final Type NUMBER = new Type.Range(-Limits.RANGE_BOUND, Limits.RANGE_BOUND);

  private final Names names;
  private final Types types;
  private final Expressions expressions;
  private final Symbols ofPlant;

  /** By identity, since a diagnoser that is bound to no problem gives all readings one number. */
  private final IdentityHashMap<Expr, Type> readings = new IdentityHashMap<>();

  /** A diagnoser's own variable is compared with a literal only if it is a number. */
  private final Symbols ofDiagnoser = new Symbols(leaf -> readings.getOrDefault(leaf, NUMBER));

  SmvValues(Program program, Expressions expressions) {
    names = program.names();
    types = program.types();
    this.expressions = expressions;
    ofPlant =
        new Symbols(
            leaf ->
                names
                    .smv()
                    .orElseThrow()
                    .model()
                    .plant()
                    .variables()
                    .get(((Expr.Var) leaf).index())
                    .type());
  }

  /** Tells whether a path leads to a variable, a define or an instance of an SMV model. */
  boolean covers(Reference path) {
    return names.target(path).flatMap(names::smvPlace).isPresent();
  }

  /** Returns the value of such a path. */
  Expr value(Reference path, Environment here) {
    SmvPlace place = locate(path, here);
    if (!names.smv().orElseThrow().isAlike(place, names.target(path).orElseThrow())) {
      throw here.frame()
          .error(
              Codes.WRONG_KIND,
              path,
              Nodes.quoted(path)
                  + (place.isArray()
                      ? " is an array; name an element in backticks, as in "
                      : " is unlike the array's first element; name it in backticks, as in ")
                  + place.innermost().path().written());
    }
    Expr value = value(place, path, here);
    if (!isInDiagnoser(here)) {
      return value;
    }
    Expr reading = here.reading().apply(value, path);
    ofPlant.typeOf(value).ifPresent(type -> readings.put(reading, type));
    return reading;
  }

  private static Expr value(SmvPlace place, Reference path, Environment here) {
    return place
        .entry()
        .flatMap(FlatModel.Entry::value)
        .orElseThrow(
            () ->
                here.frame()
                    .error(
                        Codes.WRONG_KIND,
                        path,
                        Nodes.quoted(path)
                            + " is a set or reads 'next', so it has no one value at a position"));
  }

  /** Returns what such a path stands for after {@code observe}. */
  List<Expr> readings(Reference path, Environment here) {
    List<SmvPlace> places = locate(path, here).readings();
    if (places.isEmpty()) {
      throw here.frame()
          .error(
              Codes.WRONG_KIND,
              path,
              Nodes.quoted(path) + " has no variable below it; name its defines one by one");
    }
    return places.stream().map(place -> value(place, path, here)).toList();
  }

  private SmvPlace locate(Reference path, Environment here) {
    SmvPlace place = names.smv().orElseThrow().root();
    for (Segment segment : path.getSegments()) {
      Optional<SmvPlace> member = place.member(Nodes.name(segment));
      if (member.isEmpty()) {
        String owner = Wording.quoted(place.path().written());
        throw here.frame()
            .error(
                Codes.UNKNOWN_NAME,
                segment,
                owner + " has no " + Wording.name(Nodes.name(segment)));
      }
      boolean indexed = segment.getIndex() != null || segment.getBinder() != null;
      place = indexed ? element(member.get(), segment, here) : member.get();
    }
    return place;
  }

  private SmvPlace element(SmvPlace array, Segment segment, Environment here) {
    int index = expressions.paths.number(segment, here);
    return array
        .element(index)
        .orElseThrow(
            () ->
                here.frame()
                    .error(
                        Codes.RANGE,
                        segment,
                        Wording.name(Nodes.name(segment))
                            + (" has no index " + index)
                            + (array.isArray() ? "; its indices are " + array.indices() : "")));
  }

  /** Joins the operands of a chain, which may compare two of the model's enumerations. */
  Expr join(Chain chain, List<Expr> operands, Environment here) {
    if (!hasLiterals(chain.getOperands(), operands, here)) {
      return Chains.join(chain, operands);
    }
    Expr equal = symbols(here).equal(operands.get(0), operands.get(1));
    if (chain.getOperators().get(0).equals("==")) {
      return equal;
    }
    return equal instanceof Expr.Binary plain && plain.op() == Expr.BinaryOp.EQ
        ? new Expr.Binary(Expr.BinaryOp.NE, plain.left(), plain.right())
        : Logic.not(equal);
  }

  /** Returns a choice with both its branches of one enumeration. */
  Expr aligned(Conditional written, Expr translated, Environment here) {
    if (!(translated instanceof Expr.If choice)
        || !hasLiterals(List.of(written), List.of(choice.then(), choice.otherwise()), here)) {
      return translated;
    }
    List<Expr> branches = symbols(here).aligned(List.of(choice.then(), choice.otherwise()));
    return new Expr.If(choice.condition(), branches.get(0), branches.get(1));
  }

  /** Returns the place of a constant in one of the model's enumerations, which must list it. */
  int stored(Expression written, Type.Enumeration type, Environment here) {
    Expr value = expressions.of(written, here);
    int number = expressions.constant(written, here, "a band's value", Limits.RANGE_BOUND);
    String literal =
        ofPlant.typeOf(value).map(own -> own.format(number)).orElse(Integer.toString(number));
    if (!type.literals().contains(literal)) {
      throw here.frame()
          .error(Codes.RANGE, written, Wording.name(literal) + " is not one of " + type);
    }
    return type.literals().indexOf(literal);
  }

  /** A define whose branches are literals and numbers may have folded to a number. */
  private boolean hasLiterals(List<Expression> written, List<Expr> values, Environment here) {
    return names.smv().isPresent()
        && written.stream().anyMatch(each -> types.of(each).isOfSmv())
        && values.stream().anyMatch(value -> symbols(here).typeOf(value).isPresent());
  }

  private Symbols symbols(Environment here) {
    return isInDiagnoser(here) ? ofDiagnoser : ofPlant;
  }

  private static boolean isInDiagnoser(Environment here) {
    return here.frame().body instanceof DiagnoserDecl;
  }
}
