package org.fdistudio.codegen.tracker

import org.fdistudio.codegen.code.CodeUnit
import org.fdistudio.codegen.compute.Computation

/** The text of the tracker's core in C: its members, and how a step finds the next belief. */
package class TrackerInC {
  def static CharSequence fields(Sizes sizes, String word) '''
    uint32_t states[«2 * sizes.capacity * sizes.words»]; /* two halves, each with room for «sizes.capacity» states */
    uint32_t half; /* the one that holds the belief; a step fills the other */
    uint32_t size; /* the states of the belief; 0 before the first observation */
    uint8_t verdicts[«Math.max(1, sizes.alarms)»];
    /* A step works in the following, and keeps nothing there. */
    uint8_t opinions[«Math.max(1, sizes.alarms)»]; /* bit 0: some state says yes; bit 1: some state says no */
    uint8_t marks[«(sizes.marks + 7) / 8»];
    «StatesInC.index(sizes)» order[«sizes.capacity»];
    uint32_t found;
    uint32_t packed[«sizes.words»];
    uint32_t options[«sizes.mostOffers»];
    «word» was[«Math.max(1, sizes.variables)»];
    «word» v[«sizes.slots»];
  '''

  def static CharSequence core(CodeUnit unit, Sizes sizes, Computation model) '''
    «FOR constant : sizes.constants»
      static const uint32_t «constant.name» = «constant.value»U; /* «constant.meaning» */
    «ENDFOR»
    static const uint32_t SENSORS = «sizes.sensors»U;
    static const uint32_t ALARMS = «sizes.alarms»U;

    «model.inC»

    «StatesInC.storing(unit.name, sizes, model.wordInC)»

    «StatesInC.sets(unit.name, model.wordInC)»

    «choosing(unit.name, model.wordInC)»

    «moving(unit, sizes, model.wordInC)»

    «entries(unit, sizes)»
  '''

  def private static CharSequence choosing(String p, String word) '''
    /* An operand is a slot, or beyond the slots a constant. */
    static «word» operand(const «p»_instance *self, uint32_t code)
    {
      const uint32_t constant = code - SLOTS;
      return (code < SLOTS) ? self->v[code] : («word»)constant;
    }

    /* Returns an end of an update's range. What a sensor reads can only become its reading. */
    static «word» limit(const «p»_instance *self, const int32_t readings[], uint32_t update, bool upper)
    {
      const uint32_t pin = (uint32_t)PINS[TARGETS[update]];
      «word» value = operand(self, upper ? (uint32_t)HIGHS[update] : (uint32_t)LOWS[update]);
      if (pin > 0U) {
        const «word» reading = readings[pin - 1U];
        if (upper ? (reading < value) : (reading > value)) {
          value = reading;
        }
      }
      return value;
    }

    /* Returns the first option of an offer whose state is not before the key's, plus 0 or 1. */
    static uint32_t seek(const «p»_instance *self, uint32_t offer, uint32_t beyond)
    {
      const uint32_t key = (uint32_t)KEYS[offer];
      uint32_t wanted = beyond;
      uint32_t low = (uint32_t)OPTIONS[offer];
      uint32_t high = (uint32_t)OPTIONS[offer + 1U];
      if (key > 0U) {
        wanted += (uint32_t)self->was[key - 1U];
      }
      while (low < high) {
        const uint32_t middle = low + ((high - low) / 2U);
        if ((uint32_t)FROMS[middle] < wanted) {
          low = middle + 1U;
        } else {
          high = middle;
        }
      }
      return low;
    }

    /* Takes the first option from one on that is enabled and fits the readings, with its least values. */
    static bool take(«p»_instance *self, const int32_t readings[], uint32_t move, uint32_t offer, uint32_t from)
    {
      const uint32_t end = seek(self, offer, 1U);
      uint32_t option = from;
      bool fits = false;
      while ((option < end) && !fits) {
        const uint32_t last = (uint32_t)UPDATES[option + 1U];
        fits = operand(self, (uint32_t)GUARDS[option]) != 0;
        for (uint32_t update = (uint32_t)UPDATES[option]; update < last; update++) {
          const «word» low = limit(self, readings, update, false);
          const «word» high = limit(self, readings, update, true);
          fits = fits && (low <= high);
        }
        if (fits) {
          for (uint32_t update = (uint32_t)UPDATES[option]; update < last; update++) {
            self->v[TARGETS[update]] = limit(self, readings, update, false);
          }
          self->options[offer - (uint32_t)OFFERS[move]] = option;
        }
        option++;
      }
      return fits;
    }

    /* Turns the choices of a move into the next ones, as an odometer does. */
    static bool advance(«p»_instance *self, const int32_t readings[], uint32_t move)
    {
      uint32_t offer = (uint32_t)OFFERS[move];
      bool moved = false;
      while ((offer < (uint32_t)OFFERS[move + 1U]) && !moved) {
        const uint32_t option = self->options[offer - (uint32_t)OFFERS[move]];
        const uint32_t last = (uint32_t)UPDATES[option + 1U];
        uint32_t update = (uint32_t)UPDATES[option];
        while ((update < last) && !moved) {
          moved = self->v[TARGETS[update]] < limit(self, readings, update, true);
          if (moved) {
            self->v[TARGETS[update]]++;
          } else {
            self->v[TARGETS[update]] = limit(self, readings, update, false);
          }
          update++;
        }
        if (!moved) {
          for (uint32_t undone = (uint32_t)UPDATES[option]; undone < last; undone++) {
            self->v[TARGETS[undone]] = self->was[TARGETS[undone]];
          }
          moved = take(self, readings, move, offer, option + 1U);
        }
        if (!moved) {
          (void)take(self, readings, move, offer, seek(self, offer, 0U));
        }
        offer++;
      }
      return moved;
    }
  '''

  def private static CharSequence moving(CodeUnit unit, Sizes sizes, String word) '''
    «val p = unit.name»
    «val m = unit.macro»
    /* Tells whether the state in the slots has some readings. */
    static bool shows(«p»_instance *self, const int32_t readings[])
    {
      bool same = true;
      sense(self->v);
      for (uint32_t i = 0U; i < SENSORS; i++) {
        same = same && (self->v[READINGS + i] == readings[i]);
      }
      return same;
    }

    static void restore(«p»_instance *self, uint32_t first)
    {
      for (uint32_t slot = first; slot < GUESSES; slot++) {
        self->v[slot] = self->was[slot];
      }
    }

    /* Finds the states with some readings that a move leads to from the one in the slots. */
    static void fire(«p»_instance *self, const int32_t readings[], uint32_t move)
    {
      uint32_t offer = (uint32_t)OFFERS[move];
      bool more = true;
      while ((offer < (uint32_t)OFFERS[move + 1U]) && more) {
        more = take(self, readings, move, offer, seek(self, offer, 0U));
        offer++;
      }
      self->v[Step_event] = («word»)MOVES[move];
      while (more && has_room(self)) {
        if (shows(self, readings)) {
          follow(self->v);
          if (contains(self, «sizes.live.root»U) && (self->v[Step_allowed] != 0)) {
            admit(self);
          }
          restore(self, REGISTERS);
        }
        more = advance(self, readings, move);
      }
      restore(self, 0U);
    }

    /* Does the same for some moves in a row. */
    static void expand(«p»_instance *self, const int32_t readings[], uint32_t first, uint32_t end)
    {
      look(self->v);
      for (uint32_t move = first; move < end; move++) {
        if (operand(self, (uint32_t)PERMITS[move]) != 0) {
          fire(self, readings, move);
        }
      }
    }

    /*
     * Makes the states that were found the belief, and takes the verdicts from them. It adds those
     * that the hidden moves up to an end lead to in silence.
     */
    static «p»_status settle(«p»_instance *self, const int32_t readings[], uint32_t end)
    {
      const uint32_t points = self->found;
      uint32_t state = 0U;
      «p»_status status = «m»_UNEXPECTED;
      for (uint32_t alarm = 0U; alarm < ALARMS; alarm++) {
        self->opinions[alarm] = 0U;
      }
      self->v[Step_seen] = 0;
      while ((state < self->found) && has_room(self)) {
        unpack(self, 1U - self->half, state);
        if (state < points) {
          judge(self->v);
          for (uint32_t alarm = 0U; alarm < ALARMS; alarm++) {
            const uint8_t opinion = (self->v[TAUS + alarm] != 0) ? 1U : 2U;
            self->opinions[alarm] |= opinion;
          }
        }
        if (end > HIDDEN) {
          expand(self, readings, HIDDEN, end);
        }
        state++;
      }
      if (points > 0U) {
        status = has_room(self) ? «m»_OK : «m»_OVERFLOW;
      }
      if (status == «m»_OK) {
        self->half = 1U - self->half;
        self->size = self->found;
        for (uint32_t alarm = 0U; alarm < ALARMS; alarm++) {
          self->verdicts[alarm] = self->opinions[alarm];
        }
      }
      return status;
    }

    /* Finds the states that an observation leads to from the belief. */
    static void observe(«p»_instance *self, const «p»_observation *observation)
    {
      const uint32_t event = (uint32_t)observation->event;
      uint32_t state = 0U;
      bool possible = event <= HIDDEN;
      self->found = 0U;
      self->v[Step_seen] = 1;
      «IF !unit.synchronous»
        if (event == 0U) {
          /* A step with no name is seen only if it changes a reading. */
          unpack(self, self->half, 0U);
          possible = !shows(self, observation->readings);
        }
      «ENDIF»
      while (has_room(self) && (state < self->size) && possible) {
        unpack(self, self->half, state);
        if (event == 0U) {
          expand(self, observation->readings, HIDDEN, ALL_MOVES);
        } else {
          expand(self, observation->readings, event - 1U, event);
        }
        state++;
      }
    }
  '''

  def private static CharSequence entries(CodeUnit unit, Sizes sizes) '''
    «val p = unit.name»
    «val m = unit.macro»
    «val silent = if(unit.synchronous) "HIDDEN" else "ALL_MOVES"»
    static void start_core(«p»_instance *self)
    {
      self->half = 0U;
      self->size = 0U;
      for (uint32_t alarm = 0U; alarm < ALARMS; alarm++) {
        self->verdicts[alarm] = FIRST_VERDICTS[alarm];
      }
    }

    static bool core_is_sound(const «p»_instance *self)
    {
      return (self->half <= 1U) && (self->size <= CAPACITY);
    }

    static «p»_status step_core(«p»_instance *self, const «p»_observation *observation)
    {
      «IF unit.powerOn»
        if (self->size > 0U) {
          observe(self, observation);
        } else if (observation->event == 0) {
          gather(self, observation->readings, «sizes.starts.arguments»);
        } else {
          self->found = 0U;
        }
        return settle(self, observation->readings, «silent»);
      «ELSE»
        «p»_status status = «m»_OK;
        if (self->size == 0U) {
          int32_t readings[«Math.max(1, sizes.sensors)»] = {0};
          for (uint32_t i = 0U; i < SENSORS; i++) {
            readings[i] = (int32_t)START_READINGS[i];
          }
          gather(self, readings, «sizes.starts.arguments»);
          status = settle(self, readings, «silent»);
        }
        if (status == «m»_OK) {
          observe(self, observation);
          status = settle(self, observation->readings, «silent»);
        }
        return status;
      «ENDIF»
    }
    «IF unit.restarts»

      /* A silent step keeps the readings, so it leads to no further state. */
      static «p»_status restart_core(«p»_instance *self, const int32_t readings[])
      {
        gather(self, readings, «sizes.anywhere.arguments»);
        return settle(self, readings, HIDDEN);
      }
    «ENDIF»

    static «p»_verdict verdict_of_core(const «p»_instance *self, uint32_t alarm)
    {
      «p»_verdict verdict = «m»_UNKNOWN;
      if (self->verdicts[alarm] == 1U) {
        verdict = «m»_YES;
      }
      if (self->verdicts[alarm] == 2U) {
        verdict = «m»_NO;
      }
      return verdict;
    }
  '''

  def private static CharSequence arguments(SetTables.Span set) '''«set.first»U, «set.end»U, «set.root»U'''
}
