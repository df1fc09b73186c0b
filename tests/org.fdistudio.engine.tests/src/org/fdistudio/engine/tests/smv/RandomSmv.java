package org.fdistudio.engine.tests.smv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fdistudio.engine.tests.Dice;
import org.fdistudio.engine.tests.smv.RandomPhrases.Sort;
import org.fdistudio.engine.tests.smv.RandomPhrases.Word;

/** A small SMV model: its text, and beside that its variables and what constrains them. */
public final class RandomSmv {
  /** The sections that constrain. An assignment is the condition of one of the first three. */
  enum Section {
    INIT,
    INVAR,
    TRANS,
    FAIRNESS
  }

  /** A condition of one instance. */
  record Rule(Section section, Phrase condition, String instance) {}

  private record Type(String text, Sort sort, List<Object> values) {}

  private static final Type BOOLEAN = new Type("boolean", Sort.BOOLEAN, List.of(false, true));
  private static final List<Type> TYPES =
      List.of(
          BOOLEAN,
          new Type("-1..1", Sort.INTEGER, List.of(-1, 0, 1)),
          new Type("0..top - 1", Sort.INTEGER, List.of(0, 1, 2)),
          new Type("{3, -1}", Sort.INTEGER, List.of(3, -1)),
          new Type("{lo, hi}", Sort.SYMBOLIC, List.of("lo", "hi")),
          new Type("{hi, off, lo}", Sort.SYMBOLIC, List.of("hi", "off", "lo")),
          new Type("{1, off, 2}", Sort.MIXED, List.of(1, "off", 2)));

  /** The values of each variable and each input, as they are written. */
  final Map<String, List<Object>> variables = new LinkedHashMap<>();

  final Map<String, List<Object>> inputs = new LinkedHashMap<>();
  final List<Rule> rules = new ArrayList<>();

  /** The defines of {@code main} that a specification reads, none of which has an error. */
  final Map<String, Phrase> signals = new LinkedHashMap<>();

  private final Dice dice;
  private final boolean risky;
  private final StringBuilder text = new StringBuilder();
  private final List<Word> given = new ArrayList<>();

  /** Makes the model of a seed. */
  public RandomSmv(long seed) {
    dice = new Dice(seed);
    risky = dice.oneIn(3);
    text.append("MODULE main\nCONSTANTS off, lo, hi;\nDEFINE top := 3;\n");
    if (dice.oneIn(2)) {
      Type type = dice.pick(TYPES);
      text.append("IVAR in$1 : ").append(type.text).append(";\n");
      inputs.put("in$1", type.values);
      given.add(new Word(Phrase.variable("in$1"), type.sort));
    }
    Map<String, Type> own = new LinkedHashMap<>();
    own.put("x", dice.pick(TYPES));
    own.put("x-1", dice.pick(TYPES));
    boolean hasArray = dice.oneIn(3);
    if (hasArray) {
      text.append("VAR r : array 0..1 of boolean;\n");
      Stream.of("r[0]", "r[1]").forEach(element -> own.put(element, BOOLEAN));
    }
    List<Word> words = new ArrayList<>();
    own.forEach((name, type) -> words.add(new Word(Phrase.variable(name), type.sort)));
    List<Word> state = new ArrayList<>(words);
    if (hasArray) {
      state.add(new Word(Phrase.variable("r"), Sort.ARRAY));
    }
    List<Word> safe = new ArrayList<>(state);
    state.add(define("some", phrases(state, List.of()).set(Sort.INTEGER, 1), Sort.SET));
    state.add(define("d#n", phrases(state, List.of()).of(Sort.INTEGER, 2), Sort.INTEGER));
    int earlier = 0;
    for (Map.Entry<String, Type> each : own.entrySet()) {
      declare(each.getKey(), each.getValue(), words.subList(0, earlier++), state, List.of(""));
    }
    constrain(state, List.of(""));
    List<String> parts =
        hasArray ? List.of("a.") : dice.pick(List.of(List.of("a."), List.of("a.", "b.")));
    Type type = parts.size() == 1 ? dice.pick(TYPES) : BOOLEAN;
    parts.forEach(part -> safe.add(new Word(Phrase.variable(part + "v"), type.sort)));
    addSignals(safe);
    addParts(parts, type, state);
  }

  private RandomPhrases phrases(List<Word> now, List<Word> later) {
    return new RandomPhrases(dice, now, later, risky);
  }

