package org.fdistudio.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.fdistudio.model.Constraint;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Plant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of SMV that random models do not meet: of text, of modules, refusals and limits. */
@Timeout(120)
class SmvTest extends Scratch {
  /** It has every construct, for the mutations. */
  static final String EVERYTHING =
      """
      MODULE shared
      VAR on : boolean;
      FAIRNESS on
      MODULE part(level, owner, "the top")
      ISA shared
      DEFINE owner.quiet := !on; span := 0..1 union "the top";
      ASSIGN init(level) := 0;
        next(level) := case on & level < "the top" : level + 1; level > 0 : span; TRUE : 0; esac;
      MODULE main /-- the root --/
      CONSTANTS spare;
      IVAR push : {up, 1};
      FROZENVAR gain : {-1, 2};
      VAR n : 0..top; p : part(n, self, top); out.flow : array 0..1 of {up, down};
      DEFINE top := 4 / 2;
      ASSIGN out.flow[0] := quiet ? up : down; -- a comment
      INIT count(quiet, n in 0..1) >= abs(gain) mod 2
      INVAR out.flow[n mod 2] != spare xor FALSE;
      TRANS push = 1 -> next(out.flow[1]) = out.flow[1]
      LTLSPEC G F quiet
      """;

  private Plant plant(String text) {
    return read(write("m.smv", text)).plant();
  }

