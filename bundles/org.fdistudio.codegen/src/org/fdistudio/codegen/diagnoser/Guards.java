package org.fdistudio.codegen.diagnoser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;

/**
 * Writes a condition that holds for exactly some readings, of all that the sensors' types allow.
 */
final class Guards {
  /** Choices within choices, past which the readings are simply listed. */
  private static final int DEEPEST = 40;

  private record Formula(String text, boolean disjunction) {
    static final Formula ALWAYS = new Formula("", false);

    static Formula all(List<Formula> factors) {
      List<Formula> parts = factors.stream().filter(part -> !part.equals(ALWAYS)).toList();
      return parts.size() == 1
          ? parts.get(0)
          : new Formula(
              parts.stream()
                  .map(p -> p.disjunction ? "(" + p.text + ")" : p.text)
                  .collect(Collectors.joining(" and ")),
              false);
    }

    static Formula any(List<Formula> parts) {
      return parts.size() == 1
          ? parts.get(0)
          : new Formula(
              parts.stream().map(Formula::text).collect(Collectors.joining(" or ")), true);
    }
  }

  private final List<Sensor> sensors;
  private final List<Map<Set<Integer>, Formula>> tests = new ArrayList<>();

  Guards(List<Sensor> sensors) {
    this.sensors = sensors;
    sensors.forEach(sensor -> tests.add(new HashMap<>()));
  }

  /**
   * Returns the condition for one or more different readings; it is empty if they are all there
   * are.
   */
  String of(List<List<Integer>> readings) {
    return formula(readings, IntStream.range(0, sensors.size()).boxed().toList(), 0).text();
  }

  /** Describes rows that differ from each other in the open sensors alone. */
  private Formula formula(List<List<Integer>> given, List<Integer> open, int depth) {
    List<List<Integer>> rows = given;
    List<Formula> factors = new ArrayList<>();
    List<Integer> entangled = new ArrayList<>();
    for (int sensor : open) {
      Set<Integer> values = valuesOf(sensor, rows);
      if (isIndependent(sensor, values, rows)) {
        factors.add(test(sensor, values));
        rows = values.size() == 1 ? rows : having(sensor, rows.get(0).get(sensor), rows);
      } else {
        entangled.add(sensor);
      }
    }
    if (!entangled.isEmpty()) {
      factors.add(
          depth < DEEPEST
              ? choice(rows, entangled, depth + 1)
              : Formula.any(
                  rows.stream().map(row -> formula(List.of(row), entangled, depth)).toList()));
    }
    return Formula.all(factors);
  }

  private static Set<Integer> valuesOf(int sensor, List<List<Integer>> rows) {
    return rows.size() == 1
        ? Set.of(rows.get(0).get(sensor))
        : rows.stream().map(row -> row.get(sensor)).collect(Collectors.toSet());
  }

  private static List<List<Integer>> having(int sensor, int value, List<List<Integer>> rows) {
    return rows.stream().filter(row -> row.get(sensor) == value).toList();
  }

  /** Tells whether each of a sensor's values occurs with everything else that does. */
  private static boolean isIndependent(int sensor, Set<Integer> values, List<List<Integer>> rows) {
    return values.size() == 1
        || (rows.size() % values.size() == 0
            && having(sensor, rows.get(0).get(sensor), rows).size() * values.size() == rows.size()
            && rows.stream().map(row -> without(sensor, row)).distinct().count() * values.size()
                == rows.size());
  }

  private static List<Integer> without(int sensor, List<Integer> row) {
    List<Integer> rest = new ArrayList<>(row);
    rest.set(sensor, 0);
    return rest;
  }

  /**
   * Splits on the first open sensor, and joins those of its values after which the same follows.
   */
  private Formula choice(List<List<Integer>> rows, List<Integer> open, int depth) {
    int sensor = open.get(0);
    Map<Integer, Set<List<Integer>>> rests = new TreeMap<>();
    rows.forEach(
        row ->
            rests
                .computeIfAbsent(row.get(sensor), unused -> new LinkedHashSet<>())
                .add(without(sensor, row)));
    Map<Set<List<Integer>>, Set<Integer>> branches = new LinkedHashMap<>();
    rests.forEach(
        (value, rest) -> branches.computeIfAbsent(rest, unused -> new HashSet<>()).add(value));
    boolean covered = rests.size() == sensors.get(sensor).type().size();
    List<Formula> parts = new ArrayList<>();
    branches.forEach(
        (rest, values) -> {
          // "a or not a and b" is "a or b".
          boolean absorbed =
              covered && branches.keySet().stream().allMatch(other -> other.containsAll(rest));
          Formula tail = formula(List.copyOf(rest), open.subList(1, open.size()), depth);
          parts.add(absorbed ? tail : Formula.all(List.of(test(sensor, values), tail)));
        });
    return Formula.any(parts);
  }

  private Formula test(int sensor, Set<Integer> values) {
    return tests
        .get(sensor)
        .computeIfAbsent(values, unused -> test(sensors.get(sensor), new TreeSet<>(values)));
  }

  private static Formula test(Sensor sensor, SortedSet<Integer> values) {
    String name = sensor.name().written();
    Type type = sensor.type();
    if (values.size() == type.size()) {
      return Formula.ALWAYS;
    } else if (type instanceof Type.Bool) {
      return new Formula(values.first() == 0 ? "not " + name : name, false);
    }
    long lacking = type.size() - values.size();
    if (type instanceof Type.Enumeration
        ? lacking < values.size()
        : (lacking == 1 && values.size() > 1)) {
      return Formula.all(
          IntStream.rangeClosed(type.min(), type.max())
              .filter(v -> !values.contains(v))
              .mapToObj(v -> compare(sensor, "!=", v))
              .toList());
    }
    return Formula.any(
        type instanceof Type.Enumeration
            ? values.stream().map(v -> compare(sensor, "==", v)).toList()
            : intervals(sensor, values));
  }

  private static List<Formula> intervals(Sensor sensor, SortedSet<Integer> values) {
    List<Formula> parts = new ArrayList<>();
    for (int low : values) {
      if (!values.contains(low - 1)) {
        int high = low;
        while (values.contains(high + 1)) {
          high++;
        }
        Formula above = low == sensor.type().min() ? Formula.ALWAYS : compare(sensor, ">=", low);
        Formula below = high == sensor.type().max() ? Formula.ALWAYS : compare(sensor, "<=", high);
        parts.add(low == high ? compare(sensor, "==", low) : Formula.all(List.of(above, below)));
      }
    }
    return parts;
  }

  private static Formula compare(Sensor sensor, String operator, int value) {
    Type type = sensor.type();
    String operand = type instanceof Type.Enumeration e ? e.written(value) : type.format(value);
    return new Formula(sensor.name().written() + " " + operator + " " + operand, false);
  }
}
