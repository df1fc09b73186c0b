package org.fdistudio.formats.product;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.fdistudio.model.EdgeTable;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.Type;

/** An instance of the product while it is being read. */
public final class Part {
  private final int index;
  private final Name name;
  private final int parent;
  private final Source source;
  private final List<Slot> slots = new ArrayList<>();
  private final SortedSet<Integer> alphabet = new TreeSet<>();
  private final List<Transition> transitions = new ArrayList<>();
  private Optional<Slot> state = Optional.empty();
  private List<Integer> initialStates = List.of();
  private List<Source> stateSources = List.of();
  private Optional<EdgeTable> table = Optional.empty();

  Part(int index, Name name, int parent, Source source) {
    this.index = index;
    this.name = name;
    this.parent = parent;
    this.source = source;
  }

  /** Returns its path. */
  public Name name() {
    return name;
  }

  /** Gives it states, of which at least one must be initial. */
  public Slot setStates(List<String> names, List<Source> sources, Collection<Integer> initial) {
    if (initial.isEmpty()) {
      String lack = names.isEmpty() ? "no states" : "no initial state";
      throw new InputException(
          "no-initial-state", source, name + " has " + lack + ", so the plant has no run");
    }
    initialStates = List.copyOf(new TreeSet<>(initial));
    stateSources = sources;
    Slot slot = addVariable("state", new Type.Enumeration("", names), source);
    slot.startBetween(initialStates.get(0), initialStates.get(initialStates.size() - 1));
    state = Optional.of(slot);
    return slot;
  }

  /** Declares a variable. */
  public Slot addVariable(String variable, Type type, Source declaration) {
    Slot slot = new Slot(name.child(variable), type, declaration);
    slots.add(slot);
    return slot;
  }

  /** Makes an event wait for it. */
  public void addToAlphabet(int event) {
    alphabet.add(event);
  }

  /** Adds a transition, whose event must be put in the alphabet too. */
  public void addTransition(Transition transition) {
    transitions.add(transition);
  }

  /** Gives it transitions with no guard and no update. */
  public void setEdges(EdgeList edges) {
    table = Optional.of(edges.toTable((int) state.orElseThrow().type().size()));
  }

  int index() {
    return index;
  }

  List<Slot> slots() {
    return slots;
  }

  Instance build(String plantName, Source plantSource) {
    return new Instance(
        name,
        parent < 0 ? plantName : name.last(),
        parent,
        state.map(Slot::index).orElse(-1),
        initialStates,
        stateSources,
        List.copyOf(alphabet),
        List.copyOf(transitions),
        table,
        parent < 0 ? plantSource : source);
  }
}
