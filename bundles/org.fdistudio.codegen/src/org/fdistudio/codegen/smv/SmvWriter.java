package org.fdistudio.codegen.smv;

import static org.fdistudio.codegen.smv.SmvFormulas.infix;
import static org.fdistudio.codegen.smv.SmvFormulas.not;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.text.LineFiller;
import org.fdistudio.codegen.text.Texts;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Assumption;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Exprs;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;

/** Writes a diagnoser for NuSMV and nuXmv: with free inputs, or with its plant and requirements. */
public final class SmvWriter {
  /** Branches of one {@code case}; NuSMV walks them by recursion. */
  private static final int BRANCHES = 256;

  private final Heading heading;
  private final Diagnoser diagnoser;
  private final Problem problem;
  private final SmvNames names;
  private final Writer out;

  private SmvWriter(Heading heading, Writer out) {
    this.heading = heading;
    this.diagnoser = heading.diagnoser();
    this.problem = diagnoser.problem();
    this.names = new SmvNames(problem);
    this.out = out;
  }

  public static void write(Heading heading, boolean withPlant, Writer out) throws IOException {
    SmvWriter writer = new SmvWriter(heading, out);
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
    out.write("\n  state := case\n    !observed : before;\n");
    writeBranches(0, diagnoser.states());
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
    EdgeTable edges = diagnoser.edges();
    int stride = (to - from + BRANCHES - 1) / BRANCHES;
    for (int state = from; state < to; state += stride) {
      if (stride > 1) {
        int end = Math.min(to, state + stride);
        out.write("    before < " + end + " : case\n");
        writeBranches(state, end);
      } else {
        LineFiller line = new LineFiller(out, "    before = " + state + " : case", "      ");
        for (int edge = edges.first(state); edge < edges.end(state); edge++) {
          line.add("o" + edges.label(edge) + " : " + edges.target(edge) + ";");
        }
        line.add("TRUE : trap; esac;\n");
      }
    }
    out.write("    TRUE : trap;\n  esac;\n");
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
      types.put(names.sensors().get(s), names.type(problem.view().sensors().get(s).type()));
    }
    Texts.write(out, SmvTemplates.freeInputs(types, names.sensors()));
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
      readings.put(sensor, formulas.of(problem.view().sensors().get(s).value()));
      causes.add(infix("next(" + sensor + ")", "!=", sensor));
    }
    String observes = plant.synchronous() ? "TRUE" : SmvNames.any(causes);
    Texts.write(
        out,
        SmvTemplates.observer(
            names.events(seenOrNone()), readings, diagnoser.observer().powerOn(), observes));
    String premise =
        SmvNames.all(problem.assumptions().stream().map(a -> assumption(a, formulas)).toList());
    Map<String, String> claims = new LinkedHashMap<>();
    claims.put("No observation is unexpected.", "G (!fdi.unexpected)");
    for (int a = 0; a < problem.alarms().size(); a++) {
      addClaims(a, formulas, claims);
    }
    if (!names.literals().isEmpty()) {
      out.write("\nCONSTANTS " + String.join(", ", names.literals()) + ";\n");
    }
    Texts.write(
        out,
        SmvTemplates.requirements(
            formulas.declarations(), premise.equals("TRUE") ? "" : premise, claims));
  }

  private String assumption(Assumption assumption, SmvFormulas formulas) {
    if (assumption instanceof Assumption.Holds holds) {
      return formulas.of(holds.formula());
    }
    int most = ((Assumption.AtMostFaults) assumption).count();
    String fault =
        formulas.of(
            Exprs.any(problem.plant().faults().stream().<Expr>map(Expr.Fired::new).toList()));
    String count =
        formulas.history(
            "the number of faults",
            "0.." + (most + 1),
            "0",
            before ->
                SmvFormulas.choice(
                    infix(fault, "&", infix(before, "<=", Integer.toString(most))),
                    infix(before, "+", "1"),
                    before));
    return "(G " + infix(count, "<=", Integer.toString(most)) + ")";
  }

  private void addClaims(int index, SmvFormulas formulas, Map<String, String> claims) {
    Alarm alarm = problem.alarms().get(index);
    String raised = infix("observed", "&", "fdi." + names.raised(index));
    String cleared = infix("observed", "&", "fdi." + names.cleared(index));
    String tau = formulas.of(alarm.tau());
    claims.put(
        alarm.writtenName() + " is correct.",
        "G " + infix(infix(raised, "->", tau), "&", infix(cleared, "->", not(tau))));
    if (alarm.system()) {
      claims.put(
          alarm.writtenName()
              + (heading.isRelaxed(alarm)
                  ? " was relaxed, so this claim that it is complete is false."
                  : " is complete."),
          "G " + infix(formulas.of(alarm.condition()), "->", formulas.inTime(alarm, raised)));
    }
  }
}
