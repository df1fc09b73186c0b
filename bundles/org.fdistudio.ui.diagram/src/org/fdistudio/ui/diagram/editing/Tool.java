package org.fdistudio.ui.diagram.editing;

import java.util.Locale;

/** The tools of the palette. */
enum Tool {
  SELECT("Select", ""),
  STATE("State", "click in a box"),
  TRANSITION("Transition", "drag from a state to a state"),
  INITIAL("Initial State", "click on a state"),
  FAULT("Fault", "click on a state or in a box"),
  INSTANCE("Instance", "click beside the boxes, or in one");

  final String label;
  final String usage;

  Tool(String label, String usage) {
    this.label = label;
    this.usage = usage;
  }

  /** Tells whether it is of use only where states are drawn. */
  boolean needsStates() {
    return this == STATE || this == TRANSITION || this == INITIAL;
  }

  String icon() {
    return "tool-" + name().toLowerCase(Locale.ROOT);
  }
}
