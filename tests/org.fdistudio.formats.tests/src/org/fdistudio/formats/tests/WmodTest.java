package org.fdistudio.formats.tests;

import static org.fdistudio.formats.tests.Wmod.automaton;
import static org.fdistudio.formats.tests.Wmod.edge;
import static org.fdistudio.formats.tests.Wmod.event;
import static org.fdistudio.formats.tests.Wmod.expr;
import static org.fdistudio.formats.tests.Wmod.module;
import static org.fdistudio.formats.tests.Wmod.tag;
import static org.fdistudio.formats.tests.Wmod.variable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.automata.Automata;
import org.fdistudio.model.LimitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WmodTest extends Scratch {
  static final String STORE =
      module(
          "put get",
          variable("n", "(.. 0 2)", "(== n 0)"),
          automaton("maker", "M", edge("M", "put", "M", "", "(+= n 1)")),
          automaton(
              "user",
              "idle done",
              edge("idle", "get", "done", "(& (== maker M) (== (' n) (- n 2)))", "")));

  private Set<String> stepsOf(String module) {
    return steps(read(write("m.wmod", module)).plant());
  }

  private Automata.Imported choose(Path file, String... components) {
    return Automata.read(List.of(new Automata.Input(file, List.of(components))));
  }

  @Test
  void aValueOutOfRangeDisablesTheStep() {
    assertEquals(
        Set.of(
            "0/M/idle put 1/M/idle",
            "1/M/idle put 2/M/idle",
            "2/M/idle get 0/M/done",
            "0/M/done put 1/M/done",
            "1/M/done put 2/M/done"),
        stepsOf(STORE));
  }

  @Test
  void aVariableThatIsPrimedAnywhereInTheGuardIsFree() {
    String guard = "(| (== x 0) (== (' x) 2))";
    assertEquals(
        Set.of("0/s e 0/t", "0/s e 1/t", "0/s e 2/t"),
        stepsOf(
            module(
                "e",
                variable("x", "(.. 0 2)", "(== x 0)"),
                automaton("A", "s t", edge("s", "e", "t", guard, "")))));
  }

  @Test
  void enumerationsCompareByLiteralWhateverTheirOrder() {
    assertEquals(
        Set.of("on/on/s copy on/on/t", "off/on/s copy on/on/t"),
        stepsOf(
            module(
                "copy",
                variable("a", "(enum on off)", "1"),
                variable("b", "(enum off on)", "(== b on)"),
                automaton("A", "s t", edge("s", "copy", "t", "", "(= a b)")))));
  }

  @Test
  void functionsAndNegativeDivision() {
    String actions = "(= x (/ x 2)) (= y (\\ite (< x 0) (\\min (% x 2) 3) 5))";
    Automata.Imported imported =
        read(
            write(
                "m.wmod",
                module(
                    "e",
                    variable("x", "(.. -7 7)", "(== x -7)"),
                    variable("y", "(.. -7 7)", "(== y 0)"),
                    automaton("A", "s t", edge("s", "e", "t", "", actions)))));
    assertEquals(Set.of("-7/0/s e -3/-1/t"), steps(imported.plant()));
    assertEquals(List.of("negative-division:5", "negative-division:5"), warnings(imported));
  }

  @Test
  void blockedEventsAndFalseGuardsStayInTheAlphabet() {
    String blocker =
        automaton("B", "b", edge("b", "f", "b", "0", ""))
            .replace("<Graph>", "<Graph>" + tag("LabelBlock", expr("e")));
    assertEquals(
        Set.of("a/b g a/b"),
        stepsOf(module("e f g", automaton("A", "a", edge("a", "e f g", "a", "", "")), blocker)));
  }

  @Test
  void loopsInstantiateModulesWithTheirOwnAndBoundEvents() {
    String limit =
        tag(
            "ConstantAlias Scope='REQUIRED_PARAMETER' Name='N'",
            tag("ConstantAliasExpression", expr("9")));
    write(
        "cell.wmod",
        module(
            limit,
            List.of(event("up", "Scope='REQUIRED_PARAMETER'"), event("leak", "Observable='false'")),
            variable("x", "(.. 1 N)", "(== x 1)"),
            automaton(
                "P",
                "p",
                edge("p", "up", "p", "", "(+= x 1)"),
                edge("p", "leak", "p", "", "(-= x 1)"))));
    String instance =
        tag(
            "Instance ModuleName='cell'",
            expr("(C i)"),
            tag("ParameterBinding Name='N'", expr("i")),
            tag("ParameterBinding Name='up'", expr("(fill i)")));
    String array =
        tag("EventDecl Kind='UNCONTROLLABLE' Name='fill'", tag("RangeList", expr("(.. 1 2)")));
    String top =
        module(
            "",
            List.of(array, event("full", "")),
            tag(
                "ForeachComponent Name='i'",
                expr("(.. 1 3) (!= i 3)"),
                tag("ComponentList", instance)),
            automaton(
                "W",
                "w",
                edge("w", "fill", "w", "", ""),
                edge("w", "full", "w", "(== (. (C 2) x) 2)", "")));
    Automata.Imported imported = read(write("top.wmod", top));
    assertEquals(
        Set.of(
            "1/p/1/p/w fill[2] 1/p/2/p/w",
            "1/p/2/p/w C[2].leak 1/p/1/p/w",
            "1/p/2/p/w full 1/p/2/p/w"),
        steps(imported.plant()));
    assertEquals(List.of("C[1].leak", "C[2].leak"), hidden(imported.plant()));
    assertEquals(2, imported.files().size());
  }

  @Test
  void aliasesEventLoopsAndGroupNodes() {
    String loop =
        tag("ForeachEvent Name='k'", expr("(enum a b)"), tag("EventList", expr("(go k)")));
    String aliases =
        tag("EventAliasList", tag("EventAlias Name='any'", tag("EventListExpression", loop)));
    String group = tag("GroupNode Name='G'", "<NodeRef Name='s'/><NodeRef Name='t'/>");
    String text =
        module(
                "",
                List.of(
                    tag(
                        "EventDecl Kind='CONTROLLABLE' Name='go'",
                        tag("RangeList", expr("(enum a b c)")))),
                automaton("A", "s t", edge("G", "any", "t", "", ""))
                    .replace("</NodeList>", group + "</NodeList>"))
            .replace("</EventDeclList>", "</EventDeclList>" + aliases);
    assertEquals(Set.of("s go[a] t", "s go[b] t", "t go[a] t", "t go[b] t"), stepsOf(text));
  }

  @Test
  void componentsAreChosenByNameOrKind() {
    Path file =
        write(
            "m.wmod",
            module(
                "e",
                automaton("P", "p", edge("p", "e", "p", "", "")),
                automaton("S", "s", edge("s", "e", "s", "(!= P p)", ""))
                    .replace("PLANT", "SUPERVISOR"),
                automaton("Q", "q", edge("q", "e", "q", "0", "")).replace("PLANT", "PROPERTY")));
    assertEquals(Set.of(), steps(read(file).plant()));
    assertEquals(List.of("closed-loop:4"), warnings(read(file)));
    assertEquals(Set.of("p e p"), steps(choose(file, "PLANT").plant()));
    assertEquals(List.of(), warnings(choose(file, "P", "S")));
    assertRefused(5, "not among the components", () -> choose(file, "S"));
    assertRefused(0, "no component 'T'; there are P, S", () -> choose(file, "P", "T"));
  }

  @Test
  void aComponentThatLeavesNoRunCanBeLeftOut() {
    String empty =
        "<SimpleComponent Kind='SUPERVISOR' Name='S'><Graph><NodeList/></Graph></SimpleComponent>";
    Path file =
        write("m.wmod", module("e", automaton("P", "p", edge("p", "e", "p", "", "")), empty));
    assertRefused(
        3,
        "S has no states, so the plant has no run; choose the other components with --component",
        () -> read(file));
    assertEquals(Set.of("p e p"), steps(choose(file, "P").plant()));
  }

  @Test
  void theDeclaredEncodingIsUsed() {
    String text =
        "<?xml version='1.0' encoding='windows-1252'?>"
            + module("é", automaton("A", "s", edge("s", "é", "s", "", "")));
    assertEquals(
        Set.of("s é s"), steps(read(write("m.wmod", text.getBytes(TextFiles.LEGACY))).plant()));
  }

  @Test
  void whatIsUnsupportedOrWrongIsRefusedByNameAndLine() {
    assertRefused(
        2, "<ConditionalComponent>", () -> stepsOf(module("e", "\n<ConditionalComponent/>")));
    assertRefused(4, "the operator ^=", () -> stepsOf(STORE.replace("+=", "^=")));
    assertRefused(
        6,
        "the function \\pow",
        () -> stepsOf(STORE.replace(expr("(- n 2)"), expr("(\\pow n 2)"))));
    assertRefused(
        4, "event put is not declared", () -> stepsOf(STORE.replaceFirst("'put'", "'give'")));
    assertRefused(
        2,
        "no value in the variable's range",
        () -> stepsOf(STORE.replace(expr("(== n 0)"), expr("(== n 5)"))));
    assertRefused(
        2,
        "instantiate itself",
        () -> stepsOf(module("e", "\n<Instance Name='i' ModuleName='m'/>")));
    assertRefused(6, "not well-formed", () -> stepsOf(STORE.replace("</w:Module>", "")));
  }

  @Test
  void noEntityIsLoaded() {
    Path other = write("other.txt", "<ComponentList/>");
    assertRefused(
        1,
        "DOCTYPE",
        () ->
            stepsOf(
                "<!DOCTYPE Module [<!ENTITY e SYSTEM '"
                    + other.toUri()
                    + "'>]><Module>&e;</Module>"));
  }

  private static String loop(int count, String body) {
    return tag(
        "ForeachComponent Name='i'", expr("(.. 1 " + count + ")"), tag("ComponentList", body));
  }

  /** Returns a module whose constants each use the one before twice. */
  private static String doubling(String first, String operator) {
    IntFunction<String> value = i -> i == 1 ? first : "(%s c%d c%2$d)".formatted(operator, i - 1);
    String constants = repeated(60, i -> constant("c" + i, value.apply(i)));
    return module(constants, List.of(event("e", "")), guarded("A", "(< c60 0)"));
  }

  private static String constant(String name, String value) {
    return tag("ConstantAlias Name='" + name + "'", tag("ConstantAliasExpression", expr(value)));
  }

  private static String guarded(String name, String guard) {
    return automaton(name, "s", edge("s", "e", "s", guard, ""));
  }

  private static String balanced(String operator, String leaf, int depth) {
    return depth == 0
        ? leaf
        : "(%s %s %2$s)".formatted(operator, balanced(operator, leaf, depth - 1));
  }

  static Stream<Arguments> beyondLimits() {
    String wide = variable("x", "(.. 0 100000)", "(== x 0)");
    String ranges = tag("RangeList", expr("(.. 0 1000) (.. 1 1000)"));
    return Stream.of(
        Arguments.of("<Module>".repeat(100_000), "nesting of tags"),
        Arguments.of(module("e", loop(1_000_000_000, "")), "parts"),
        Arguments.of(
            module("e", wide, loop(9_000, guarded("(A i)", balanced("+", "x", 12)))), "parts"),
        Arguments.of(module("e", wide, guarded("A", balanced("+", "(* (' x) (' x))", 8))), "parts"),
        Arguments.of(module("e", wide, guarded("A", balanced("*", "x", 12))), "size in bits"),
        Arguments.of(
            module("e", wide, guarded("A", "(/ ".repeat(30) + "x" + " -3)".repeat(30))),
            "size of an expression"),
        Arguments.of(doubling("1000", "*"), "size in bits"),
        Arguments.of(doubling("(/ 1 0)", "+"), "size of an expression"),
        Arguments.of(
            module("", List.of(tag("EventDecl Kind='CONTROLLABLE' Name='e'", ranges))),
            "number of events"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("beyondLimits")
  void aLimitIsNamedWithItsLine(String module, String words) {
    var limit = assertThrows(LimitException.class, () -> read(write("m.wmod", module)));
    assertTrue(limit.getMessage().contains(words), limit.getMessage());
    assertTrue(limit.source().line() > 0);
  }

  @Test
  void aConstantNeedNotFoldUnlessItsValueIsNeeded() {
    String wide = "(* 2000000000 (* 2000000000 2000000000))";
    String constants = constant("unused", "(/ 1 0)") + constant("wide", wide);
    assertEquals(
        stepsOf(module("e", guarded("A", "1"))),
        stepsOf(module(constants, List.of(event("e", "")), guarded("A", "(> wide 0)"))));
  }

  @Test
  void oneEdgeMayAssignThousandsOfVariables() {
    String variables = repeated(3_000, i -> variable("x" + i, "(.. 0 1)", "1"));
    String edge = edge("s", "e", "s", "", repeated(3_000, i -> "(+= x" + i + " 1)"));
    var plant = read(write("m.wmod", module("e", variables, automaton("A", "s", edge)))).plant();
    assertEquals(3_000, plant.instances().get(1).transitions().get(0).updates().size());
  }
}
