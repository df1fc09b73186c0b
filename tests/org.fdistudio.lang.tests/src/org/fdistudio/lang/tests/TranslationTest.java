package org.fdistudio.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;
import org.fdistudio.model.Update;
import org.fdistudio.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TranslationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          1 + 2 * 3 ¦ 7
          10 - 1 - 2 + 3 - 4 - 5 + 6 - 7 - 8 + 9 - 10 ¦ -9
          -7 / 2 ¦ -4
          -7 % 3 ¦ 2
          7 % -3 ¦ -2
          2 * 7 / 4 * 3 % 5 * 2 ¦ 8
          100 / 10 / 5 ¦ 2
          - -3 ¦ 3
          min(4, 2, 3) + max(1, 9, 5) + abs(-20) ¦ 31
          123456789012345678901234567890123456789012 % 1000003 - 123456789012345678901234567890123456789011 % 1000003 ¦ 1
          9223372036854775807 * 10 / 92233720368547758070 ¦ 1
          if false then 1 / 0 else if true then 2 else 3 ¦ 2
          if false => false => false then 1 else 0 ¦ 1
          if true => true => false then 1 else 0 ¦ 0
          if false => 1 / 0 == 0 => false then 1 else 0 ¦ 1
          if not 1 == 3 then 1 else 0 ¦ 1
          if true or false and false then 1 else 0 ¦ 1
          if false <=> false or true then 1 else 0 ¦ 0
          if false <=> false <=> false then 1 else 0 ¦ 0
          if true or 1 / 0 == 0 or false then 1 else 0 ¦ 1
          """)
  void constantHasItsValue(String expression, int value) {
    Plant plant = Texts.plant("plant P { var x: -99..99 = " + expression + " }").plant();
    assertEquals(value, plant.variables().get(0).initialMin());
  }

  @Test
  void longSumKeepsItsSigns() {
    Random random = new Random(1);
    for (int terms = 2; terms < 60; terms++) {
      StringBuilder text = new StringBuilder("0");
      int sum = 0;
      for (int i = 0; i < terms; i++) {
        int term = random.nextInt(2001) - 1000;
        text.append(term < 0 ? " - " : " + ").append(Math.abs(term));
        sum += term;
      }
      Plant plant = Texts.plant("plant P { var x: -99999..99999 = " + text + " }").plant();
      assertEquals(sum, plant.variables().get(0).initialMin());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          not rust since knock and creak ¦ (not rust) since knock and creak
          rust since knock until creak ¦ rust since knock until creak
          (rust since knock) until creak ¦ (rust since knock) until creak
          once[<=N + 1 hinge.turn] level == High ¦ once[<=3 tick] (level == Level.High)
          previous[0] next rises deadlocked ¦ previous[0] next rises deadlocked
          historically always[<=1] observed knows Rusty ¦ historically always[<=1] observed knows Rusty
          hinge.turn <=> hinge.load > 0 ¦ tick == (1 > 0)
          """)
  void formulaHasItsShape(String written, String printed) {
    Problem problem = Texts.specification("property p = " + written);
    assertEquals(
        printed, new ExprPrinter(problem.plant()).print(problem.properties().get(0).formula()));
  }

  @Test
  void instancesAreFlattened() {
    Plant plant = Texts.plant(Texts.DOOR).plant();
    assertEquals(
        "[state, level, hinge.wear]",
        plant.variables().stream().map(Variable::name).toList().toString());
    assertEquals(
        "[level, hinge.wear, hinge.worn]",
        plant.probes().stream().map(Sensor::name).toList().toString());
    assertEquals(List.of(0, 1, 3), plant.instances().get(0).alphabet());
    assertEquals(List.of(2), plant.instances().get(1).alphabet());
    assertEquals(
        "wear := min(N, wear + load)", plant.instances().get(1).transitions().get(0).updateText());
  }

  @Test
  void anyUrgencyAndSensorRanges() {
    Plant plant =
        Texts.plant(
                """
                component C(event e) { urgent e  on e, e when /* so */ 1 <
                  2 }
                plant P {
                  hidden a, b
                  instance c = C(b)
                  var x: -2..3 = any 0..2
                  sensor s = x * x - 1
                  def huge = x * 1000000000
                  on a do x := any
                }
                """)
            .plant();
    assertEquals(List.of(false, true), plant.events().stream().map(Event::urgent).toList());
    assertEquals(new Type.Range(-7, 8), plant.sensors().get(0).type());
    assertEquals(2, plant.variables().get(0).initialMax());
    assertEquals(1, plant.probes().size());
    Update update = plant.instances().get(0).transitions().get(0).updates().get(0);
    assertEquals(List.of(new Expr.Int(-2), new Expr.Int(3)), List.of(update.min(), update.max()));
    assertEquals(
        List.of("1 < 2"),
        plant.instances().get(1).transitions().stream().map(Transition::guardText).toList());
  }

  @Test
  void viewFollowsTheSpecification() {
    Problem problem =
        Texts.specification(
            "hide knock, stiff  observe hinge.turn, hinge.worn, level  fault creak");
    assertEquals(List.of(2), problem.view().events());
    assertEquals(
        "[hinge.worn, level]",
        problem.view().sensors().stream().map(Sensor::name).toList().toString());
    assertEquals(List.of(1, 3), problem.plant().faults());
  }

  @Test
  void familyGivesOneAlarmForEachIndex() {
    Problem problem =
        Texts.specification(
            "expect A[N] implies B  alarm A[i in 1..N] \"why\" = BoundDel(rust, 2 * i tick) trace maximal  alarm B = FiniteDel(rust)");
    assertEquals(List.of("A[1]", "A[2]", "B"), problem.alarms().stream().map(Alarm::name).toList());
    Alarm second = problem.alarms().get(1);
    assertEquals(Optional.of(new Delay(4, 2)), second.delay());
    assertEquals("why", second.description());
    assertTrue(!second.system() && second.maximal());
    assertTrue(problem.alarms().get(2).system() && !problem.alarms().get(2).maximal());
    assertEquals(second, problem.expectations().get(0).alarm());
  }

  @Test
  void barePlantGetsAnAlarmForEachFaultOrClass() {
    assertEquals(
        List.of("rust"), Texts.plant(Texts.DOOR).alarms().stream().map(Alarm::name).toList());
    Loader loader = new Loader(Map.of(Texts.PLANT, Texts.DOOR));
    Problem problem = loader.load(List.of(Texts.PLANT), List.of("creak,tick"), List.of()).problem();
    assertEquals(List.of("creak,tick"), problem.alarms().stream().map(Alarm::name).toList());
    assertEquals(
        Exprs.or(new Expr.Fired(1), new Expr.Fired(2)), problem.alarms().get(0).condition());
    assertEquals(List.of(0), problem.view().events());
    InputException error =
        assertThrows(
            InputException.class,
            () -> loader.load(List.of(Texts.PLANT), List.of("rsut"), List.of()));
    assertTrue(error.getMessage().endsWith("did you mean 'rust'?"), error.getMessage());
  }

  @Test
  void propositionsStandInForAPlant() {
    Problem problem =
        Texts.load(Texts.SPEC, Map.of(Texts.SPEC, "alarm A = FiniteDel(q)  proposition p, q"))
            .problem();
    assertFalse(problem.hasPlant());
    assertEquals(new Expr.Var(1), problem.alarms().get(0).condition());
  }
}
