package org.fdistudio.lang.ide;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.aslk.aslk.FaultDecl;
import org.fdistudio.lang.aslk.aslk.FearedDecl;
import org.fdistudio.lang.aslk.aslk.PropertyDecl;
import org.fdistudio.lang.aslk.aslk.RecoveryDecl;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.ValueType;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.EventDecl;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.MonitorDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;

/** Writes the type and the value of a declaration, which may be half typed. */
final class Signatures {
  private static final int LONGEST = 200;

  private Signatures() {}

  /** Returns the binder of an array and the parameters of a def, as they follow its name. */
  static String shape(EObject declaration) {
    IndexDecl binder = Binders.of(declaration);
    return (binder == null ? "" : "[" + text(binder) + "]")
        + (declaration instanceof DefDecl def
            ? list(def.getParameters().stream().map(Signatures::text), "(", ")")
            : "");
  }

  /** Returns the parameters of a component, a def or a condition, and none of anything else. */
  static List<ParameterDecl> parameters(Declaration declaration) {
    if (declaration instanceof DefDecl def) {
      return def.getParameters();
    }
    return declaration instanceof ComponentDecl component ? component.getParameters() : List.of();
  }

  /** Returns what a declaration says of itself in words: its string, and a fault's rate. */
  static List<String> remarks(Declaration declaration) {
    String description = null;
    String rate = null;
    if (declaration instanceof EventDecl fault) {
      description = fault.getDescription();
      rate = fault.getRate();
    } else if (declaration instanceof FaultDecl fault) {
      description = fault.getMark().getDescription();
      rate = fault.getMark().getRate();
    } else if (declaration instanceof AlarmDecl alarm) {
      description = alarm.getDescription();
    } else if (declaration instanceof RecoveryDecl rule) {
      description = rule.getDescription();
    } else if (declaration instanceof FearedDecl feared) {
      description = feared.getDescription();
    }
    return Stream.of(description, rate == null ? null : "Declared rate: " + rate + " per hour.")
        .filter(Objects::nonNull)
        .toList();
  }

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
    } else if (declaration instanceof IndexDecl index && index.getHigh() != null) {
      return text(index.getLow()) + ".." + text(index.getHigh());
    }
    Kind kind = Kind.of(declaration);
    ValueType type = document.program().types().of(declaration);
    boolean plain =
        kind == Kind.STATE
            || kind == Kind.CONDITION
            || kind == Kind.PROPOSITION
            || kind == Kind.MONITOR;
    return plain || kind.occurs() || type.equals(ValueType.UNKNOWN) ? "" : type.toString();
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
      return list(Stream.of(text(alarm.getCondition()), text(alarm.getDelay())), "(", ")")
          + after(" while ", alarm.getPhase());
    } else if (declaration instanceof EnumDecl enumeration) {
      return list(enumeration.getLiterals().stream().map(Declaration::getName), " { ", " }");
    }
    return watched(declaration);
  }

  /** Returns the condition of a fault, a feared event, a monitor or a rule, with its clauses. */
  private static String watched(Declaration declaration) {
    if (declaration instanceof EventDecl fault) {
      return assigned(fault.getCondition());
    } else if (declaration instanceof FaultDecl fault) {
      return assigned(fault.getCondition());
    } else if (declaration instanceof FearedDecl feared) {
      return assigned(feared.getCondition());
    } else if (declaration instanceof MonitorDecl monitor) {
      return assigned(monitor.getCondition())
          + after(" for ", monitor.getRepetitions())
          + after(" samples of ", monitor.getSampled())
          + (monitor.isLatched() ? " latched" : "");
    } else if (declaration instanceof RecoveryDecl rule) {
      return list(rule.getCommands().stream().map(Signatures::text), " = ", "")
          + after(" when ", rule.getTrigger())
          + after(" within ", rule.getWithin());
    }
    return "";
  }

  /** Returns an element as it is written, on one line. */
  static String text(EObject element) {
    return element == null || element.eResource() == null ? "" : shorten(Nodes.text(element));
  }

  private static String assigned(Expression value) {
    return after(" = ", value);
  }

  private static String after(String words, EObject part) {
    return part == null ? "" : words + text(part);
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
