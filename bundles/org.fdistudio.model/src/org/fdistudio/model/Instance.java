package org.fdistudio.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One labelled transition system of the product: the plant's body, an instance of a component, or
 * an imported automaton.
 *
 * @param component the name of its component, or of the plant
 * @param parent the index of the instance that declares it; -1 for the plant's body
 * @param stateVariable the variable whose literals are its states; -1 if it has none
 * @param stateSources the declaration of each state; may be empty for an imported automaton
 * @param alphabet the events that cannot fire without it, ascending
 * @param table further transitions with no guard and no update, from an imported automaton
 */
public record Instance(
    Name name,
    String component,
    int parent,
    int stateVariable,
    List<Integer> initialStates,
    List<Source> stateSources,
    List<Integer> alphabet,
    List<Transition> transitions,
    Optional<EdgeTable> table,
    Source source) {
  /** Tells whether it has states. */
  public boolean hasStates() {
    return stateVariable >= 0;
  }

  /** Returns a state's declaration, or the instance's where that is not known. */
  public Source stateSource(int state) {
    return state < stateSources.size() ? stateSources.get(state) : source;
  }

  /** Returns the transitions that apply in a state, those of the table too. */
  public List<Transition> transitionsIn(int state) {
    List<Transition> found = new ArrayList<>();
    for (Transition transition : transitions) {
      if (transition.from() == Transition.NO_STATE || transition.from() == state) {
        found.add(transition);
      }
    }
    table.ifPresent(
        edges -> {
          for (int e = edges.first(state); e < edges.end(state); e++) {
            found.add(
                new Transition(
                    edges.label(e),
                    state,
                    edges.target(e),
                    Expr.TRUE,
                    List.of(),
                    "",
                    "",
                    stateSource(state)));
          }
        });
    return found;
  }
}
