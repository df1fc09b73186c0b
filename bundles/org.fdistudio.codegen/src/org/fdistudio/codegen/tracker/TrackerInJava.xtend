package org.fdistudio.codegen.tracker

import org.fdistudio.codegen.code.CodeUnit
import org.fdistudio.codegen.compute.Computation

/** The text of the tracker's core in Java, which takes the same steps as that in C. */
package class TrackerInJava {
  def static CharSequence core(CodeUnit unit, Sizes sizes, Computation model) '''
    «FOR constant : sizes.constants»
      private static final int «constant.name» = «constant.value»; // «constant.meaning»
    «ENDFOR»

    /** The belief, of some size; that is 0 before the first observation. */
    private int[] belief = new int[CAPACITY * WORDS];

    private int size;
    private final int[] verdicts = new int[ALARMS];

    // A step works in the following, and keeps nothing there.
    private int[] next = new int[CAPACITY * WORDS];
    private int found;
    private final int[] order = new int[CAPACITY];
    private final int[] opinions = new int[ALARMS];
    private final boolean[] marks = new boolean[«sizes.marks»];
    private final int[] packed = new int[WORDS];
    private final int[] options = new int[«sizes.mostOffers»];
    private final long[] was = new long[READINGS];
    private final long[] v = new long[SLOTS];

    «entries(unit, sizes)»

    «moving(unit, sizes)»

    «choosing»

    «sets»

    «storing»

    «model.inJava»
  '''

  def private static CharSequence entries(CodeUnit unit, Sizes sizes) '''
    «val silent = if(unit.synchronous) "HIDDEN" else "ALL_MOVES"»
    private void coreStart() {
      size = 0;
      java.lang.System.arraycopy(FIRST_VERDICTS, 0, verdicts, 0, ALARMS);
    }

    private Status coreStep(int event, int[] readings) {
      if (size == 0) {
        «IF unit.powerOn»
          gather(readings, «sizes.starts.arguments»);
          return event == NO_EVENT ? settle(readings, «silent») : Status.UNEXPECTED;
        «ELSE»
          gather(START_READINGS, «sizes.starts.arguments»);
          if (settle(START_READINGS, «silent») == Status.OVERFLOW) {
            return Status.OVERFLOW;
          }
        «ENDIF»
      }
      observe(event, readings);
      return settle(readings, «silent»);
    }
    «IF unit.restarts»

      /** A silent step keeps the readings, so it leads to no further state. */
      private Status coreRestart(int[] readings) {
        gather(readings, «sizes.anywhere.arguments»);
        return settle(readings, HIDDEN);
      }
    «ENDIF»

    private Verdict coreVerdict(int alarm) {
      if (verdicts[alarm] == 1) {
        return Verdict.YES;
      }
      return verdicts[alarm] == 2 ? Verdict.NO : Verdict.UNKNOWN;
    }
  '''

  def private static CharSequence arguments(SetTables.Span set) '''«set.first», «set.end», «set.root»'''

  def private static CharSequence moving(CodeUnit unit, Sizes sizes) '''
    /** Finds the states that an observation leads to from the belief. */
    private void observe(int event, int[] readings) {
      found = 0;
      v[Step_seen] = 1;
      if (event < 0 || event > HIDDEN) {
        return;
      }
      «IF !unit.synchronous»
        load(belief, 0);
        if (event == NO_EVENT && shows(readings)) {
          // A step with no name is seen only if it changes a reading.
          return;
        }
      «ENDIF»
      for (int state = 0; state < size && found <= CAPACITY; state++) {
        load(belief, state);
        expand(readings, event == NO_EVENT ? HIDDEN : event - 1, event == NO_EVENT ? ALL_MOVES : event);
      }
    }

    /**
     * Makes the states that were found the belief, and takes the verdicts from them. It adds those
     * that the hidden moves up to an end lead to in silence.
     */
    private Status settle(int[] readings, int end) {
      int points = found;
      java.util.Arrays.fill(opinions, 0);
      v[Step_seen] = 0;
      for (int state = 0; state < found && found <= CAPACITY; state++) {
        load(next, state);
        if (state < points) {
          judge(v);
          for (int alarm = 0; alarm < ALARMS; alarm++) {
            opinions[alarm] |= v[TAUS + alarm] != 0 ? 1 : 2;
          }
        }
        if (end > HIDDEN) {
          expand(readings, HIDDEN, end);
        }
      }
      if (points == 0 || found > CAPACITY) {
        return points == 0 ? Status.UNEXPECTED : Status.OVERFLOW;
      }
      int[] old = belief;
      belief = next;
      next = old;
      size = found;
      java.lang.System.arraycopy(opinions, 0, verdicts, 0, ALARMS);
      return Status.OK;
    }

    /** Finds the states with some readings that some moves lead to from the one in the slots. */
    private void expand(int[] readings, int first, int end) {
      look(v);
      for (int move = first; move < end; move++) {
        if (operand(PERMITS[move]) != 0) {
          fire(readings, move);
        }
      }
    }

    private void fire(int[] readings, int move) {
      boolean more = true;
      for (int offer = OFFERS[move]; offer < OFFERS[move + 1] && more; offer++) {
        more = take(readings, move, offer, seek(offer, 0));
      }
      v[Step_event] = MOVES[move];
      for (; more && found <= CAPACITY; more = advance(readings, move)) {
        if (shows(readings)) {
          follow(v);
          if (v[Step_allowed] != 0 && contains(«sizes.live.root»)) {
            admit();
          }
          java.lang.System.arraycopy(was, REGISTERS, v, REGISTERS, GUESSES - REGISTERS);
        }
      }
      java.lang.System.arraycopy(was, 0, v, 0, GUESSES);
    }

    /** Tells whether the state in the slots has some readings. */
    private boolean shows(int[] readings) {
      sense(v);
      for (int i = 0; i < SENSORS; i++) {
        if (v[READINGS + i] != readings[i]) {
          return false;
        }
      }
      return true;
    }
  '''

  def private static CharSequence choosing() '''
    /** Turns the choices of a move into the next ones, as an odometer does. */
    private boolean advance(int[] readings, int move) {
      for (int offer = OFFERS[move]; offer < OFFERS[move + 1]; offer++) {
        int option = options[offer - OFFERS[move]];
        for (int update = UPDATES[option]; update < UPDATES[option + 1]; update++) {
          if (v[TARGETS[update]] < limit(readings, update, true)) {
            v[TARGETS[update]]++;
            return true;
          }
          v[TARGETS[update]] = limit(readings, update, false);
        }
        for (int update = UPDATES[option]; update < UPDATES[option + 1]; update++) {
          v[TARGETS[update]] = was[TARGETS[update]];
        }
        if (take(readings, move, offer, option + 1)) {
          return true;
        }
        take(readings, move, offer, seek(offer, 0));
      }
      return false;
    }

    /** Takes the first option from one on that is enabled and fits the readings, with its least values. */
    private boolean take(int[] readings, int move, int offer, int from) {
      int end = seek(offer, 1);
      for (int option = from; option < end; option++) {
        boolean fits = operand(GUARDS[option]) != 0;
        for (int update = UPDATES[option]; update < UPDATES[option + 1] && fits; update++) {
          fits = limit(readings, update, false) <= limit(readings, update, true);
        }
        if (fits) {
          for (int update = UPDATES[option]; update < UPDATES[option + 1]; update++) {
            v[TARGETS[update]] = limit(readings, update, false);
          }
          options[offer - OFFERS[move]] = option;
          return true;
        }
      }
      return false;
    }

    /** Returns the first option of an offer whose state is not before the key's, plus 0 or 1. */
    private int seek(int offer, int beyond) {
      long wanted = beyond + (KEYS[offer] > 0 ? was[KEYS[offer] - 1] : 0);
      int low = OPTIONS[offer];
      int high = OPTIONS[offer + 1];
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (FROMS[middle] < wanted) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }

    /** Returns an end of an update's range. What a sensor reads can only become its reading. */
    private long limit(int[] readings, int update, boolean upper) {
      int pin = PINS[TARGETS[update]];
      long value = operand(upper ? HIGHS[update] : LOWS[update]);
      return pin > 0 && upper == (readings[pin - 1] < value) ? readings[pin - 1] : value;
    }

    /** An operand is a slot, or beyond the slots a constant. */
    private long operand(int code) {
      return code < SLOTS ? v[code] : code - SLOTS;
    }
  '''

  def private static CharSequence sets() '''
    /** Finds the states of a set that have some readings. */
    private void gather(int[] readings, int first, int end, int root) {
      found = 0;
      for (int slot = 0; slot < GUESSES; slot++) {
        v[slot] = PINS[slot] > 0 ? readings[PINS[slot] - 1] : LEAST[slot];
      }
      for (int i = 0; i < SENSORS; i++) {
        if (readings[i] < LEAST[READINGS + i] || readings[i] > GREATEST[i]) {
          return;
        }
        v[READINGS + i] = readings[i];
      }
      // A node is marked if it leads to some state with the readings.
      marks[1] = true;
      for (int node = first; node < end; node++) {
        marks[node] =
            NODE_SLOTS[node] >= READINGS
                ? marks[child(node)]
                : marks[NODE_LOWS[node]] || marks[NODE_HIGHS[node]];
      }
      if (marks[root]) {
        descend(root);
        do {
          admit();
        } while (found <= CAPACITY && nextMember(root));
      }
    }

    /** Turns the state in the slots into the next of a set, if there is one. */
    private boolean nextMember(int root) {
      int turn = 0;
      for (int node = root; node > 1; node = child(node)) {
        if (NODE_SLOTS[node] < READINGS && !hasBit(node) && marks[NODE_HIGHS[node]]) {
          turn = node;
        }
      }
      if (turn != 0) {
        setBit(turn, true);
        descend(NODE_HIGHS[turn]);
      }
      return turn != 0;
    }

    /** Completes the state in the slots to the least one below a marked node. */
    private void descend(int from) {
      for (int node = from; node > 1; node = child(node)) {
        if (NODE_SLOTS[node] < READINGS) {
          setBit(node, !marks[NODE_LOWS[node]]);
        }
      }
    }

    private boolean contains(int root) {
      int node = root;
      while (node > 1) {
        node = child(node);
      }
      return node == 1;
    }

    /** Returns the node that the slots lead to from one. */
    private int child(int node) {
      return hasBit(node) ? NODE_HIGHS[node] : NODE_LOWS[node];
    }

    private boolean hasBit(int node) {
      return (distance(NODE_SLOTS[node]) >> NODE_BITS[node] & 1) != 0;
    }

    private void setBit(int node, boolean value) {
      if (hasBit(node) != value) {
        v[NODE_SLOTS[node]] += (value ? 1L : -1L) << NODE_BITS[node];
      }
    }
  '''

  def private static CharSequence storing() '''
    /** Adds the state in the slots to those found, if it is new. One too many is only counted. */
    private void admit() {
      pack();
      int low = 0;
      int high = found;
      while (low < high) {
        int middle = (low + high) >>> 1;
        int sign = compare(order[middle]);
        if (sign == 0) {
          return;
        } else if (sign < 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      if (found < CAPACITY) {
        java.lang.System.arraycopy(packed, 0, next, found * WORDS, WORDS);
        java.lang.System.arraycopy(order, low, order, low + 1, found - low);
        order[low] = found;
      }
      found++;
    }

    /** Orders a state that was found and the packed one: negative if the former comes first. */
    private int compare(int state) {
      for (int i = 0; i < WORDS; i++) {
        if (next[state * WORDS + i] != packed[i]) {
          return next[state * WORDS + i] < packed[i] ? -1 : 1;
        }
      }
      return 0;
    }

    private void pack() {
      java.util.Arrays.fill(packed, 0);
      for (int slot = 0, word = 0, used = 0; slot < GUESSES; used += WIDTHS[slot++]) {
        if (used + WIDTHS[slot] > 32) {
          word++;
          used = 0;
        }
        packed[word] |= distance(slot) << used;
      }
    }

    private void load(int[] states, int state) {
      for (int slot = 0, word = state * WORDS, used = 0; slot < GUESSES; used += WIDTHS[slot++]) {
        if (used + WIDTHS[slot] > 32) {
          word++;
          used = 0;
        }
        v[slot] = (states[word] >>> used & (1L << WIDTHS[slot]) - 1) + LEAST[slot];
        was[slot] = v[slot];
      }
    }

    /** Returns the distance of a slot's value from its least. */
    private int distance(int slot) {
      return (int) (v[slot] - LEAST[slot]);
    }
  '''
}
