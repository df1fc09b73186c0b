package org.fdistudio.lang.edit;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Imports;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.model.Event;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;

/**
 * A first specification for a plant, an SMV model or some automata. Its text is valid, whatever is
 * chosen.
 */
public final class SpecificationDraft {
  private final String imports;
  private final Plant plant;
  private final boolean automata;
  private final FaultConditions conditions;

  /** An alarm would hide a name of the plant, so it takes none of these. */
  private final Set<String> taken = new HashSet<>();

  /**
   * Reads what a new file is to import: one plant, one SMV model, or automata.
   *
   * @throws InputException if that has errors
   */
  public SpecificationDraft(Workspace workspace, List<Path> imported, Path file) {
    imports = imports(imported, file);
    automata = imported.stream().allMatch(FileKind::isAutomata);
    Workspace drafted = workspace.with(Map.of(file, imports));
    plant =
        drafted
            .problem(file)
            .orElseThrow(() -> new InputException(drafted.diagnostics(file)))
            .plant();
    Document document = drafted.document(file);
    for (ModelResource part : document.program().files()) {
      document.occurrencesIn(part).forEach(name -> taken.add(name.symbol().name()));
    }
    plant.events().forEach(event -> taken.addAll(event.name().segments()));
    plant.instances().forEach(instance -> taken.addAll(instance.name().segments()));
    conditions = new FaultConditions(plant);
    plant.probes().forEach(probe -> taken.add(probe.name().segments().get(0)));
    conditions.all().forEach(condition -> taken.add(condition.last()));
  }

  /** Returns the import lines alone. */
  public static String imports(List<Path> imported, Path file) {
    return imported.stream()
        .map(each -> Imports.line(file, each) + "\n")
        .collect(Collectors.joining());
  }

  /** Returns the faults that the plant declares. */
  public List<Name> declaredFaults() {
    return events(Event::isFault).toList();
  }

  /** Returns a possible fault as the user is shown it. */
  public String words(Name fault) {
    return conditions.text(fault);
  }

  /**
   * Returns what can be taken as faults, the likely first. Of automata, any event can, and of an
   * SMV model, conditions.
   */
  public List<Name> possibleFaults() {
    if (plant.constraints().isPresent()) {
      return conditions.all();
    }
    return Stream.of(Event.Kind.FAULT, Event.Kind.HIDDEN, Event.Kind.OBSERVABLE)
        .filter(kind -> automata || kind == Event.Kind.FAULT)
        .flatMap(kind -> events(event -> event.kind() == kind))
        .toList();
  }

  /** Returns the events and sensors that are seen unless the specification hides them. */
  public List<Name> declaredSeen() {
    return Stream.concat(
            events(event -> event.kind() == Event.Kind.OBSERVABLE),
            plant.sensors().stream().map(Sensor::name))
        .toList();
  }

  /** Returns all that could be seen: those, and then hidden events, variables and defs. */
  public List<Name> possiblySeen() {
    return Stream.of(
            declaredSeen().stream(),
            events(event -> event.kind() == Event.Kind.HIDDEN && plant.constraints().isEmpty()),
            plant.probes().stream().map(Sensor::name))
        .flatMap(names -> names)
        .toList();
  }

  /** Returns the text for the plant as it is declared. */
  public String text() {
    return text(Set.copyOf(declaredFaults()), Set.copyOf(declaredSeen()));
  }

  /** Returns the text with an alarm for each of some faults, which are hidden in any case. */
  public String text(Set<Name> faults, Set<Name> seen) {
    Set<Name> declaredFaults = Set.copyOf(declaredFaults());
    Set<Name> declaredSeen = Set.copyOf(declaredSeen());
    List<Name> chosen = possibleFaults().stream().filter(faults::contains).toList();
    List<Name> others = possiblySeen().stream().filter(name -> !faults.contains(name)).toList();
    if (plant.constraints().isPresent()) {
      return imports + "\n" + ofSmv(chosen, lines("observe", others, seen::contains));
    }
    String view =
        lines("fault", chosen, name -> !declaredFaults.contains(name))
            + lines("hide", others, name -> declaredSeen.contains(name) && !seen.contains(name))
            + lines("observe", others, name -> seen.contains(name) && !declaredSeen.contains(name));
    return imports + "\n" + (view.isEmpty() ? "" : view + "\n") + alarms(chosen);
  }

  private String ofSmv(List<Name> faults, String view) {
    String seen =
        view.isEmpty() ? "// Nothing is seen until it is named: observe pump.flow\n" : view;
    String rest =
        faults.isEmpty()
            ? "// Declare each fault by its condition: fault leak = pipe.mode == leaking\n"
            : conditions.declarations(faults, new HashSet<>(taken));
    return seen + "\n" + rest + "\n" + alarms(faults);
  }

  private String alarms(List<Name> faults) {
    if (faults.isEmpty()) {
      return "// Write an alarm for each fault, such as: alarm Leak = FiniteDel(pipe.leak)\n";
    }
    var text =
        new StringBuilder(
            "// Each fault must be detected and told from the others, however late.\n");
    Set<String> used = new HashSet<>(taken);
    if (Set.copyOf(faults).containsAll(declaredFaults())) {
      String family = unused("Isolated", used);
      String index = unused("f", used);
      return text + "alarm %s[%s in faults] = FiniteDel(%s)\n".formatted(family, index, index);
    }
    for (Name fault : faults) {
      String name = unused(Drafts.identifier(fault.toString()), used);
      text.append("alarm " + name + " = FiniteDel(" + fault.written() + ")\n");
    }
    return text.toString();
  }

  private static String unused(String wanted, Set<String> used) {
    String name = wanted;
    for (int n = 2; !used.add(name); n++) {
      name = wanted + n;
    }
    return Name.quote(name);
  }

  private static String lines(String keyword, List<Name> names, Predicate<Name> wanted) {
    return names.stream()
        .filter(wanted)
        .map(name -> keyword + " " + name.written() + "\n")
        .collect(Collectors.joining());
  }

  private Stream<Name> events(Predicate<Event> wanted) {
    return plant.events().stream().filter(wanted).map(Event::name);
  }
}
