package org.fdistudio.lang.translation;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Program;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.Import;
import org.fdistudio.lang.plant.plant.Setting;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/**
 * The values that replace top-level constants: those given from outside, and those after {@code
 * with}.
 */
final class Settings {
  private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]{1,18}");

  private final Program program;
  private final Expressions expressions;
  private final Map<String, String> given;
  private final Map<DefDecl, List<Setting>> written = new HashMap<>();
  private final Map<DefDecl, String> replaced = new HashMap<>();

  Settings(Program program, Expressions expressions, Map<String, String> given) {
    this.program = program;
    this.expressions = expressions;
    this.given = given;
    for (ModelResource file : program.files()) {
      for (Import line : EcoreUtil2.typeSelect(file.root().getElements(), Import.class)) {
        if (!line.getSettings().isEmpty()) {
          Multimap<String, DefDecl> constants = ArrayListMultimap.create();
          program.constantsThrough(line).forEach(each -> constants.put(each.getName(), each));
          line.getSettings().forEach(setting -> enter(setting, constants));
        }
      }
    }
  }

  private void enter(Setting setting, Multimap<String, DefDecl> constants) {
    Declaration named = program.names().target(setting.getConstant()).orElse(null);
    for (DefDecl constant : named == null ? List.<DefDecl>of() : constants.get(named.getName())) {
      // A specification's constant may hide one of the plant's, and both are meant.
      if (program.types().of(named).equals(program.types().of(constant))) {
        written.computeIfAbsent(constant, key -> new ArrayList<>()).add(setting);
      }
    }
  }

  /**
   * Returns the constants that have been replaced so far, each with its value as a model has it.
   */
  Map<DefDecl, String> replaced() {
    return Map.copyOf(replaced);
  }

  /** Returns the value that stands in for a top-level constant's own, if there is one. */
  Optional<Expr> of(DefDecl constant, Environment top) {
    if (given.containsKey(constant.getName())) {
      return Optional.of(literal(constant, parse(constant, given.get(constant.getName()).strip())));
    }
    List<Setting> all = written.getOrDefault(constant, List.of());
    Setting first = null;
    BigInteger value = null;
    for (Setting setting : all) {
      if (all.stream().noneMatch(other -> isOutside(other, setting))) {
        BigInteger its = expressions.constant(setting.getValue(), top, "a value after 'with'");
        if (first != null && !its.equals(value)) {
          throw disagreement(setting, first, text(constant, its), text(constant, value));
        }
        first = first == null ? setting : first;
        value = its;
      }
    }
    return Optional.ofNullable(value).map(found -> literal(constant, found));
  }

  private boolean isOutside(Setting outer, Setting inner) {
    ModelResource above = ModelResource.of(outer);
    ModelResource below = ModelResource.of(inner);
    return !above.equals(below)
        && (above.equals(program.main())
            || (program.reachedFrom(above).contains(below)
                && !program.reachedFrom(below).contains(above)));
  }

  private static InputException disagreement(
      Setting setting, Setting other, String value, String otherValue) {
    Source there = Nodes.source(other);
    return new InputException(
        Codes.DUPLICATE,
        Nodes.source(setting),
        Nodes.quoted(setting.getConstant())
            + (" is " + value + " here, but " + otherValue + " on line " + there.line())
            + (" of " + Path.of(there.file()).getFileName())
            + "; make them agree, or decide it with a 'with' further out");
  }

  private BigInteger parse(DefDecl constant, String text) {
    ValueType type = program.types().of(constant);
    String wanted = "a whole number of at most 18 digits";
    if (type.equals(ValueType.BOOL) || type.enumeration() != null) {
      Type values = finite(type);
      List<String> literals =
          IntStream.rangeClosed(0, values.max()).mapToObj(values::format).toList();
      for (int i = 0; i < literals.size(); i++) {
        if (text.equals(literals.get(i)) || text.equals(text(constant, BigInteger.valueOf(i)))) {
          return BigInteger.valueOf(i);
        }
      }
      wanted = "one of " + String.join(", ", literals);
    } else if (INTEGER.matcher(text).matches()) {
      return new BigInteger(text);
    }
    throw new InputException(
        Codes.USAGE,
        Nodes.nameSource(constant),
        Wording.name(constant.getName())
            + (" is given the value " + Wording.quoted(text) + ", but needs " + wanted));
  }

  private Type finite(ValueType type) {
    return type.enumeration() == null ? Type.bool() : expressions.enumeration(type.enumeration());
  }

  private String text(DefDecl constant, BigInteger value) {
    ValueType type = program.types().of(constant);
    if (type.enumeration() != null) {
      return Name.of(type.enumeration().getName(), finite(type).format(value.intValue())).written();
    }
    return type.equals(ValueType.BOOL) ? finite(type).format(value.intValue()) : value.toString();
  }

  private Expr literal(DefDecl constant, BigInteger value) {
    ValueType type = program.types().of(constant);
    Extents.require(
        value.bitLength(),
        Long.SIZE - 1,
        "the number of bits of this constant's new value",
        constant);
    replaced.put(constant, text(constant, value));
    return type.equals(ValueType.BOOL) || type.enumeration() != null
        ? Exprs.constant(finite(type), value.intValue())
        : new Expr.Int(value.longValue());
  }
}
