package org.fdistudio.formats.product;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fdistudio.formats.MemoryWatch;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Event;
import org.fdistudio.model.Expr;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;
import org.fdistudio.model.Variable;
import org.fdistudio.model.input.InputFile;

/** Collects what the readers find, and makes one plant of it. Events are shared by name. */
public final class Composition {
  private static final int MOST_EVENTS = 1_000_000;

  private final List<Part> parts =
      new ArrayList<>(List.of(new Part(0, Name.ROOT, -1, Source.NONE)));
  private final Set<Name> names = new HashSet<>();
  private final List<Event> events = new ArrayList<>();
  private final Map<Name, Integer> eventIndices = new HashMap<>();
  private final BitSet disputed = new BitSet();
  private final List<Expr> initially = new ArrayList<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private final List<InputFile> files = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();
  private final MemoryWatch memory = new MemoryWatch();
  private int declaredVariables;

  /** Returns the plant's own body. */
  public Part body() {
    return parts.get(0);
  }

  /** Returns a name for a file's automaton that no other instance has. */
  public String freeName(String wanted, Path file) {
    String name = wanted;
    for (int n = 2; names.contains(Name.of(name)); n++) {
      name = wanted + "_" + n;
    }
    if (!name.equals(wanted)) {
      warn(
          "renamed-automaton",
          Source.ofFile(file.toString()),
          "another automaton is called " + wanted + ", so this one is called " + name);
    }
    return name;
  }

  /** Adds an instance. */
  public Part addPart(Part parent, String name, Source source) {
    Limits.require(parts.size(), Limits.INSTANCES, "the number of instances", source);
    Part part = new Part(parts.size(), claim(parent, name, source), parent.index(), source);
    parts.add(part);
    return part;
  }

  /** Adds a variable that is no automaton's state. */
  public Slot addVariable(Part owner, String name, Type type, Source source) {
    Limits.require(++declaredVariables, Limits.VARIABLES, "the number of variables", source);
    claim(owner, name, source);
    return owner.addVariable(name, type, source);
  }

  private Name claim(Part parent, String name, Source source) {
    Name path = parent.name().child(name);
    if (!names.add(path)) {
      throw new InputException("duplicate-name", source, path + " is declared twice");
    }
    return path;
  }

  /** Returns an event's index. It is hidden if any of its declarations says so. */
  public int addEvent(Name name, boolean observable, Source source) {
    Event.Kind kind = observable ? Event.Kind.OBSERVABLE : Event.Kind.HIDDEN;
    Integer known = eventIndices.putIfAbsent(name, events.size());
    if (known == null) {
      requireRoomForEvents(1, source);
      events.add(new Event(name, kind, false, source));
      return events.size() - 1;
    }
    Event first = events.get(known);
    if (first.kind() != kind && !disputed.get(known)) {
      disputed.set(known);
      events.set(known, new Event(name, Event.Kind.HIDDEN, false, first.source()));
      String there = Path.of(first.source().file()).getFileName() + ":" + first.source().line();
      String dispute =
          observable ? " is observable here but hidden at " : " is hidden here but observable at ";
      warn("observability-differs", source, name + dispute + there + "; it is taken as hidden");
    }
    return known;
  }

  /** Refuses so many more events if they are too many. */
  public void requireRoomForEvents(long count, Source source) {
    Limits.require(events.size() + count, MOST_EVENTS, "the number of events", source);
    memory.poll(source);
  }

  /** Narrows the initial states. */
  public void addInitially(Expr condition) {
    initially.add(condition);
  }

  /** Notes a warning, unless the same one is there. */
  public void warn(String code, Source source, String message) {
    warnings.add(Diagnostic.warning(code, source, message));
  }

  /** Returns the bytes of a file, and notes that it was read. */
  public byte[] read(Path file) {
    byte[] bytes = TextFiles.bytes(file, Limits.AUTOMATA_BYTES);
    addFile(InputFile.of(file.toString(), bytes));
    return bytes;
  }

  /** Notes that a file was read. */
  public void addFile(InputFile file) {
    if (!files.contains(file)) {
      files.add(file);
    }
  }

  /** Gives each variable its index; none may be added afterwards. */
  public void numberVariables() {
    for (Part part : parts) {
      for (Slot slot : part.slots()) {
        slot.number(slots.size());
        slots.add(slot);
      }
    }
  }

  /** Returns the type of the variable with an index. */
  public Type typeOf(int variable) {
    return slots.get(variable).type();
  }

  /** Returns the plant. */
  public Plant build(String name, Source source) {
    List<Instance> instances = parts.stream().map(part -> part.build(name, source)).toList();
    List<Variable> variables = new ArrayList<>();
    List<Sensor> probes = new ArrayList<>();
    for (Part part : parts) {
      for (Slot slot : part.slots()) {
        Variable variable = slot.build(part.index());
        variables.add(variable);
        if (instances.get(part.index()).stateVariable() != slot.index()) {
          probes.add(
              new Sensor(
                  variable.name(), slot.type(), new Expr.Var(slot.index()), variable.source()));
        }
      }
    }
    return new Plant(
        name,
        false,
        instances,
        List.copyOf(variables),
        List.copyOf(events),
        List.of(),
        List.copyOf(probes),
        List.copyOf(initially),
        source);
  }

  /** Returns the warnings, in the order in which they arose. */
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the files that were read. */
  public List<InputFile> files() {
    return List.copyOf(files);
  }
}
