package org.fdistudio.tasks.tests.words;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.lang.edit.RemedyEdit;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Delay;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Requirements;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.model.result.Validation;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.words.AlarmFormulas;
import org.fdistudio.words.RemedyWords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  private static final String START = "observable a, b  hidden h  fault f, g  initial state S ";
  private static final String LATE =
      START + "{ on a  on f -> T } state T { on a  on b -> U } state U { on b }";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ on a  on f -> T } state T { on a } | FiniteDel(f) | A is confused with normal operation, for as long as the loop lasts",
        "{ on a  on f, g -> T } state T { on b } | FiniteDel(f) | A is confused with fault g, for as long as the loop lasts",
        "{ on a  on f, g -> T } state T { on b } | BoundDel(f, 2) | A is confused with fault g until the deadline",
        "{ on g -> T } state T { on a  on f -> U } state U { on a } | FiniteDel(f) | A is confused with fault g alone, for as long as the loop lasts",
        "{ on a  on f -> T } state T | FiniteDel(f) | A is missed because the plant falls silent in a deadlock",
        "{ on a  on f -> T } state T { on h } | FiniteDel(f) | A is missed because the plant falls silent in a loop of hidden steps",
        "{ on a  on f -> T } state T { on b } | ExactDel(f, 0) | A is missed because the plant falls silent at the deadline",
        "{ on f -> T } state T { on b -> V  on h -> U } state U { on b -> V } state V { on b } | ExactDel(f, 2) | A may be detected, but not when it happened (in the rival it occurs at another time)"
      })
  void theSentenceNamesTheCause(String plant, String pattern, String sentence) {
    assertEquals(sentence, Checked.of(START + plant, "alarm A = " + pattern).words().sentence());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{ on a  on f, g -> T } state T { on b } | FiniteDel(f) | never (may look like g)",
        "{ on a  on f, g -> T } state T { on b } | BoundDel(f, 2) | never (may look like g until the deadline)",
        "{ on a  on f, g -> T  on f -> U } state T { on b -> S2 } state S2 { on a } state U { on b } | FiniteDel(f) | trace (cannot always be told from g)",
        "{ on g -> T } state T { on a  on f -> U } state U { on a } | FiniteDel(f) | never (may look like g alone)",
        "{ on a  on f -> T } state T { on a } | FiniteDel(f) | never (may look like normal operation)",
        "{ on a  on f -> T  on f, g -> U } state T { on a } state U { on b } | FiniteDel(f) | never (may look like normal operation)",
        "{ on a  on f -> T } state T { on a  on b } | FiniteDel(f) | trace (detected in some runs)",
        "{ on a  on f -> T } state T | FiniteDel(f) | never (never identified)",
        "{ on f -> T } state T { on b -> V  on h -> U } state U { on b -> V } state V { on b } | ExactDel(f, 2) | never (its time cannot be told)"
      })
  void aFaultThatShowsIsNotCalledUndetected(String plant, String pattern, String found) {
    assertEquals(found, Checked.of(START + plant, "alarm A = " + pattern).found());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "state T { on a } | FiniteDel(f) | never (never detected)",
        "state T { on a -> U } state U { on b } | BoundDel(f, 1) | never (never detected in time)"
      })
  void theOnlyFaultCanLookLikeNoOther(String states, String pattern, String found) {
    String plant = "observable a, b  fault f  initial state S { on a  on f -> T } " + states;
    assertEquals(found, Checked.of(plant, "alarm A = " + pattern).found());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ExactDel(f, 2) | Whenever f occurs, A is raised exactly 2 steps later. It is raised only if f occurred exactly 2 steps before.",
        "BoundDel(T, 0) trace | Whenever T holds and the observations reveal it, A is raised at once. It is raised only if T holds now.",
        "BoundDel(f, 1 a) | Whenever f occurs, A is raised within 1 tick of a. It is raised only if f occurred at most 1 tick of a before.",
        "FiniteDel(f) maximal | Whenever f occurs, A is raised sooner or later. It is raised only if f has occurred at some time, and at every observation at which that is known."
      })
  void aRequirementIsReadOut(String pattern, String words) {
    Problem problem = Checked.load(LATE, "alarm A = " + pattern);
    assertEquals(words, Requirements.inWords(problem.plant(), problem.alarms().get(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"FiniteDel(f) | false", "FiniteDel(f) trace | true", "BoundDel(U, 0) | true"})
  void theFormulasAreAcceptedAsPropertiesAndMeanWhatTheySay(String pattern, boolean complete) {
    String alarm = "alarm A = " + pattern;
    Checked checked = Checked.of(LATE, alarm);
    var properties = new StringBuilder();
    AlarmFormulas.of(checked.problem().plant(), checked.outcome().alarm())
        .byName()
        .forEach((name, formula) -> properties.append("\nproperty " + name + " = " + formula));
    Validation found =
        new Analysis(Checked.load(LATE, alarm + properties), Options.DEFAULT).validate(false);
    assertEquals(
        List.of(true, complete, checked.outcome().verdict() == Verdict.SYSTEM, true),
        found.properties().stream().map(result -> result.finding().holds()).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "alarm A = FiniteDel(f) // last",
        "alarm system = FiniteDel((f))",
        "alarm A \"FiniteDel(, )\" = FiniteDel(f /* ) */) /* asked */ system maximal\r\n",
        "assume always (f => next b) alarm A = BoundDel(f and max(1, 2) == 2, 0)\n",
        "assume always (f => next b)\nalarm A = ExactDel(f, 0)"
      })
  void everyRemedyAsAnEditMakesTheAlarmRealizable(String specification) {
    Checked checked = Checked.of(LATE, specification);
    String text = Checked.text(specification);
    List<Remedy> remedies = checked.analysis().remedies(checked.outcome()).found();
    assertFalse(checked.outcome().realizable() || remedies.isEmpty());
    for (Remedy remedy : remedies) {
      String edited = edited(checked.problem(), checked.outcome().alarm(), remedy, text);
      assertTrue(Checked.of(LATE, edited).outcome().realizable(), edited);
      assertEquals(text.contains("/* ) */"), edited.contains("/* ) */"), edited);
    }
  }

  @Test
  void oneMemberOfAFamilyGetsAnAlarmOfItsOwnWithTheFilesLineEnds() {
    String specification = "import \"p.plant\"\r\nalarm A[i in 0..1] = BoundDel(f, i)\r\n";
    Problem problem = Checked.load(LATE, specification);
    Alarm member = problem.alarms().get(0);
    var remedy =
        new Remedy.ChangePattern(member.withPattern(member.kind(), Optional.of(Delay.steps(5))));
    assertEquals(
        specification + "\r\nalarm A_0 = BoundDel(f, 5)\r\n",
        edited(problem, member, remedy, specification));
  }

  @Test
  void aRemedyForOneFaultOfAFamilyKeepsThePhase() {
    String line = "alarm A[g in faults] = BoundDel(g, 0) while true";
    String specification = "import \"p.plant\"\n" + line + " maximal\n";
    Problem problem = Checked.load(LATE, specification);
    Alarm member = problem.alarms().get(0);
    var longer =
        new Remedy.ChangePattern(member.withPattern(member.kind(), Optional.of(Delay.steps(5))));
    assertEquals(
        specification + "\nalarm A_F = BoundDel(f, 5) while true\n",
        edited(problem, member, longer, specification));
    assertEquals(
        specification.replace(line, line + " trace"),
        edited(problem, member, new Remedy.AcceptTrace(), specification));
  }

  private static String edited(Problem problem, Alarm alarm, Remedy remedy, String text) {
    String written = RemedyWords.text(problem.plant(), alarm, remedy);
    return RemedyEdit.of(problem, alarm, remedy, written, file -> text).orElseThrow().after();
  }
}
