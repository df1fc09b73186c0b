package org.fdistudio.diagram;

import org.fdistudio.model.Name;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Transition;
import org.fdistudio.model.run.State;

/** What a shape stands for. Numbers are indices into the plant, or states of the automaton. */
public sealed interface Subject {
  /** The heading of an instance's box. */
  record Part(int instance) implements Subject {}

  /**
   * The whole of an instance's box, behind all that is in it. Only {@link Scene#instanceAt} finds
   * it.
   */
  record Area(int instance) implements Subject {}

  /** The handle that folds or unfolds an instance. */
  record Fold(int instance) implements Subject {}

  /** The name of one of the instances that share a box, which brings it to the front. */
  record Tab(int instance) implements Subject {}

  /** Whatever an instance does, in a picture that does not show its transitions. */
  record Activity(int instance) implements Subject {}

  /** A state of an instance. */
  record LocalState(int instance, int state) implements Subject {}

  /**
   * A transition of an instance.
   *
   * @param from the state at which it is drawn, or {@link Transition#NO_STATE}
   */
  record Step(int instance, int from, int event, int to, Source source) implements Subject {
    /** Returns the subject of a transition that is drawn at a state. */
    public static Step of(int instance, int from, Transition transition) {
      return new Step(instance, from, transition.event(), transition.to(), transition.source());
    }
  }

  /** An event, in whichever instances take it. */
  record Fired(int event) implements Subject {}

  /** The place where a run's value of a variable is shown. */
  record Value(int variable) implements Subject {}

  /** The place where a run's value of a variable, state, def or sensor is shown. */
  record Reading(Sensor signal) implements Subject {}

  /**
   * The name of a variable, state, def or sensor in a block diagram, or of a variable or sensor in
   * a box.
   */
  record Signal(Name name) implements Subject {}

  /**
   * A wire of a block diagram.
   *
   * @param reader the parameter that the signal is passed to, or else the block that reads it
   */
  record Wire(Name signal, Name reader) implements Subject {}

  /** The remark on the ways out of an instance's state that are not drawn. */
  record WaysOut(int instance, int state) implements Subject {}

  /** A row of a pair, by its index among those that a view lists. */
  record PairRow(int index) implements Subject {}

  /** Such rows that the picture alone folds, from one index up to another. */
  record FoldedRows(int first, int end) implements Subject {}

  /** A state of the product. */
  record GlobalState(State state) implements Subject {}

  /** The remark on the ways out of a state of the product that are not drawn. */
  record GlobalWaysOut(State state) implements Subject {}

  /** A step of the product. */
  record GlobalStep(State from, int event, State to) implements Subject {}

  /** A state of a diagnoser, or its trap. */
  record Belief(int state) implements Subject {}

  /** The remark on the ways out of a diagnoser's state that are not drawn. */
  record BeliefWaysOut(int state) implements Subject {}

  /** A transition of a diagnoser. */
  record Arrow(int from, int to) implements Subject {}
}
