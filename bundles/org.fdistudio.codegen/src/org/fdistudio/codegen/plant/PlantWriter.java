package org.fdistudio.codegen.plant;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.diagnoser.Moves;
import org.fdistudio.codegen.diagnoser.VerdictRows;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.codegen.text.LineFiller;
import org.fdistudio.codegen.text.TextBuffer;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.input.Inputs;
import org.fdistudio.model.input.UserText;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/** Writes a diagnoser in the plant language, for people to read and for {@code verify} to load. */
public final class PlantWriter {
  /** States up to which each has a comment, and each alarm lists its states itself. */
  private static final int READABLE = 2_000;

  /** Comparisons in all guards together, past which the long guards are named and written once. */
  private static final int COMPARISONS = 100_000;

  private static final int LONGEST_WAY = 8;

  /** Operands of one {@code or}; more are put in parentheses, so that no expression is deep. */
  private static final int FAN = 64;

  private final Heading heading;
  private final Diagnoser diagnoser;
  private final Problem problem;
  private final TextBuffer out;
  private final VerdictRows rows;
  private final Set<String> taken = new HashSet<>();
  private final String statePrefix;
  private final String arrow;
  private final String guardPrefix;
  private final boolean namesGuards;
  private final Map<String, String> guardNames = new LinkedHashMap<>();

  private PlantWriter(Diagnoser diagnoser, Heading heading, Writer out) {
    this.heading = heading;
    this.diagnoser = diagnoser;
    this.problem = diagnoser.problem();
    this.out = new TextBuffer(out);
    this.rows = new VerdictRows(diagnoser);
    for (Sensor sensor : problem.view().sensors()) {
      use(sensor.name(), sensor.source());
      if (sensor.type() instanceof Type.Enumeration type) {
        Name owner = type.name().isEmpty() ? Name.ROOT : Name.of(type.name());
        type.literals().forEach(literal -> use(owner.child(literal), sensor.source()));
      }
    }
    problem.view().events().stream()
        .map(problem.plant().events()::get)
        .forEach(event -> use(event.name(), event.source()));
    problem.alarms().forEach(alarm -> use(Name.of(alarm.declaredName()), alarm.source()));
    this.statePrefix = freePrefix("S");
    this.arrow = " -> " + statePrefix;
    this.guardPrefix = freePrefix("Readings");
    this.namesGuards =
        (long) diagnoser.transitions() * problem.view().sensors().size() > COMPARISONS;
  }

  public static void write(Diagnoser diagnoser, Heading heading, Path file, Writer out)
      throws IOException {
    new PlantWriter(diagnoser, heading, out).writeAll(file);
  }

  /** Notes a name that the text uses, so that no name of its own hides it. */
  private void use(Name name, Source source) {
    if (name.toString().contains("`") || name.segments().contains("_")) {
      throw new InputException(
          "unwritable-name",
          source,
          "the plant language cannot name '"
              + name
              + "'; rename it, or write the diagnoser in another form");
    }
    taken.add(name.segments().get(0));
    taken.add(name.segments().get(0).replaceFirst("\\[-?[0-9]+]$", ""));
  }

  private String freePrefix(String wanted) {
    Pattern numbered = Pattern.compile(wanted + "[0-9]+");
    return taken.stream().anyMatch(name -> numbered.matcher(name).matches())
        ? freePrefix(wanted + "_")
        : wanted;
  }

  private void writeAll(Path file) throws IOException {
    Plant plant = problem.plant();
    plant.instances().forEach(instance -> taken.add(instance.component()));
    taken.add(plant.name());
    Identifiers names = new Identifiers(taken);
    String name = names.fresh(plant.name().replace("`", "") + "Diagnoser");
    String trap = names.fresh("Unexpected");
    out.write("// " + String.join("\n// ", heading.lines()) + "\n");
    for (Inputs.Import line : heading.inputs().imports()) {
      out.write(importLine(line, file) + "\n");
    }
    out.write("\ndiagnoser " + Name.quote(name) + " {\n");
    Moves moves = new Moves(diagnoser);
    Moves.Sink sink = this::writeMove;
    for (int state = 0; state < diagnoser.states(); state++) {
      writeState(state, moves, sink);
    }
    out.write(
        "\n  // No run of the plant produces any other observation. Every alarm is then unknown.\n");
    out.write("  state " + trap + "\n  otherwise -> " + trap + "\n");
    for (Map.Entry<String, String> guard : guardNames.entrySet()) {
      out.write("  def " + guard.getValue() + " = " + guard.getKey() + "\n");
    }
    writeAlarms();
    out.write("}\n");
    out.flush();
  }

  private static String importLine(Inputs.Import line, Path importer) {
    Path folder = importer.toAbsolutePath().normalize().getParent();
    Path target = Path.of(line.path());
    Path path = folder.getRoot().equals(target.getRoot()) ? folder.relativize(target) : target;
    String text = path.toString().replace(File.separatorChar, '/');
    if (text.contains("\"")) {
      throw Identifiers.unwritable(
          target, "the diagnoser cannot import this file, whose path has a double quote");
    }
    String chosen = String.join(", ", line.components().stream().map(Name::quote).toList());
    String settings =
        line.constants().keySet().stream()
            .sorted()
            .map(name -> Name.quote(name) + " = " + line.constants().get(name))
            .collect(Collectors.joining(", "));
    return ("import \"" + text + (chosen.isEmpty() ? "\"" : "\" (" + chosen + ")"))
        + (settings.isEmpty() ? "" : " with " + settings);
  }

