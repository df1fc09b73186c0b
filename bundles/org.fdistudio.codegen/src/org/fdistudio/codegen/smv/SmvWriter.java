package org.fdistudio.codegen.smv;

import static org.fdistudio.codegen.smv.SmvFormulas.infix;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.text.LineFiller;
import org.fdistudio.codegen.text.Texts;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Type;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/** Writes a diagnoser for NuSMV and nuXmv: with free inputs, or with its plant and requirements. */
public final class SmvWriter {
  /** Branches of one {@code case}; NuSMV walks them by recursion. */
  private static final int BRANCHES = 256;

  /** Values of a free input. NuSMV lists each: 10,000 take it seconds, and a million crash it. */
  private static final int WIDEST_INPUT = 1_000;

  private final Heading heading;
  private final Diagnoser diagnoser;
  private final Problem problem;
  private final SmvNames names;
  private final Writer out;

  private SmvWriter(Diagnoser diagnoser, Heading heading, Writer out) {
    this.heading = heading;
    this.diagnoser = diagnoser;
    this.problem = diagnoser.problem();
    this.names = new SmvNames(problem);
    this.out = out;
  }

  public static void write(Diagnoser diagnoser, Heading heading, boolean withPlant, Writer out)
      throws IOException {
    SmvWriter writer = new SmvWriter(diagnoser, heading, out);
    writer.writeDiagnoser();
    if (withPlant) {
      writer.writePlant();
    } else {
      writer.writeInputs();
    }
  }

  private void writeDiagnoser() throws IOException {
    Texts.write(out, SmvTemplates.head(heading, names.sensors(), diagnoser.states()));
    for (int label = 0; label < diagnoser.observations().size(); label++) {
      Observation observation = diagnoser.observations().get(label);
      List<String> parts =
          new ArrayList<>(List.of(infix("seen", "=", names.event(observation.event()))));
      for (int s = 0; s < names.sensors().size(); s++) {
        parts.add(
            infix(
                names.sensors().get(s),
                "=",
                names.value(
                    problem.view().sensors().get(s).type(), observation.readings().get(s))));
      }
      out.write("  o" + label + " := " + String.join(" & ", parts) + ";\n");
    }
    out.write("\nASSIGN\n");
    writeSuccessors("  init(state) := case !observed : 0;", 0, label -> "o" + label);
    out.write("  next(state) := case\n    !next(observed) : state;\n");
    writeBranches(0, diagnoser.states());
    out.write("\nDEFINE");
    for (int a = 0; a < problem.alarms().size(); a++) {
      Alarm alarm = problem.alarms().get(a);
      out.write(
          "\n  -- " + SmvNames.forSmv(alarm.name() + " = " + heading.requirement(alarm)) + "\n");
      writeStates(names.raised(a), a, Knowledge.YES);
      writeStates(names.cleared(a), a, Knowledge.NO);
    }
  }

  /** Writes the branches for some states, and ends the {@code case}. */
  private void writeBranches(int from, int to) throws IOException {
    int stride = (to - from + BRANCHES - 1) / BRANCHES;
    for (int state = from; state < to; state += stride) {
      if (stride > 1) {
        int end = Math.min(to, state + stride);
        out.write("    state < " + end + " : case\n");
        writeBranches(state, end);
      } else {
        writeSuccessors("    state = " + state + " : case", state, label -> "next(o" + label + ")");
      }
    }
    out.write("    TRUE : trap;\n  esac;\n");
  }

  private void writeSuccessors(String start, int state, IntFunction<String> observation)
      throws IOException {
    EdgeTable edges = diagnoser.edges();
    LineFiller line = new LineFiller(out, start, "      ");
    for (int edge = edges.first(state); edge < edges.end(state); edge++) {
      line.add(observation.apply(edges.label(edge)) + " : " + edges.target(edge) + ";");
    }
    line.add("TRUE : trap; esac;\n");
  }

  private void writeStates(String name, int alarm, Knowledge verdict) throws IOException {
    int[] states =
        IntStream.range(0, diagnoser.states())
            .filter(s -> diagnoser.verdict(s, alarm) == verdict)
            .toArray();
    LineFiller line = new LineFiller(out, "  " + name + " :=", "    ");
    for (int i = 0; i < states.length; i++) {
      String opening = i == 0 ? "(state in {" : "| (state in {";
      boolean closes = (i + 1) % BRANCHES == 0 || i + 1 == states.length;
      line.add((i % BRANCHES == 0 ? opening : "") + states[i] + (closes ? "})" : ","));
    }
    out.write(states.length == 0 ? " FALSE;\n" : ";\n");
  }

  private List<Integer> seenOrNone() {
    return Stream.concat(Stream.of(Event.NONE), problem.view().events().stream()).toList();
  }

  private void writeInputs() throws IOException {
    Map<String, String> types = new LinkedHashMap<>();
    types.put("seen", names.events(seenOrNone()));
    for (int s = 0; s < names.sensors().size(); s++) {
      types.put(names.sensors().get(s), inputType(s));
    }
    Texts.write(out, SmvTemplates.freeInputs(types, names.sensors()));
  }

  /** A wide sensor has the readings that the diagnoser expects, and one for all the others. */
  private String inputType(int sensor) {
    Type type = problem.view().sensors().get(sensor).type();
    if (type.size() <= WIDEST_INPUT || !(type instanceof Type.Range)) {
      return names.type(type);
    }
    Set<Integer> values = new TreeSet<>();
    diagnoser.observations().forEach(seen -> values.add(seen.readings().get(sensor)));
    IntStream.rangeClosed(type.min(), type.max())
        .filter(value -> !values.contains(value))
        .findFirst()
        .ifPresent(values::add);
    return SmvNames.set(values.stream().map(Object::toString));
  }

  private void writePlant() throws IOException {
    Plant plant = problem.plant();
    SmvFormulas formulas = new SmvFormulas(plant, names);
    out.write("\nMODULE main\n\n-- The plant. 'event' is that of the step into this state.\n");
    new SmvPlant(plant, names, formulas, out).write();
    Map<String, String> readings = new LinkedHashMap<>();
    List<String> causes = new ArrayList<>();
    if (!problem.view().events().isEmpty()) {
      causes.add(infix("next(event)", "in", names.events(problem.view().events())));
    }
    for (int s = 0; s < names.sensors().size(); s++) {
      String sensor = names.sensors().get(s);
      Sensor read = problem.view().sensors().get(s);
      readings.put(sensor, formulas.at(read.source(), () -> formulas.of(read.value())));
      causes.add(infix("next(" + sensor + ")", "!=", sensor));
    }
    String observes = plant.synchronous() ? "TRUE" : SmvNames.any(causes);
    Texts.write(
        out,
        SmvTemplates.observer(
            names.events(seenOrNone()), readings, diagnoser.observer().powerOn(), observes));
    SmvClaims claims = new SmvClaims(heading, names, formulas);
    if (!names.literals().isEmpty()) {
      out.write("\nCONSTANTS " + String.join(", ", names.literals()) + ";\n");
    }
    Texts.write(
        out, SmvTemplates.requirements(formulas.declarations(), claims.premise(), claims.all()));
  }
}
