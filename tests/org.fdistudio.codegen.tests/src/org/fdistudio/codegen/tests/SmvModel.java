package org.fdistudio.codegen.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Evaluates the part of NuSMV's language that the generator uses, with its types and its rounding.
 */
final class SmvModel {
  private static final Pattern TOKEN =
      Pattern.compile("--.*|[A-Za-z_][\\w$#-]*(?:\\.\\w+)?|\\d+|<->|->|:=|\\.\\.|[<>!]=|\\S");
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("->"),
          Set.of("<->"),
          Set.of("|"),
          Set.of("&"),
          Set.of("U", "S"),
          Set.of("=", "!=", "<", "<=", ">", ">="),
          Set.of("in"),
          Set.of("+", "-"),
          Set.of("*", "/", "mod"));
  private static final Set<String> PREFIXES =
      Set.of("!", "-", "next", "X", "F", "G", "Y", "O", "H");

  /** An operator with its operands, or a name or a number with none. */
  record Node(String op, List<Node> operands) {}

  final Map<String, List<Object>> domains = new LinkedHashMap<>();
  final Map<String, Node> specifications = new LinkedHashMap<>();
  private final Map<String, Node> defines = new HashMap<>();
  private final Map<String, List<Node>> constraints =
      Map.of("INIT", new ArrayList<>(), "TRANS", new ArrayList<>());
  private final Map<String, Map<String, Node>> assignments =
      Map.of("init", new LinkedHashMap<>(), "next", new LinkedHashMap<>());
  private final Map<String, Node> invariants = new LinkedHashMap<>();
  private final Set<Object> symbols = new HashSet<>();
  private final Deque<String> tokens;
  private String prefix = "";
  private List<String> parameters = List.of();

  SmvModel(String text) {
    tokens =
        TOKEN
            .matcher(text)
            .results()
            .map(r -> r.group())
            .filter(t -> !t.startsWith("--"))
            .collect(Collectors.toCollection(ArrayDeque::new));
    String section = "";
    while (!tokens.isEmpty()) {
      if (Set.of("MODULE", "VAR", "DEFINE", "ASSIGN", "INIT", "TRANS", "LTLSPEC", "CONSTANTS")
          .contains(tokens.peek())) {
        section = tokens.pop();
      }
      switch (section) {
        case "MODULE" -> {
          prefix = tokens.pop().equals("main") ? "" : "fdi.";
          parameters = take("(") ? list(")").stream().map(Node::op).toList() : parameters;
          continue;
        }
        case "VAR" -> variable(prefix + tokens.pop());
        case "DEFINE" -> define(prefix + tokens.pop());
        case "ASSIGN" -> assignment(tokens.pop());
        case "CONSTANTS" -> {
          do {
            symbols.add(tokens.pop());
          } while (take(","));
        }
        case "LTLSPEC" -> {
          expect("NAME");
          String name = tokens.pop();
          expect(":=");
          assertNull(specifications.put(name, expression(0)), name);
        }
        default -> constraints.get(section).add(expression(0));
      }
      expect(";");
    }
    Stream.of(
            defines.values(),
            specifications.values(),
            constraints.get("INIT"),
            constraints.get("TRANS"))
        .flatMap(Collection::stream)
        .forEach(this::requireDeclared);
  }

  private void requireDeclared(Node node) {
    if (node.operands.isEmpty()) {
      assertTrue(
          defines.containsKey(node.op) || domains.containsKey(node.op) || constant(node.op) != null,
          node.op);
    }
    node.operands.forEach(this::requireDeclared);
  }

  /** Tells whether a formula has a division that no variable hides. */
  boolean divides(Node node) {
    return node.op.equals("/")
        || node.op.equals("mod")
        || (defines.containsKey(node.op) && divides(defines.get(node.op)))
        || node.operands.stream().anyMatch(this::divides);
  }

  private void variable(String name) {
    expect(":");
    if (take("diagnoser")) {
      expect("(");
      Iterator<Node> arguments = list(")").iterator();
      parameters.forEach(parameter -> defines.put(parameter, arguments.next()));
      return;
    }
    List<Object> values = new ArrayList<>();
    if (take("boolean")) {
      values.addAll(List.of(false, true));
    } else if (take("{")) {
      do {
        values.add(tokens.peek().matches("-|\\d+") ? (Object) integer() : tokens.pop());
      } while (take(","));
      expect("}");
      symbols.addAll(values);
    } else {
      int low = integer();
      expect("..");
      IntStream.rangeClosed(low, integer()).forEach(values::add);
    }
    assertFalse(defines.containsKey(name) || domains.put(name, values) != null, name);
  }

  private int integer() {
    return (take("-") ? -1 : 1) * Integer.parseInt(tokens.pop());
  }

  private void define(String name) {
    expect(":=");
    assertFalse(domains.containsKey(name) || defines.put(name, expression(0)) != null, name);
  }

  private void assignment(String kind) {
    if (take(":=")) {
      invariants.put(prefix + kind, expression(0));
      return;
    }
    String name = operand().op;
    expect(":=");
    assignments.get(kind).put(name, expression(0));
  }

  private List<Node> list(String end) {
    List<Node> items = new ArrayList<>(List.of(expression(0)));
    while (take(",")) {
      items.add(expression(0));
    }
    expect(end);
    return items;
  }

  private Node expression(int level) {
    if (level == LEVELS.size()) {
      return operand();
    }
    Node left = expression(level + 1);
    while (LEVELS.get(level).contains(Objects.toString(tokens.peek()))) {
      left = new Node(tokens.pop(), List.of(left, expression(level + 1)));
    }
    return left;
  }

  private Node operand() {
    String token = tokens.pop();
    if (token.equals("(")) {
      return list(")").get(0);
    } else if (token.equals("{")) {
      return new Node("{", list("}"));
    } else if (token.equals("case")) {
      List<Node> branches = new ArrayList<>();
      while (!take("esac")) {
        branches.add(expression(0));
        expect(":");
        branches.add(expression(0));
        expect(";");
      }
      return new Node("case", branches);
    }
    return PREFIXES.contains(token)
        ? new Node(token, List.of(operand()))
        : new Node(prefix + token, List.of());
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private void expect(String token) {
    assertEquals(token, tokens.pop());
  }

  private Object constant(String name) {
    String plain = name.replace("fdi.", "");
    if (plain.equals("TRUE") || plain.equals("FALSE")) {
      return plain.equals("TRUE");
    } else if (Character.isDigit(plain.charAt(0))) {
      return Integer.valueOf(plain);
    }
    return symbols.contains(plain) ? plain : null;
  }

  /** Adds the assigned variables to a state: their initial values if there is no state before. */
  Map<String, Object> completed(Map<String, Object> before, Map<String, Object> given) {
    Map<String, Object> state = new HashMap<>(given);
    assignments
        .get(before == null ? "init" : "next")
        .forEach(
            (name, node) -> state.put(name, value(node, before == null ? state : before, state)));
    invariants.forEach((name, node) -> state.put(name, value(node, state, null)));
    state.forEach(
        (name, value) -> assertTrue(domains.get(name).contains(value), name + " = " + value));
    return state;
  }

  /** Tells whether a state is initial, if there is none before, and otherwise a successor. */
  boolean allows(Map<String, Object> before, Map<String, Object> state) {
    return before == null
        ? constraints.get("INIT").stream().allMatch(node -> (Boolean) value(node, state, null))
        : constraints.get("TRANS").stream().allMatch(node -> (Boolean) value(node, before, state));
  }

  Object value(String name, Map<String, Object> state) {
    return value(new Node(name, List.of()), state, null);
  }

  Object value(Node node, Map<String, Object> now, Map<String, Object> next) {
    List<Node> operands = node.operands;
    if (operands.isEmpty()) {
      if (defines.containsKey(node.op)) {
        return value(defines.get(node.op), now, next);
      }
      return domains.containsKey(node.op) ? now.get(node.op) : constant(node.op);
    }
    return switch (node.op) {
      case "next" -> value(operands.get(0), Objects.requireNonNull(next), null);
      case "{" -> operands.stream().map(member -> value(member, now, next)).toList();
      case "case" -> {
        int branch = 0;
        while (!(Boolean) value(operands.get(branch), now, next)) {
          branch += 2;
        }
        yield value(operands.get(branch + 1), now, next);
      }
      default ->
          apply(node.op, operands.stream().map(operand -> value(operand, now, next)).toList());
    };
  }

  static Object apply(String op, List<Object> values) {
    Object a = values.get(0);
    if (values.size() == 1) {
      return op.equals("!") ? (Object) !(Boolean) a : (Object) (-(Integer) a);
    }
    Object b = values.get(1);
    if (op.equals("in")) {
      return ((List<?>) b).contains(a);
    }
    assertEquals(a.getClass(), b.getClass(), op);
    return switch (op) {
      case "=", "<->" -> a.equals(b);
      case "!=" -> !a.equals(b);
      case "&" -> (Boolean) a && (Boolean) b;
      case "|" -> (Boolean) a || (Boolean) b;
      case "->" -> !(Boolean) a || (Boolean) b;
      default -> arithmetic(op, (Integer) a, (Integer) b);
    };
  }

  private static Object arithmetic(String op, int a, int b) {
    return switch (op) {
      case "<" -> a < b;
      case "<=" -> a <= b;
      case ">" -> a > b;
      case ">=" -> a >= b;
      case "+" -> Math.addExact(a, b);
      case "-" -> Math.subtractExact(a, b);
      case "*" -> Math.multiplyExact(a, b);
      case "/" -> a / b;
      case "mod" -> a % b;
      default -> throw new AssertionError(op);
    };
  }
}