  private void writeState(int state, Moves moves, Moves.Sink sink) throws IOException {
    if (diagnoser.states() <= READABLE) {
      out.write((state == 0 ? "  // " : "\n  // ") + UserText.line(way(state)) + "\n");
      for (String line : rows.summary(rows.of(state))) {
        out.write("  //   " + UserText.line(line) + "\n");
      }
    }
    out.write(state == 0 ? "  initial state " : "  state ");
    out.write(statePrefix);
    out.writeNumber(state);
    if (diagnoser.edges().first(state) == diagnoser.edges().end(state)) {
      out.write('\n');
    } else {
      out.write(" {\n");
      moves.from(state, sink);
      out.write("  }\n");
    }
  }

  private void writeMove(String events, String guard, int target) throws IOException {
    out.write("    on ");
    out.write(events);
    if (!guard.isEmpty()) {
      out.write(" when ");
      out.write(shortened(guard));
    }
    out.write(arrow);
    out.writeNumber(target);
    out.write('\n');
  }

  private String shortened(String guard) {
    return namesGuards && guard.length() > 40
        ? guardNames.computeIfAbsent(guard, unused -> guardPrefix + guardNames.size())
        : guard;
  }

  /** Describes a shortest way to a state, with only the readings that change. */
  private String way(int state) {
    List<Observation> way = diagnoser.wayTo(state);
    if (way.isEmpty()) {
      return "At the start";
    }
    int first = way.size() <= LONGEST_WAY ? 0 : way.size() - LONGEST_WAY / 2;
    int from = 0;
    for (Observation observation : way.subList(0, first)) {
      from = diagnoser.step(from, observation);
    }
    List<String> steps =
        new ArrayList<>(first == 0 ? List.of() : List.of("the way to " + statePrefix + from));
    for (int i = first; i < way.size(); i++) {
      steps.add(
          change(
              i == 0
                  ? diagnoser.observer().sharedReadings()
                  : Optional.of(way.get(i - 1).readings()),
              way.get(i)));
    }
    return "After " + String.join(", ", steps);
  }

  private String change(Optional<List<Integer>> before, Observation observation) {
    List<String> words = new ArrayList<>();
    if (observation.event() != Event.NONE) {
      words.add(problem.plant().events().get(observation.event()).name().toString());
    }
    for (int s = 0; s < observation.readings().size(); s++) {
      Sensor sensor = problem.view().sensors().get(s);
      if (before.isEmpty() || !before.get().get(s).equals(observation.readings().get(s))) {
        words.add(sensor.name() + "=" + sensor.type().format(observation.readings().get(s)));
      }
    }
    return words.isEmpty() ? "_" : String.join(" ", words);
  }

  private void writeAlarms() throws IOException {
    boolean grouped = diagnoser.states() > READABLE && rows.size() < diagnoser.states() / 2;
    String prefix = grouped ? freePrefix("Verdicts") : statePrefix;
    if (grouped) {
      writeGroups(prefix);
    }
    int operands = grouped ? rows.size() : diagnoser.states();
    for (int a = 0; a < problem.alarms().size(); a++) {
      Alarm alarm = problem.alarms().get(a);
      int index = a;
      IntFunction<Knowledge> verdict =
          operand -> rows.verdict(grouped ? operand : rows.of(operand), index);
      int[] raised =
          IntStream.range(0, operands).filter(i -> verdict.apply(i) == Knowledge.YES).toArray();
      int[] cleared =
          IntStream.range(0, operands).filter(i -> verdict.apply(i) == Knowledge.NO).toArray();
      out.write("\n  // " + heading.requirement(alarm) + "\n");
      writeAnyOf("  alarm " + alarm.writtenName() + " =", prefix, raised);
      if (cleared.length > 0) {
        writeAnyOf("    clear", prefix, cleared);
      }
    }
  }

  private void writeGroups(String prefix) throws IOException {
    List<IntStream.Builder> members =
        Stream.generate(IntStream::builder).limit(rows.size()).toList();
    for (int state = 0; state < diagnoser.states(); state++) {
      members.get(rows.of(state)).add(state);
    }
    out.write("\n  // The states of each of these groups agree on every alarm.\n");
    for (int row = 0; row < rows.size(); row++) {
      writeAnyOf("  def " + prefix + row + " =", statePrefix, members.get(row).build().toArray());
    }
  }

  private void writeAnyOf(String start, String prefix, int[] numbers) throws IOException {
    LineFiller line = new LineFiller(out, start, "      ");
    String usual = "or " + prefix;
    for (int i = 0; i < numbers.length; i++) {
      int opening = 0;
      int closing = 0;
      // Most operands are inside the innermost parentheses, and so inside all.
      boolean atBorder = i % FAN == 0 || (i + 1) % FAN == 0 || i + 1 == numbers.length;
      for (long span = FAN; atBorder && span < numbers.length; span *= FAN) {
        opening += i % span == 0 ? 1 : 0;
        closing += (i + 1) % span == 0 || i + 1 == numbers.length ? 1 : 0;
      }
      String before =
          i == 0 || opening > 0 ? (i == 0 ? "" : "or ") + "(".repeat(opening) + prefix : usual;
      line.makeRoom(before.length() + TextBuffer.digits(numbers[i]) + closing);
      out.write(before);
      out.writeNumber(numbers[i]);
      for (; closing > 0; closing--) {
        out.write(')');
      }
    }
    out.write(numbers.length == 0 ? " false\n" : "\n");
  }
}
