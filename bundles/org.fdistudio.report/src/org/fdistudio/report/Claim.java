package org.fdistudio.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdistudio.model.Expectation;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Finding;
import org.fdistudio.model.result.Prevention;
import org.fdistudio.model.result.PropertyResult;
import org.fdistudio.model.result.Validation;
import org.fdistudio.words.FindingWords;
import org.fdistudio.words.Grade;
import org.fdistudio.words.RecoveryWords;

/**
 * One line of a specification that holds or fails, as a row of a report.
 *
 * @param description the author's string, or empty
 * @param text its formula, or empty if the title says it all
 * @param finding absent if it is undecided
 * @param failure says what its counterexample shows
 */
record Claim(
    String title,
    String description,
    String text,
    Source source,
    Optional<Finding> finding,
    String failure) {

  /** Returns the expect lines, and then the properties. */
  static List<Claim> of(Problem problem, Validation found) {
    return Stream.concat(
            expectations(problem, found.expectations()).stream(),
            properties(problem, found.properties()).stream())
        .toList();
  }

  private static List<Claim> expectations(
      Problem problem, List<Validation.ExpectationResult> results) {
    return problem.expectations().stream()
        .map(
            (Expectation asked) ->
                new Claim(
                    FindingWords.title(asked),
                    "",
                    "",
                    asked.source(),
                    answer(asked, results, Validation.ExpectationResult::expectation)
                        .map(Validation.ExpectationResult::finding),
                    FindingWords.failure(asked)))
        .toList();
  }

  static List<Claim> properties(Problem problem, List<PropertyResult> results) {
    var printer = new ExprPrinter(problem.plant());
    return problem.properties().stream()
        .map(
            asked -> {
              Optional<PropertyResult> result = answer(asked, results, PropertyResult::property);
              return new Claim(
                  FindingWords.title(asked),
                  "",
                  printer.print(asked.formula()),
                  asked.source(),
                  result.map(PropertyResult::finding),
                  result.map(FindingWords::failure).orElse(""));
            })
        .toList();
  }

  static List<Claim> feared(Problem problem, Prevention found) {
    var printer = new ExprPrinter(problem.plant());
    return problem.safety().feared().stream()
        .map(
            asked ->
                new Claim(
                    asked.name(),
                    asked.description(),
                    printer.print(asked.condition()),
                    asked.source(),
                    answer(asked, found.feared(), Prevention.FearedResult::feared)
                        .map(Prevention.FearedResult::prevented),
                    RecoveryWords.failure(asked)))
        .toList();
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two formulas would walk all of both.
  private static <Q, A> Optional<A> answer(Q asked, List<A> answers, Function<A, Q> question) {
    return answers.stream().filter(answer -> question.apply(answer) == asked).findFirst();
  }

  static Grade grade(List<Claim> claims) {
    return claims.stream().map(Claim::grade).reduce(Grade.HOLDS, Grade::worse);
  }

  Grade grade() {
    return finding.map(found -> Grade.of(found.holds())).orElse(Grade.UNDECIDED);
  }
}
