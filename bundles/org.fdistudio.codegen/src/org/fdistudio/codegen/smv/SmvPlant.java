package org.fdistudio.codegen.smv;

import static org.fdistudio.codegen.smv.SmvFormulas.infix;
import static org.fdistudio.codegen.smv.SmvFormulas.not;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.codegen.text.Texts;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Variable;
import org.fdistudio.model.system.Offers;
import org.fdistudio.model.system.Step;
import org.fdistudio.model.system.TransitionSystem;

/**
 * Writes a plant's transition system as SMV constraints. The variable {@code event} holds the last
 * step's event.
 */
final class SmvPlant {
  private final List<Event> events;
  private final TransitionSystem system;
  private final SmvNames names;
  private final SmvFormulas formulas;
  private final Writer out;

  SmvPlant(Plant plant, SmvNames names, SmvFormulas formulas, Writer out) {
    this.events = plant.events();
    this.system = TransitionSystem.of(plant);
    this.names = names;
    this.formulas = formulas;
    this.out = out;
  }

  void write() throws IOException {
    writeStates();
    if (system.idles()) {
      writeCommands();
    } else {
      writeRelation(system.steps().get(0));
    }
    List<Integer> possible = new ArrayList<>(system.idles() ? List.of(Event.NONE) : List.of());
    system.steps().forEach(step -> possible.add(step.event()));
    if (possible.size() <= events.size()) {
      out.write("\n-- No step has any other event.\n");
      out.write("TRANS next(event) in " + names.events(possible) + ";\n");
    }
  }

  private void writeStates() throws IOException {
    out.write(
        "VAR event : "
            + names.events(IntStream.range(Event.NONE, events.size()).boxed().toList())
            + ";\n");
    for (int v = 0; v < system.variables().size(); v++) {
      Variable variable = system.variables().get(v);
      out.write(
          "VAR %s : %s; -- %s\n"
              .formatted(
                  formulas.variable(v),
                  names.type(variable.type()),
                  SmvNames.forSmv(variable.name())));
    }
    out.write("INIT event = " + SmvNames.NO_EVENT + ";\n");
    for (Expr condition : system.initial()) {
      out.write("INIT " + formulas.of(condition) + ";\n");
    }
    for (Expr condition : system.invariants()) {
      out.write("INVAR " + formulas.of(condition) + ";\n");
    }
  }

  private void writeRelation(Step step) throws IOException {
    Texts.write(out, SmvTemplates.deadEnds());
    for (Offers own : step.offers()) {
      for (Offers.Part part : own.commands().get(0).parts()) {
        if (!part.formula().equals(Expr.TRUE)) {
          out.write(
              "TRANS " + formulas.at(part.source(), () -> formulas.of(part.formula())) + ";\n");
        }
      }
    }
  }

  private void writeCommands() throws IOException {
    out.write(
        "\n-- An event is enabled when each instance that has it in its alphabet offers it.\n");
    Map<Step, String> enabled = new LinkedHashMap<>();
    for (Step step : system.steps()) {
      enabled.put(step, names.fresh("can", events.get(step.event()).name()));
      out.write("DEFINE " + enabled.get(step) + " := " + enabled(step) + ";\n");
    }
    List<String> urgent = system.steps().stream().filter(Step::urgent).map(enabled::get).toList();
    Texts.write(out, SmvTemplates.deadlock(SmvNames.any(List.copyOf(enabled.values()))));
    for (Step step : system.steps()) {
      boolean yields = !urgent.isEmpty() && !step.urgent();
      writeStep(
          step,
          yields ? infix(enabled.get(step), "&", not(SmvNames.any(urgent))) : enabled.get(step));
    }
    writeFrame();
  }

  private String enabled(Step step) {
    return SmvNames.all(
        step.offers().stream()
            .map(
                own -> SmvNames.any(own.spelledOut().stream().map(this::guard).distinct().toList()))
            .toList());
  }

  private String guard(Offers.Command command) {
    return formulas.at(command.source(), () -> formulas.of(command.guard()));
  }

  private void writeStep(Step step, String allowed) throws IOException {
    out.write("\n-- " + SmvNames.forSmv(events.get(step.event()).name()) + "\n");
    out.write("TRANS (next(event) = " + names.event(step.event()) + ") -> (" + allowed);
    for (Offers own : step.offers()) {
      SortedSet<Integer> written = own.written();
      if (!written.isEmpty()) {
        String separator = "\n  & ( ";
        for (Offers.Command command : own.spelledOut()) {
          out.write(separator + command(command, written));
          separator = "\n    | ";
        }
        out.write(")");
      }
    }
    out.write(");\n");
  }

  private String command(Offers.Command command, SortedSet<Integer> written) {
    List<String> parts = new ArrayList<>(List.of(guard(command)));
    for (Offers.Part part : command.parts()) {
      parts.add(formulas.at(part.source(), () -> formulas.update(part.formula())));
    }
    Set<Integer> kept = new TreeSet<>(written);
    command.written().forEach(kept::remove);
    kept.forEach(variable -> parts.add(unchanged(variable)));
    return SmvNames.all(parts);
  }

  private void writeFrame() throws IOException {
    List<List<Integer>> writers =
        Stream.<List<Integer>>generate(ArrayList::new).limit(system.variables().size()).toList();
    system.steps().forEach(step -> step.written().forEach(v -> writers.get(v).add(step.event())));
    out.write("\n-- A variable keeps its value under any event that does not write it.\n");
    for (int v = 0; v < writers.size(); v++) {
      String excuse =
          writers.get(v).isEmpty()
              ? ""
              : "(next(event) in " + names.events(writers.get(v)) + ") | ";
      out.write("TRANS " + excuse + unchanged(v) + ";\n");
    }
  }

  private String unchanged(int variable) {
    return infix(formulas.of(new Expr.Next(variable)), "=", formulas.variable(variable));
  }
}
