package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.tests.naive.NaiveChecker;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Validation.ExpectationResult;
import org.junit.jupiter.api.Test;

/** Properties and expectations, against the definitions. */
class NaiveValidateTest {
  /** Its sensor makes position 0 observed, where it may start either way. */
  private static final String FREE_PLANT =
      """
      plant Free {
        observable seen
        hidden unseen
        var p: bool = any
        var q: bool = any
        var noise: bool = %s
        sensor heard = noise
        on seen, unseen do p := any, q := any
      }
      """;

  @Test
  void propertiesAndRelationsAgree() {
    Set<Object> covered =
        Sample.each(
            60,
            (sample, options) -> {
              Validation validation = sample.analysis(options).validate(sample.seed() % 3 == 0);
              assertEquals(Optional.empty(), validation.stopped());
              assertEquals(3, validation.properties().size());
              List<Object> met = new ArrayList<>();
              for (PropertyResult result : validation.properties()) {
                Finding finding = result.finding();
                assertEquals(
                    sample.naive().holds(result.property().formula()),
                    finding.holds(),
                    result.property().name());
                assertEquals(finding.holds(), finding.counterexample().isEmpty());
                met.add(
                    finding
                        .counterexample()
                        .map(c -> c.rivals().isEmpty() ? "fails" : "has a rival")
                        .orElse("holds"));
              }
              for (ExpectationResult result : all(validation)) {
                assertEquals(sample.naive().meets(result.expectation()), result.finding().holds());
                met.add(List.of(result.expectation().kind(), result.finding().holds()));
              }
              return met;
            });
    Sample.assertCovers(covered, "holds", "fails", "has a rival");
    assertCoversEveryExpectation(covered);
  }

  @Test
  void withNoPlantEveryRunCounts() {
    Set<Object> covered = new HashSet<>();
    Sample.eachSeed(
        30,
        RandomProblems::withoutPlant,
        (seed, texts) -> {
          String declarations = texts.specification().replace("proposition p, q", "");
          List<Problem> free =
              Stream.of("false", "any")
                  .map(start -> Texts.of(FREE_PLANT.formatted(start), declarations).load())
                  .toList();
          // The two plants number their variables alike, so the formulas of one serve for both.
          List<NaiveChecker> naive = free.stream().flatMap(p -> Sample.naive(p).stream()).toList();
          for (Options.Engine engine : Sample.ENGINES) {
            var analysis = new Analysis(texts.load(), Options.DEFAULT.withEngine(engine));
            if (naive.isEmpty()) {
              assertThrows(InputException.class, () -> analysis.validate(false));
              continue;
            }
            Validation validation = analysis.validate(seed % 4 == 0);
            Predicate<Expr> somewhere =
                p -> naive.stream().anyMatch(n -> n.somewhere(Exprs.observed(p)));
            for (ExpectationResult result : all(validation)) {
              assertEquals(ofEveryPlant(result.expectation(), somewhere), result.finding().holds());
              covered.add(List.of(result.expectation().kind(), result.finding().holds()));
            }
            Expr property = free.get(0).properties().get(0).formula();
            assertEquals(
                naive.stream().allMatch(n -> n.holds(property)),
                validation.properties().get(0).finding().holds());
          }
        });
    assertCoversEveryExpectation(covered);
  }

  private static boolean ofEveryPlant(Expectation expectation, Predicate<Expr> atSomePoint) {
    Alarm a = expectation.alarm();
    Alarm b = expectation.other().orElse(a);
    return switch (expectation.kind()) {
      case POSSIBLE -> atSomePoint.test(a.tau()) && atSomePoint.test(Exprs.not(a.tau()));
      case EXCLUDES -> !atSomePoint.test(Exprs.and(a.tau(), b.tau()));
      case IMPLIES ->
          !atSomePoint.test(Exprs.and(a.tau(), Exprs.not(b.tau())))
              && (b.maximal()
                  || b.kind() == Alarm.Kind.EXACT
                  || b.equals(a)
                  || !atSomePoint.test(a.tau()));
    };
  }

  private static List<ExpectationResult> all(Validation validation) {
    return Stream.concat(validation.expectations().stream(), validation.relations().stream())
        .toList();
  }

  private static void assertCoversEveryExpectation(Set<Object> covered) {
    for (Expectation.Kind kind : Expectation.Kind.values()) {
      Sample.assertCovers(covered, List.of(kind, true), List.of(kind, false));
    }
  }
}
