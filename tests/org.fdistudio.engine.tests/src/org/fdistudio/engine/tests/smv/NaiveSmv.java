package org.fdistudio.engine.tests.smv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.engine.tests.smv.Phrase.Place;
import org.fdistudio.engine.tests.smv.RandomSmv.Rule;
import org.fdistudio.engine.tests.smv.RandomSmv.Section;

/** What a random model means, found by trying every state, input and next state. */
public final class NaiveSmv {
  /**
   * A position of a run.
   *
   * @param inputs those of the step that led here
   * @param fair which conditions of fairness that step met
   */
  private record Position(
      Map<String, Object> state, Map<String, Object> inputs, List<Boolean> fair) {
    Map<String, Object> values() {
      return joined(state, inputs);
    }
  }

  private final RandomSmv model;
  private final List<Map<String, Object>> states;
  private final List<Map<String, Object>> inputs;
  private final List<Position> positions = new ArrayList<>();
  private final Map<Position, Integer> numbers = new HashMap<>();
  private final Map<Map<String, Object>, List<Position>> steps = new LinkedHashMap<>();
  private final int initial;
  private boolean mustFail;

  /** Explores a model. */
  public NaiveSmv(RandomSmv model) {
    this.model = model;
    states = combinations(model.variables);
    inputs = combinations(model.inputs);
    List<Boolean> unmet = rules(Section.FAIRNESS).stream().map(rule -> false).toList();
    for (Map<String, Object> state : states) {
      var place = new Place("", state, null);
      if (allows(Section.INIT, place, state)) {
        reach(new Position(state, inputs.get(0), unmet));
      }
    }
    initial = positions.size();
    for (int i = 0; i < positions.size(); i++) {
      Map<String, Object> state = positions.get(i).state;
      if (!steps.containsKey(state)) {
        steps.put(state, successors(state));
      }
    }
  }

  private static List<Map<String, Object>> combinations(Map<String, List<Object>> types) {
    List<Map<String, Object>> all = List.of(Map.of());
    for (Map.Entry<String, List<Object>> type : types.entrySet()) {
      all =
          all.stream()
              .flatMap(
                  some -> type.getValue().stream().map(v -> joined(some, Map.of(type.getKey(), v))))
              .toList();
    }
    return all;
  }

  private static Map<String, Object> joined(Map<String, Object> some, Map<String, Object> more) {
    Map<String, Object> all = new HashMap<>(some);
    all.putAll(more);
    return all;
  }

  private List<Rule> rules(Section section) {
    return model.rules.stream().filter(rule -> rule.section() == section).toList();
  }

  private boolean isBroken(Section section, Place place) {
    return rules(section).stream().anyMatch(r -> r.condition().is(false, place.in(r.instance())));
  }

  private boolean fails(Section section, Place place) {
    return rules(section).stream().anyMatch(r -> r.condition().fails(place.in(r.instance())));
  }

  /** An error counts for certain where nothing else rules its start or its step out. */
  private boolean allows(Section section, Place place, Map<String, Object> target) {
    var there = new Place("", target, null);
    boolean allowed = !isBroken(section, place) && !isBroken(Section.INVAR, there);
    mustFail |= allowed && (fails(section, place) || fails(Section.INVAR, there));
    return allowed;
  }

  private List<Position> successors(Map<String, Object> state) {
    List<Position> found = new ArrayList<>();
    for (Map<String, Object> input : inputs) {
      Map<String, Object> now = joined(state, input);
      for (Map<String, Object> next : states) {
        var place = new Place("", now, next);
        if (allows(Section.TRANS, place, next)) {
          mustFail |= fails(Section.FAIRNESS, place);
          List<Boolean> fair =
              rules(Section.FAIRNESS).stream()
                  .map(rule -> rule.condition().is(true, place.in(rule.instance())))
                  .toList();
          found.add(reach(new Position(next, input, fair)));
        }
      }
    }
    return found;
  }

  private Position reach(Position position) {
    if (numbers.putIfAbsent(position, positions.size()) == null) {
      positions.add(position);
    }
    return position;
  }

  /** Tells whether a reachable state causes an error, or there is no state to start in. */
  public boolean mustFail() {
    return mustFail || initial == 0;
  }

  /** Tells whether any values of the types cause an error, which may then be reported. */
  public boolean mayFail() {
    for (Map<String, Object> state : states) {
      for (Map<String, Object> input : inputs) {
        for (Map<String, Object> next : states) {
          var place = new Place("", joined(state, input), next);
          if (model.rules.stream().anyMatch(r -> r.condition().fails(place.in(r.instance())))) {
            return true;
          }
        }
      }
    }
    return mustFail();
  }

  /** Returns the number of reachable states, and of the dead ends among them. */
  public List<Integer> sizes() {
    return List.of(steps.size(), (int) steps.values().stream().filter(List::isEmpty).count());
  }

  /** Returns the values at each first position. */
  public Set<String> starts() {
    return shown(positions.subList(0, initial));
  }

  /** Returns the values at each reachable position, and at those that can follow it. */
  public Map<String, Set<String>> graph() {
    Map<String, Set<String>> graph = new TreeMap<>();
    positions.forEach(from -> graph.put(shown(from), shown(steps.get(from.state))));
    return graph;
  }

  private static String shown(Position position) {
    return new TreeMap<>(position.values()).toString();
  }

  private static Set<String> shown(List<Position> some) {
    return new HashSet<>(some.stream().map(NaiveSmv::shown).toList());
  }

  /** Returns the number of steps between positions. */
  public int edges() {
    return positions.stream().mapToInt(from -> steps.get(from.state).size()).sum();
  }

  /**
   * Returns a plant that lists the positions one by one. It has the model's signals, and {@code
   * seen} for the value of {@code a.v}.
   */
  public String asPlant() {
    var text = new StringBuilder("synchronous plant Listed {\nhidden step\n");
    text.append("var at: 0..%d = any 0..%d\n".formatted(positions.size(), initial - 1));
    for (Position from : positions) {
      for (Position to : steps.get(from.state)) {
        text.append(
            "on step when at == %d do at := %d\n".formatted(numbers.get(from), numbers.get(to)));
      }
    }
    model.signals.forEach(
        (name, body) ->
            text.append(
                "def %s = %s\n"
                    .formatted(name, where(p -> body.holds(new Place("", p.values(), null))))));
    text.append("def seen = ");
    List<Object> values = model.variables.get("a.v");
    for (Object value : values) {
      text.append(
          "if %s then %d else "
              .formatted(where(p -> p.state.get("a.v").equals(value)), values.indexOf(value)));
    }
    return text + "0\n}\n";
  }

  /** Returns the assumptions under which that plant has the model's runs. */
  public String assumptions() {
    return IntStream.range(0, rules(Section.FAIRNESS).size())
        .mapToObj(i -> "assume always eventually (" + where(p -> p.fair.get(i)) + ")\n")
        .collect(Collectors.joining("", "assume always not deadlocked\n", ""));
  }

  private String where(Predicate<Position> wanted) {
    return positions.stream()
        .filter(wanted)
        .map(position -> " or at == " + numbers.get(position))
        .collect(Collectors.joining("", "false", ""));
  }
}
