package org.fdistudio.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.strategy.EngineKind;
import org.fdistudio.engine.strategy.Portfolio;
import org.fdistudio.engine.tests.naive.NaiveChecker;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.result.WorstTicks;

/**
 * A random problem with no error, and the naive checker's reading of it. The system properties
 * {@code fdi.firstSeed} and {@code fdi.seeds} choose other seeds, for a longer run.
 */
record Sample(long seed, Texts texts, Problem problem, NaiveChecker naive) {
  static final List<Options.Engine> ENGINES =
      List.of(Options.Engine.EXPLICIT, Options.Engine.SYMBOLIC);

  /** Runs a test on each sample with each engine, and returns all that the runs came across. */
  static Set<Object> each(int count, BiFunction<Sample, Options, Collection<?>> test) {
    return each(count, RandomProblems::texts, ENGINES, test);
  }

  static Set<Object> each(
      int count,
      Function<Long, Texts> generator,
      List<Options.Engine> engines,
      BiFunction<Sample, Options, Collection<?>> test) {
    return each(count, generator, (problem, seed) -> problem, engines, test);
  }

  /** Does the same with a change, which the texts do not show, to each problem that they give. */
  static Set<Object> each(
      int count,
      Function<Long, Texts> generator,
      BiFunction<Problem, Long, Problem> change,
      List<Options.Engine> engines,
      BiFunction<Sample, Options, Collection<?>> test) {
    Set<Object> covered = new HashSet<>();
    eachSeed(
        count,
        generator,
        (seed, texts) -> {
          Problem problem = change.apply(texts.load(), seed);
          Optional<NaiveChecker> naive = naive(problem);
          for (Options.Engine engine : engines) {
            Options options = Options.DEFAULT.withEngine(engine).withExact(true);
            if (naive.isPresent()) {
              covered.addAll(test.apply(new Sample(seed, texts, problem, naive.get()), options));
            } else {
              assertThrows(InputException.class, new Analysis(problem, options)::check);
            }
          }
        });
    return covered;
  }

  /** Names the seed and its texts in a failure. A few seeds may be too large for the naive way. */
  static void eachSeed(int count, Function<Long, Texts> generator, BiConsumer<Long, Texts> test) {
    long first = Long.getLong("fdi.firstSeed", 0);
    int seeds = Integer.getInteger("fdi.seeds", count);
    int skipped = 0;
    for (long seed = first; seed < first + seeds; seed++) {
      Texts texts = generator.apply(seed);
      try {
        test.accept(seed, texts);
      } catch (LimitException tooLarge) {
        assertTrue(tooLarge.getMessage().contains("naive"), "seed " + seed + ": " + tooLarge);
        skipped++;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ": " + e + "\n" + texts, e);
      }
    }
    assertTrue(skipped <= seeds / 10, skipped + " seeds were too large");
  }

  static Optional<NaiveChecker> naive(Problem problem) {
    try {
      return Optional.of(new NaiveChecker(problem));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  static void assertCovers(Set<Object> covered, Object... wanted) {
    assertEquals(
        List.of(), Stream.of(wanted).filter(w -> !covered.contains(w)).toList(), "no seed has");
  }

  /** Holds each alarm's verdict and worst delays to the definitions, and returns them. */
  List<Object> compareVerdicts(Analysis analysis) {
    List<Object> met = new ArrayList<>();
    for (Outcome outcome : analysis.check()) {
      var decided = (Outcome.Decided) outcome;
      Alarm alarm = decided.alarm();
      assertEquals(naive.verdict(alarm), decided.verdict(), alarm.name());
      assertEquals(naive.worstDelay(alarm), decided.worstDelay(), alarm.name());
      assertEquals(worstTicks(naive, alarm), decided.worstTicks(), alarm.name());
      met.addAll(
          List.of(
              decided.verdict(),
              List.of(alarm.kind(), alarm.phase().isPresent(), decided.verdict())));
      decided
          .worstTicks()
          .ifPresent(
              worst ->
                  met.add(
                      List.of(worst.ticks(), decided.worstDelay() instanceof WorstDelay.Steps)));
    }
    return met;
  }

  Optional<WorstTicks> worstTicks(NaiveChecker checker, Alarm alarm) {
    return problem
        .instrumentation()
        .clock()
        .map(clock -> new WorstTicks(clock, checker.worstDelay(alarm, clock.event())));
  }

  Analysis analysis(Options options) {
    return new Analysis(problem, options);
  }

  static Portfolio portfolio(Problem problem, Options.Engine engine) {
    Set<EngineKind> engines =
        engine == Options.Engine.AUTO
            ? EnumSet.allOf(EngineKind.class)
            : EnumSet.of(EngineKind.valueOf(engine.name()));
    return new Portfolio(problem, engines, false, Budget.unlimited());
  }
}
