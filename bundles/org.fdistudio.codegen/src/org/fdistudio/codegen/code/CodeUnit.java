package org.fdistudio.codegen.code;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.text.Texts;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.UserText;

/**
 * What the templates for C and Java need to know of a diagnoser.
 *
 * @param name the prefix of C's identifiers, or the Java class
 */
public record CodeUnit(
    String name, CodeForm form, Signature signature, Conversions conversions, RecoveryRules rules) {
  public static CodeUnit of(CodeForm form, String name) {
    Problem problem = form.heading().problem();
    RecoveryRules rules = RecoveryRules.of(problem);
    return new CodeUnit(
        name, form, Signature.of(form.heading(), rules), new Conversions(problem), rules);
  }

  public String macro() {
    return name.toUpperCase(Locale.ROOT);
  }

  public Heading heading() {
    return form.heading();
  }

  public Problem problem() {
    return heading().problem();
  }

  /** Returns the lines that start a file. */
  public List<String> openingLines() {
    Stream<String> omissions =
        rules.omissions().stream()
            .map(UserText::line)
            .flatMap(line -> Texts.wrapped(line).stream());
    return Stream.concat(heading().lines().stream(), omissions).toList();
  }

  public boolean synchronous() {
    return problem().plant().synchronous();
  }

  /** Tells whether the readings at power-on are an observation. */
  public boolean powerOn() {
    return form.observer().powerOn();
  }

  public boolean restarts() {
    return form.restarts();
  }

  /** Tells whether it keeps the last readings, by which it knows a row that is no observation. */
  public boolean keepsReadings() {
    return !synchronous() && !signature.sensors().isEmpty();
  }

  /** Returns the statuses that it declares: no new one where it cannot occur, for old switches. */
  public List<Status> statuses() {
    return Stream.of(Status.values())
        .filter(
            status ->
                switch (status) {
                  case OK, UNEXPECTED, INVALID -> true;
                  case OVERFLOW -> form.overflows();
                  case RESTARTED, LOST -> restarts();
                })
        .toList();
  }

  /** Returns the constant arrays of the core, and of the interface around it. */
  public List<ConstantTable> tables() {
    Stream.Builder<ConstantTable> tables = Stream.builder();
    form.tables().forEach(tables);
    List<Alarm> alarms = problem().alarms();
    if (!restarts()) {
      tables.add(
          new ConstantTable(
              "LASTING",
              "For each alarm, 1 if a yes stays true whatever happens next.",
              alarms.size(),
              alarm -> isLasting(alarms.get(alarm)) ? 1 : 0));
    }
    if (keepsReadings() && !powerOn()) {
      tables.add(
          ConstantTable.of(
              "FIRST_READINGS",
              "The readings that the plant starts with.",
              form.observer().sharedReadings().orElseThrow()));
    }
    conversions.tables().forEach(tables);
    rules.tables().forEach(tables);
    return tables.build().toList();
  }

  /**
   * Tells whether a yes outlives an unexpected observation. That of a {@code FiniteDel} says that
   * the condition has held once, with or without a deadline, and no later step can undo that. Every
   * other verdict speaks of the present, of which the model then tells nothing.
   */
  public static boolean isLasting(Alarm alarm) {
    return alarm.kind() == Alarm.Kind.FINITE;
  }
}
