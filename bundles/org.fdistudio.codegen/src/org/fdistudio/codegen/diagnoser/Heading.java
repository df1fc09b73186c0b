package org.fdistudio.codegen.diagnoser;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.text.Texts;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.input.InputFile;
import org.fdistudio.model.input.Inputs;
import org.fdistudio.model.input.UserText;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.RemedyWords;

/**
 * What every generated form says of its diagnoser: where it comes from, and what it does not
 * promise. The lines have no line breaks, but are not yet escaped for any language.
 *
 * @param summary a sentence that says what the file holds
 * @param mayRaise is false of the index of an alarm that is known never to be raised
 */
public record Heading(
    Problem problem, String summary, IntPredicate mayRaise, Inputs inputs, List<String> relaxed) {
  /** Returns the heading of a minimal diagnoser. */
  public static Heading of(Diagnoser diagnoser, Inputs inputs, List<String> relaxed) {
    String summary =
        "The minimal diagnoser of "
            + diagnoser.problem().plant().name()
            + ": "
            + Phrases.count(diagnoser.states(), "state")
            + " and "
            + Phrases.count(diagnoser.transitions(), "transition")
            + ".";
    IntPredicate raised =
        alarm ->
            IntStream.range(0, diagnoser.states())
                .anyMatch(state -> diagnoser.verdict(state, alarm) == Knowledge.YES);
    return new Heading(diagnoser.problem(), summary, raised, inputs, relaxed);
  }

  /** Returns the lines that start a file. */
  public List<String> lines() {
    String from = problem.files().isEmpty() ? "" : " from " + nameOf(problem.files().get(0));
    List<String> lines = new ArrayList<>();
    lines.add(UserText.line(Phrases.GENERATED + from + ". Do not edit: synthesize it again."));
    new TreeMap<>(inputs.constants())
        .forEach(
            (name, value) -> lines.add(UserText.line("Made with --const " + name + "=" + value)));
    lines.addAll(Texts.wrapped(UserText.line(summary)));
    caveats().forEach(caveat -> lines.addAll(Texts.wrapped(caveat)));
    return lines;
  }

  /** Returns a paragraph for each relaxed alarm and each assumption. */
  public List<String> caveats() {
    Stream<String> unmet =
        IntStream.range(0, problem.alarms().size())
            .filter(alarm -> isRelaxed(problem.alarms().get(alarm)))
            .mapToObj(this::shortfall);
    Stream<String> assumed =
        problem.assumptions().stream()
            .map(a -> "The verdicts rest on: " + RemedyWords.line(problem.plant(), a));
    return Stream.concat(unmet, assumed).map(UserText::line).toList();
  }

  private String shortfall(int index) {
    Alarm alarm = problem.alarms().get(index);
    return "RELAXED: "
        + alarm.name()
        + " is not realizable and was treated as trace. "
        + (mayRaise.test(index)
            ? "Some occurrences do not raise it in time."
            : "It is never raised.")
        + (alarm.description().isEmpty() ? "" : " Not met: \"" + alarm.description() + "\"");
  }

  /** Returns a line for each input, as {@code sha256sum} lists them. */
  public List<String> hashes() {
    return inputs.files().stream().map(Heading::hashLine).toList();
  }

  private static String hashLine(InputFile file) {
    return UserText.line(
        file.sha256() + "  " + nameOf(file.path()) + (file.unsaved() ? " (unsaved text)" : ""));
  }

  private static Path nameOf(String file) {
    return Path.of(file).getFileName();
  }

  /** Tells whether an alarm was treated as {@code trace} although it is not declared so. */
  public boolean isRelaxed(Alarm alarm) {
    return relaxed.contains(alarm.name());
  }

  /** Returns the requirement that the diagnoser meets for an alarm, which is weaker if relaxed. */
  public Alarm delivered(Alarm alarm) {
    return !isRelaxed(alarm)
        ? alarm
        : new Alarm(
            alarm.declaredName(),
            alarm.index(),
            alarm.fault(),
            "RELAXED, so it can stay silent when its condition occurs",
            alarm.kind(),
            alarm.condition(),
            alarm.delay(),
            alarm.phase(),
            false,
            alarm.maximal(),
            alarm.source());
  }

  /** Returns the pattern that the diagnoser meets for an alarm, and any description of it. */
  public String requirement(Alarm declared) {
    Alarm alarm = delivered(declared);
    String pattern =
        new ExprPrinter(problem.plant()).pattern(alarm)
            + Requirements.time(problem, alarm).map(time -> ", within " + time).orElse("");
    return UserText.line(
        alarm.description().isEmpty() ? pattern : pattern + ": " + alarm.description());
  }
}
