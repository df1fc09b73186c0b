package org.fdistudio.lang.ide;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.PropertyDecl;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;

/** Writes the type and the value of a declaration, which may be half typed. */
final class Signatures {
  private static final int LONGEST = 200;

  private Signatures() {}

  /** Returns what follows the name and a colon, or nothing. */
  static String type(Document document, Declaration declaration) {
    if (document.names().smv().isPresent() && document.names().imported(declaration).isPresent()) {
      return document.names().smv().orElseThrow().written(declaration);
    } else if (declaration instanceof VarDecl variable && variable.getHigh() != null) {
      return text(variable.getLow()) + ".." + text(variable.getHigh());
    } else if (declaration instanceof InstanceDecl instance) {
      return text(instance.getComponent());
    } else if (declaration instanceof AlarmDecl alarm) {
      return Objects.requireNonNullElse(alarm.getPattern(), "");
    }
    Kind kind = Kind.of(declaration);
    ValueType type = document.program().types().of(declaration);
    boolean plain = kind == Kind.STATE || kind == Kind.CONDITION || kind == Kind.PROPOSITION;
    return plain || kind.isEvent() || type.equals(ValueType.UNKNOWN) ? "" : type.toString();
  }

  /** Returns what follows the name and the type, or nothing. */
  static String value(Declaration declaration) {
    if (declaration instanceof DefDecl def) {
      return assigned(def.getValue());
    } else if (declaration instanceof VarDecl variable) {
      return assigned(variable.getInitial());
    } else if (declaration instanceof PropertyDecl property) {
      return assigned(property.getFormula());
    } else if (declaration instanceof ComponentDecl component) {
      return list(component.getParameters().stream().map(Signatures::text), "(", ")");
    } else if (declaration instanceof InstanceDecl instance) {
      return list(instance.getArguments().stream().map(Signatures::text), "(", ")");
    } else if (declaration instanceof AlarmDecl alarm) {
      return list(Stream.of(text(alarm.getCondition()), text(alarm.getDelay())), "(", ")");
    } else if (declaration instanceof EnumDecl enumeration) {
      return list(enumeration.getLiterals().stream().map(Declaration::getName), " { ", " }");
    }
    return "";
  }

  /** Returns an element as it is written, on one line. */
  static String text(EObject element) {
    return element == null || element.eResource() == null ? "" : shorten(Nodes.text(element));
  }

  private static String assigned(Expression value) {
    return value == null ? "" : " = " + text(value);
  }

  private static String list(Stream<String> items, String opening, String closing) {
    String joined =
        items.filter(item -> item != null && !item.isEmpty()).collect(Collectors.joining(", "));
    return joined.isEmpty() ? "" : opening + shorten(joined) + closing;
  }

  private static String shorten(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
  }
}
