package org.fdistudio.formats.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells the XML of Supremica modules. Each component and each edge starts a line. */
final class Wmod {
  private static final Pattern TOKEN = Pattern.compile("[()]|[^() ]+");

  private Wmod() {}

  /** Returns a module with some events, separated by blanks. */
  static String module(String events, String... components) {
    return module(
        "", Stream.of(events.split(" ", -1)).map(name -> event(name, "")).toList(), components);
  }

  static String module(String constants, List<String> events, String... components) {
    return "<w:Module xmlns:w='http://waters.sourceforge.net/xsd/module' Name='m'>"
        + tag("ConstantAliasList", constants)
        + tag("EventDeclList", String.join("", events))
        + tag("ComponentList", components)
        + "</w:Module>";
  }

  static String event(String name, String attributes) {
    return "<EventDecl Kind='CONTROLLABLE' Name='" + name + "' " + attributes + "/>";
  }

  static String tag(String start, String... content) {
    return "<" + start + ">" + String.join("", content) + "</" + start.split(" ", -1)[0] + ">";
  }

  /** Returns a variable with a range and an initial condition. */
  static String variable(String name, String range, String initial) {
    return "\n"
        + tag(
            "VariableComponent Name='" + name + "'",
            tag("VariableRange", expr(range)),
            tag("VariableInitial", expr(initial)));
  }

  /** Returns a plant component whose first state is initial. */
  static String automaton(String name, String states, String... edges) {
    String nodes =
        Stream.of(states.split(" ", -1))
            .map(state -> "<SimpleNode Name='" + state + "'/>")
            .collect(Collectors.joining());
    String graph =
        tag(
            "Graph",
            tag("NodeList", nodes.replaceFirst("/>", " Initial='true'/>")),
            tag("EdgeList", edges));
    return "\n" + tag("SimpleComponent Kind='PLANT'", expr(name), graph);
  }

  /** Returns an edge; the guard and the actions may be empty. */
  static String edge(String from, String events, String to, String guard, String actions) {
    return "\n"
        + tag(
            "Edge Source='" + from + "' Target='" + to + "'",
            tag("LabelBlock", expr(events)),
            "<LabelGeometry><Point X='1'/></LabelGeometry>",
            tag("GuardActionBlock", tag("Guards", expr(guard)), tag("Actions", expr(actions))));
  }

  /** Spells expressions given in prefix form, such as {@code (== (' x) (+ x 1))}. */
  static String expr(String text) {
    Deque<String> tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(result -> result.group())
            .collect(Collectors.toCollection(ArrayDeque::new));
    return String.join("", list(tokens));
  }

  private static String[] list(Deque<String> tokens) {
    List<String> items = new ArrayList<>();
    for (String token = tokens.poll(); token != null && !token.equals(")"); token = tokens.poll()) {
      if (token.equals("(")) {
        items.add(apply(tokens.pop(), list(tokens)));
      } else {
        items.add(
            (token.matches("-?[0-9]+") ? "<IntConstant Value='" : "<SimpleIdentifier Name='")
                + token
                + "'/>");
      }
    }
    return items.toArray(String[]::new);
  }

  private static String apply(String head, String[] operands) {
    if (head.equals("enum") || head.equals(".")) {
      return tag(head.equals(".") ? "QualifiedIdentifier" : "EnumSetExpression", operands);
    } else if (head.startsWith("\\")) {
      return tag("FunctionCallExpression FunctionName='" + head + "'", operands);
    } else if (Character.isLetter(head.charAt(0))) {
      return tag("IndexedIdentifier Name='" + head + "'", operands);
    }
    String operator = head.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;");
    return tag(
        (operands.length == 1 ? "Unary" : "Binary") + "Expression Operator='" + operator + "'",
        operands);
  }
}