  @Test
  void namesAreDottedPathsAndPropertiesAreSkipped() {
    Plant plant = plant(EVERYTHING);
    assertEquals(
        List.of("push", "gain", "n", "out.flow[0]", "out.flow[1]", "p.on"),
        plant.variables().stream().map(variable -> variable.name().toString()).toList());
    assertEquals(1, plant.constraints().orElseThrow().of(Constraint.Kind.FAIRNESS).size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          VAR c : setter(x); MODULE setter(v) ASSIGN init(v) := 1; next(v) := v;          @ 1 step 1
          VAR c : m(x + 1); INVAR c.p = 2 MODULE m(p)                                     @ 1 step 1
          VAR c : m(self); INVAR x = k MODULE m(o) DEFINE j := 2; o.k := j;               @ 2 step 2
          ISA zero MODULE zero INVAR x = 0                                                @ 0 step 0
          INVAR x = 1 MODULE unused INVAR nonsense + TRUE                                 @ 1 step 1
          VAR c : m(); INVAR x = 1 MODULE m VAR ASSIGN INIT                               @ 1 step 1
          INVAR x = 1 /-- INVAR x = 0 /-- --/ SPEC AG (x = 2) INVAR 1 = 1 = TRUE          @ 1 step 1
          DEFINE "x" := 2; x--y := 1; INVAR x = "x" - x--y                                @ 1 step 1
          VAR e : {a, b}; ASSIGN e := x = 0 ? (TRUE ? a : c) : b; INVAR e = a CONSTANTS c; @ 0/a step 0/a
          INVAR 2 / x = 2 INVAR x != 0                                                    @ 1 step 1
          INVAR x = 2 + -7 mod 2 & -7 / 2 = -3 & 7 mod -2 = 1                             @ 1 step 1
          """)
  void aModelMeansWhatItMeansInNuSmv(String rest, String step) {
    assertEquals(Set.of(step), steps(plant("MODULE main VAR x : 0..2; " + rest)));
  }

  @Test
  void nextMovesAnIndexOnlyInsideIt() {
    String model =
        """
        MODULE main VAR a : array 0..1 of 0..1; i : 0..1;
        ASSIGN a[0] := 0; a[1] := 1; init(i) := 0;
        TRANS %s = 1
        """;
    assertEquals(
        Set.of("0/1/0 step 0/1/1", "0/1/1 step 0/1/1"),
        steps(plant(model.formatted("next(a[i])"))));
    assertEquals(Set.of(), steps(plant(model.formatted("next(a)[i]"))));
  }

  @Test
  void aBareCarriageReturnEndsNoComment() {
    var hidden = read(write("m.smv", "MODULE main VAR x : boolean; -- a\rINVAR x\n"));
    assertEquals(4, steps(hidden.plant()).size());
    assertEquals(List.of("long-comment:1"), warnings(hidden));
    assertEquals(List.of(), warnings(read(write("m.smv", "MODULE main\rVAR -- a\r\r\n"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          VAR p : process m;                        @ 'process' is not supported
          COMPASSION (b, b)                         @ 'COMPASSION' is not supported
          VAR w : unsigned word[4];                 @ words are not supported
          INVAR 0ud4_3 = 0ud4_3                     @ words are not supported
          INVAR x[1:0] = 1                          @ words are not supported
          VAR n : integer;                          @ 'integer' is not supported
          VAR r : real;                             @ real numbers are not supported
          INVAR x < 1.5                             @ real numbers are not supported
          DEFINE d := [1, 2];                       @ array constants are not supported
          ~#include "other.smv"~                    @ cpp directives are not supported
          ~SPEC b #define N 3~                      @ cpp directives are not supported
          VAR define(N, 3)                          @ m4 macros are not supported
          ASSIGN init(b) := 0;                      @ 0 and 1 as booleans
          DEFINE d := case 1 : x; esac;             @ 0 and 1 as booleans
          VAR a : array 0..1 of m;                  @ no arrays of instances
          SPEC b /-- INVAR b                        @ is not closed
          INVAR b->b                                @ 'b-' is not declared
          INVAR true                                @ in capitals
          INVAR x = {1, 2}                          @ this is a set
          INVAR e < 2                               @ an integer is needed
          VAR off : boolean;                        @ is also a literal
          INVAR next(b)                             @ cannot use the 'next'
          TRANS next(next(b))                       @ do not nest
          INIT i                                    @ cannot read the input
          TRANS next(i)                             @ has no next value
          ASSIGN next(i) := b;                      @ never assigned
          ASSIGN next(f) := b;                      @ only 'init' assigns it
          ASSIGN b := f; init(b) := f;              @ assigned twice
          ASSIGN b := case FALSE : b; TRUE : f; esac; @ depends on itself
          DEFINE c := d; d := c;                    @ depends on itself
          DEFINE d := b; ASSIGN d := f;             @ only a variable can be assigned
          ASSIGN init(x) := 3;                      @ x can become 3, outside its type 0..2
          VAR c : main;                             @ contains itself
          VAR c : m(1);                             @ but is given 1
          VAR c : m; DEFINE d := c;                 @ is an instance
          VAR y : 0..x;                             @ a constant is needed
          """)
  void whatIsWrongOrNotSupportedIsRefusedByNameAndLine(String line, String words) {
    String declarations =
        """
        MODULE m
        MODULE main VAR b : boolean; x : 0..2; e : {off, 1};
        IVAR i : boolean; FROZENVAR f : boolean;
        """;
    assertRefused(4, words, () -> plant(declarations + line + "\n"));
  }

  @Test
  void eachBrokenSectionIsReported() {
    var error =
        assertThrows(
            InputException.class, () -> plant("MODULE main\nVAR x : ;\nINIT (\nTRANS +\n"));
    assertEquals(
        List.of(2, 4, 4), error.diagnostics().stream().map(d -> d.source().line()).toList());
  }

  @Test
  void aModelIsNotComposedWithOtherFiles() {
    Path other = write("valve.fsm", FsmTest.VALVE);
    assertRefused(0, "the whole plant", () -> read(other, write("m.smv", "MODULE main")));
  }

  static Stream<Arguments> beyondLimits() {
    String doubling =
        repeated(40, i -> "MODULE m%d VAR a : m%d; b : m%d;\n".formatted(i, i + 1, i + 1));
    String pasting = repeated(40, i -> "MODULE m%d ISA m%d ISA m%d\n".formatted(i, i + 1, i + 1));
    return Stream.of(
        Arguments.of("INVAR " + "(".repeat(2_000), "nesting"),
        Arguments.of("INVAR " + "!".repeat(2_000) + "TRUE", "nesting"),
        Arguments.of("INVAR a" + ".a".repeat(2_000), "length of a path"),
        Arguments.of("INVAR 1234567890123456789 = 1", "length of a number"),
        Arguments.of("VAR x : 0..1000000001;", "size of a bound"),
        Arguments.of("VAR a : array 0..999999 of array 0..999999 of boolean;", "variables"),
        Arguments.of("VAR m : m1;\n" + doubling + "MODULE m41", "instances"),
        Arguments.of("ISA m1\n" + pasting + "MODULE m41", "parts"),
        Arguments.of(
            "VAR m : m1;\n"
                + doubling
                + "MODULE m41 VAR n : {0"
                + repeated(9_000, i -> "," + i)
                + "};",
            "each instance written out"),
        Arguments.of(
            "VAR " + "a".repeat(10_000) + " : array 0..99999 of boolean;", "characters in a path"),
        Arguments.of("VAR x : 0..1; INVAR 0..999999999 in {x, 2}", "parts"),
        Arguments.of(
            "VAR d0 : 2..3; DEFINE "
                + repeated(20, i -> "d%d := d%d * d%d;".formatted(i, i - 1, i - 1)),
            "bits"),
        Arguments.of(
            "VAR d0 : boolean; DEFINE " + repeated(6_000, i -> "d%d := !d%d;".formatted(i, i - 1)),
            "defines written out"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("beyondLimits")
  void aLimitIsNamedWithItsLine(String rest, String words) {
    var limit = assertThrows(LimitException.class, () -> plant("MODULE main\n" + rest));
    assertTrue(limit.getMessage().contains(words), limit.getMessage());
    assertTrue(limit.source().line() > 0);
  }

  @Test
  void aCaseOverManyLiteralsMayKeepItsValueInEachBranch() {
    String literals = "VAR x : {v0" + repeated(3_000, i -> ", v" + i) + "};";
    String branches = repeated(3_000, i -> "x = v%d : x;".formatted(i));
    Plant plant =
        plant("MODULE main " + literals + "DEFINE d := case " + branches + "TRUE : v1; esac;");
    assertEquals(plant.variables().get(0).type(), plant.probes().get(1).type());
  }

  @Test
  void aMessageShowsControlCharactersAndCutsLongNames() {
    assertRefused(1, "found '\\x1B'", () -> plant("\u001B[1mMODULE main"));
    assertRefused(1, "xx...' is not declared", () -> plant("MODULE main INIT " + "x".repeat(999)));
  }

  static Stream<Arguments> growing() {
    IntFunction<String> sharing =
        n ->
            "DEFINE d0 := x; "
                + repeated(n, i -> "d%d := d%d / x = 1 ? d%d : x;".formatted(i, i - 1, i - 1))
                + "INVAR d"
                + n
                + " = 1";
    IntFunction<String> sets =
        n ->
            "DEFINE s0 := {x, 1}; "
                + repeated(
                    n, i -> "s%d := x = %d ? s%d : s%d union %d;".formatted(i, i, i - 1, i - 1, i))
                + "ASSIGN next(x) := s"
                + n
                + ";";
    IntFunction<String> cases =
        n ->
            "ASSIGN next(x) := case "
                + repeated(n, i -> "9 / x = %d : x + %d;".formatted(i % 9, i))
                + " esac;";
    IntFunction<String> chain = n -> "INVAR x = 0" + repeated(n, i -> " | 999 / x = " + i);
    return Stream.of(sharing, sets, cases, chain).map(Arguments::of);
  }

  @ParameterizedTest
  @MethodSource("growing")
  void thePlantGrowsInProportionToTheText(IntFunction<String> text) {
    long small = parts(text.apply(100));
    long large = parts(text.apply(800));
    assertTrue(small > 100 && large < 8 * small * 3 / 2, small + " and " + large);
  }

  private long parts(String rest) {
    long[] count = {0};
    Plant plant = plant("MODULE main VAR x : 0..999; " + rest);
    List<Constraint> all = plant.constraints().orElseThrow().all();
    Exprs.visit(Exprs.all(all.stream().map(Constraint::condition).toList()), part -> count[0]++);
    return count[0];
  }
}