  private Word define(String name, Phrase body, Sort sort) {
    text.append("DEFINE ").append(name).append(" := ").append(body.text()).append(";\n");
    return new Word(body.named(name), sort);
  }

  private void addSignals(List<Word> state) {
    signals.put("broken", new RandomPhrases(dice, state, List.of(), false).of(Sort.BOOLEAN, 2));
    List<Word> all = Stream.concat(state.stream(), given.stream()).toList();
    signals.put("lamp", new RandomPhrases(dice, all, List.of(), false).of(Sort.BOOLEAN, 2));
    signals.forEach((name, body) -> define(name, body, Sort.BOOLEAN));
  }

  private void addParts(List<String> parts, Type type, List<Word> outer) {
    Sort sort = dice.pick(List.of(Sort.BOOLEAN, Sort.INTEGER, Sort.SYMBOLIC));
    Map<String, Phrase> arguments = new HashMap<>();
    for (String part : parts) {
      arguments.put(part, phrases(outer, List.of()).of(sort, 1));
      text.append("VAR %s : part(%s);\n".formatted(part.charAt(0), arguments.get(part).text()));
    }
    // The parameter has the name of one of main's variables, which the module does not see.
    text.append("MODULE part(x)\nDEFINE top := 3;\n");
    given.clear();
    var parameter = new Word(Phrase.parameter("x", arguments), sort);
    List<Word> state = List.of(parameter, new Word(Phrase.variable("v"), type.sort));
    declare("v", type, List.of(parameter), state, parts);
    constrain(state, parts);
  }

  /** Only earlier variables are read at the time of an assignment, so there is no circle. */
  private void declare(
      String name, Type type, List<Word> earlier, List<Word> state, List<String> instances) {
    instances.forEach(instance -> variables.put(instance + name, type.values));
    Phrase variable = Phrase.variable(name);
    boolean frozen = !name.startsWith("r") && dice.oneIn(8);
    if (!name.startsWith("r")) {
      text.append(frozen ? "FROZENVAR " : "VAR ").append(name + " : " + type.text + ";\n");
    }
    RandomPhrases atOnce = phrases(earlier, List.of());
    if (!frozen && dice.oneIn(6)) {
      assign(Section.INVAR, name, variable, type, atOnce, instances);
      return;
    } else if (!dice.oneIn(4)) {
      assign(Section.INIT, "init(" + name + ")", variable, type, atOnce, instances);
    }
    if (frozen) {
      add(Section.TRANS, variable.next().infix("=", 0, variable, Object::equals), instances);
    } else if (!dice.oneIn(6)) {
      Phrase next = variable.next();
      assign(
          Section.TRANS, next.text(), next, type, phrases(withInputs(state), earlier), instances);
    }
  }

  private List<Word> withInputs(List<Word> state) {
    return Stream.concat(state.stream(), given.stream()).toList();
  }

  private void assign(
      Section section,
      String left,
      Phrase target,
      Type type,
      RandomPhrases phrases,
      List<String> instances) {
    Phrase offer = phrases.offer(type.sort, type.values, 2);
    text.append("ASSIGN ").append(left).append(" := ").append(offer.text()).append(";\n");
    Phrase condition =
        target.infix(
            ":=",
            0,
            offer,
            (value, offered) -> {
              if (!type.values.containsAll(Phrase.members(offered))) {
                throw new Phrase.Undefined();
              }
              return Phrase.members(offered).contains(value);
            });
    add(section, condition, instances);
  }

  private void constrain(List<Word> state, List<String> instances) {
    for (Section section : Section.values()) {
      if (dice.oneIn(4)) {
        boolean ofStep = section == Section.TRANS || section == Section.FAIRNESS;
        RandomPhrases phrases =
            phrases(
                ofStep ? withInputs(state) : state, section == Section.TRANS ? state : List.of());
        Phrase condition = phrases.of(Sort.BOOLEAN, 2).connected(true, phrases.of(Sort.BOOLEAN, 2));
        text.append(section).append(' ').append(condition.text()).append(dice.pick(";\n", "\n"));
        add(section, condition, instances);
      }
    }
  }

  private void add(Section section, Phrase condition, List<String> instances) {
    instances.forEach(instance -> rules.add(new Rule(section, condition, instance)));
  }

  /** Returns the text. */
  @Override
  public String toString() {
    return text.toString();
  }
}
