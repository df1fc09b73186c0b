package org.fdistudio.ui.diagram.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.lang.edit.BodyEdit;
import org.fdistudio.lang.edit.ElementEdit;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.model.Event;
import org.fdistudio.model.Name;

/** The question of each edit. They read the text, so put them together off the UI thread. */
final class Questions {
  /** A path through an array, or the declaration of one. Its group is the array's name. */
  private static final Pattern INDEXED = Pattern.compile("([\\w.]+)\\[.+].*");

  private Questions() {}

  static Question state(Target target, Workspace workspace) {
    return Question.plain(
        "A new state of " + target.bodyName(),
        target.body(workspace).unusedName("State"),
        name -> now -> target.body(now).addState(name));
  }

  static Question fault(Target target, Workspace workspace) {
    return Question.plain(
        "A new fault of " + target.bodyName() + ", and the state that it leads to",
        target.body(workspace).unusedName("fail"),
        name -> now -> target.body(now).addFault(name, target.state()));
  }

  /** Asks for the event of a transition: one that there is, or a new one of some kind. */
  static Question transition(Target from, Optional<String> to, Workspace workspace) {
    List<String> events = from.body(workspace).events();
    String hint =
        "The event "
            + from.state()
                .map(state -> "from " + state + to.map(target -> " to " + target).orElse(""))
                .orElse("in every state of " + from.bodyName());
    BiFunction<String, BodyEdit.Trigger, Question.Answer> answer =
        (label, trigger) ->
            new Question.Answer(
                label, now -> from.body(now).addTransition(from.state(), trigger, to));
    return new Question(
        hint,
        "",
        text -> {
          String typed = text.strip();
          List<Question.Answer> answers = new ArrayList<>();
          events.stream()
              .filter(event -> event.contains(typed))
              .sorted(Comparator.comparing(event -> !event.equals(typed)))
              .forEach(
                  event ->
                      answers.add(
                          answer.apply(event, new BodyEdit.Trigger(event, Optional.empty()))));
          boolean unlisted =
              !typed.isEmpty() && !events.contains(typed) && !events.contains(Name.quote(typed));
          if (unlisted && INDEXED.matcher(typed).matches()) {
            answers.add(0, answer.apply(typed, new BodyEdit.Trigger(typed, Optional.empty())));
          } else if (unlisted) {
            for (Event.Kind kind : Event.Kind.values()) {
              answers.add(
                  answer.apply(
                      typed + ": a new " + noun(kind),
                      new BodyEdit.Trigger(typed, Optional.of(kind))));
            }
          }
          return answers;
        });
  }

  /** Asks for a name and lists the components, or takes a whole declaration. */
  static Question instance(Target target, Workspace workspace) {
    BodyEdit body = target.body(workspace);
    List<String> components = body.components();
    BiFunction<String, String, Question.Answer> answer =
        (text, remark) ->
            new Question.Answer(text + remark, now -> target.body(now).addInstance(text));
    return new Question(
        "A new instance in " + target.bodyName() + ": a name, or name = Component(arguments)",
        body.unusedName("part"),
        text -> {
          String typed = text.strip();
          if (typed.isEmpty() || typed.contains("=")) {
            return typed.isEmpty() ? List.of() : List.of(answer.apply(typed, ""));
          }
          Matcher array = INDEXED.matcher(typed);
          String name = array.matches() ? typed : Name.quote(typed);
          String stem = array.matches() ? array.group(1) : typed;
          String namesake =
              Name.quote(stem.substring(0, 1).toUpperCase(Locale.ROOT) + stem.substring(1));
          Predicate<String> isNamesake =
              call -> call.equals(namesake) || call.startsWith(namesake + "(");
          List<Question.Answer> answers = new ArrayList<>();
          components.stream()
              .sorted(Comparator.comparing(call -> !isNamesake.test(call)))
              .forEach(call -> answers.add(answer.apply(name + " = " + call, "")));
          if (components.stream().noneMatch(isNamesake)) {
            answers.add(answer.apply(name + " = " + namesake, ": a new component"));
          }
          return answers;
        });
  }

  static Question variable(Target target, Workspace workspace) {
    return Question.plain(
        "A new variable of " + target.bodyName() + ": name: type = initial value",
        target.body(workspace).unusedName("level") + ": 0..3 = 0",
        text -> now -> target.body(now).addVariable(text));
  }

  static Question sensor(Target target, Workspace workspace) {
    return Question.plain(
        "A new sensor of " + target.bodyName() + ": name = expression",
        target.body(workspace).unusedName("reading") + " = true",
        text -> now -> target.body(now).addSensor(text));
  }

  static Question parameter(Target target, Workspace workspace) {
    return Question.plain(
        "A new parameter of " + target.bodyName() + ": name: type, or event name",
        target.body(workspace).unusedName("input") + ": bool",
        text -> now -> target.body(now).addParameter(text));
  }

  static Question name(Target.Item item, Workspace workspace) {
    return Question.plain(
        "The new name, in every file that uses it",
        item.edit().apply(workspace).name(),
        name -> now -> item.edit().apply(now).rename(name));
  }

  static Question label(Target.Item item, Workspace workspace) {
    ElementEdit edit = item.edit().apply(workspace);
    return Question.plain(
        edit.labelForm(), edit.label(), label -> now -> item.edit().apply(now).relabel(label));
  }

  private static String noun(Event.Kind kind) {
    return switch (kind) {
      case OBSERVABLE -> "observable event";
      case HIDDEN -> "hidden event";
      case FAULT -> "fault";
    };
  }
}
