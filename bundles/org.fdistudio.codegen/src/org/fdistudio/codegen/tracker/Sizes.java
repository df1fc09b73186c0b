package org.fdistudio.codegen.tracker;

import java.util.List;

/** The numbers that a tracker's templates are filled with. */
record Sizes(
    int capacity,
    int words,
    int plantVariables,
    int stored,
    int variables,
    int sensors,
    int alarms,
    int slots,
    int namedMoves,
    int moves,
    int mostOffers,
    SetTables.Span starts,
    SetTables.Span anywhere,
    SetTables.Span live) {

  /** A number as the code declares it. */
  record Constant(String name, int value, String meaning) {}

  /** Returns those that C and Java both declare. */
  List<Constant> constants() {
    return List.of(
        new Constant("CAPACITY", capacity, "the most states of a belief"),
        new Constant("WORDS", words, "the words of a state"),
        new Constant("REGISTERS", plantVariables, "the first slot after the plant's variables"),
        new Constant("GUESSES", stored, "the first slot that is no part of a state"),
        new Constant("READINGS", variables, "the slot of the first reading"),
        new Constant("TAUS", variables + sensors, "the slot of the first alarm's condition"),
        new Constant("SLOTS", slots, "the number of slots"),
        new Constant("HIDDEN", namedMoves, "the first move whose event is not seen"),
        new Constant("ALL_MOVES", moves, "the number of moves"));
  }

  /** Returns the nodes that a search for the states with some readings may have to mark. */
  int marks() {
    return Math.max(starts.end(), anywhere.end());
  }
}
