package org.fdistudio.codegen.tracker

/** How a tracker in C holds states: packed in a sorted array, or as a constant decision diagram. */
package class StatesInC {
  /** Returns the type that numbers the states of a belief. */
  def static String index(Sizes sizes) {
    if(sizes.capacity <= 0xFFFF) "uint16_t" else "uint32_t"
  }

  /** Returns the functions that pack, unpack and add a state. */
  def static CharSequence storing(String p, Sizes sizes, String word) '''
    /* Returns the distance of a slot's value from its least. */
    static uint32_t distance(const «p»_instance *self, uint32_t slot)
    {
      const «word» value = self->v[slot] - («word»)LEAST[slot];
      return (uint32_t)value;
    }

    /* Returns the first word of a state in a half. */
    static uint32_t place(uint32_t half, uint32_t state)
    {
      return ((half * CAPACITY) + state) * WORDS;
    }

    static void pack(«p»_instance *self)
    {
      uint32_t word = 0U;
      uint32_t used = 0U;
      uint32_t bits = 0U;
      for (uint32_t slot = 0U; slot < GUESSES; slot++) {
        const uint32_t width = (uint32_t)WIDTHS[slot];
        if ((used + width) > 32U) {
          self->packed[word] = bits;
          word++;
          used = 0U;
          bits = 0U;
        }
        bits |= distance(self, slot) << (used & 31U);
        used += width;
      }
      self->packed[word] = bits;
    }

    static void unpack(«p»_instance *self, uint32_t half, uint32_t state)
    {
      const uint32_t one = 1U;
      uint32_t word = place(half, state);
      uint32_t used = 0U;
      for (uint32_t slot = 0U; slot < GUESSES; slot++) {
        const uint32_t width = (uint32_t)WIDTHS[slot];
        uint32_t bits;
        if ((used + width) > 32U) {
          word++;
          used = 0U;
        }
        bits = (self->states[word] >> (used & 31U)) & ((one << width) - one);
        self->v[slot] = («word»)bits + («word»)LEAST[slot];
        self->was[slot] = self->v[slot];
        used += width;
      }
    }

    /* Orders a state that was found and the packed one: negative if the former comes first. */
    static int32_t compare(const «p»_instance *self, uint32_t state)
    {
      const uint32_t first = place(1U - self->half, state);
      int32_t order = 0;
      uint32_t i = 0U;
      while ((i < WORDS) && (order == 0)) {
        if (self->states[first + i] < self->packed[i]) {
          order = -1;
        }
        if (self->states[first + i] > self->packed[i]) {
          order = 1;
        }
        i++;
      }
      return order;
    }

    /* Adds the state in the slots to those found, if it is new. One too many is only counted. */
    static void admit(«p»_instance *self)
    {
      uint32_t low = 0U;
      uint32_t high = self->found;
      int32_t order = 1;
      pack(self);
      while ((low < high) && (order != 0)) {
        const uint32_t middle = low + ((high - low) / 2U);
        order = compare(self, (uint32_t)self->order[middle]);
        if (order < 0) {
          low = middle + 1U;
        } else {
          high = middle;
        }
      }
      if (order != 0) {
        if (self->found < CAPACITY) {
          const uint32_t first = place(1U - self->half, self->found);
          for (uint32_t i = 0U; i < WORDS; i++) {
            self->states[first + i] = self->packed[i];
          }
          «IF sizes.capacity > 1»
            for (uint32_t i = self->found; i > low; i--) {
              self->order[i] = self->order[i - 1U];
            }
          «ENDIF»
          self->order[low] = («sizes.index»)self->found;
        }
        self->found++;
      }
    }

    static bool has_room(const «p»_instance *self)
    {
      return self->found <= CAPACITY;
    }
  '''

  /** Returns the functions that test and list the members of a decision diagram. */
  def static CharSequence sets(String p, String word) '''
    static bool has_bit(const «p»_instance *self, uint32_t node)
    {
      return ((distance(self, (uint32_t)NODE_SLOTS[node]) >> NODE_BITS[node]) & 1U) != 0U;
    }

    /* Returns the node that the slots lead to from one. */
    static uint32_t child(const «p»_instance *self, uint32_t node)
    {
      return has_bit(self, node) ? (uint32_t)NODE_HIGHS[node] : (uint32_t)NODE_LOWS[node];
    }

    static bool contains(const «p»_instance *self, uint32_t root)
    {
      uint32_t node = root;
      while (node > 1U) {
        node = child(self, node);
      }
      return node == 1U;
    }

    static bool tests_reading(uint32_t node)
    {
      return (uint32_t)NODE_SLOTS[node] >= READINGS;
    }

    static bool is_marked(const «p»_instance *self, uint32_t node)
    {
      return (((uint32_t)self->marks[node / 8U] >> (node % 8U)) & 1U) != 0U;
    }

    /* Marks the nodes that lead to some state with the readings in the slots. */
    static void mark(«p»_instance *self, uint32_t first, uint32_t end)
    {
      const uint32_t one = 1U;
      for (uint32_t i = 0U; (i * 8U) < end; i++) {
        self->marks[i] = 0U;
      }
      self->marks[0] = 2U;
      for (uint32_t node = first; node < end; node++) {
        const bool low = is_marked(self, (uint32_t)NODE_LOWS[node]);
        const bool high = is_marked(self, (uint32_t)NODE_HIGHS[node]);
        bool leads = low || high;
        if (tests_reading(node)) {
          leads = has_bit(self, node) ? high : low;
        }
        if (leads) {
          self->marks[node / 8U] = (uint8_t)((uint32_t)self->marks[node / 8U] | (one << (node % 8U)));
        }
      }
    }

    static void set_bit(«p»_instance *self, uint32_t node, bool value)
    {
      const uint32_t one = 1U;
      const uint32_t slot = (uint32_t)NODE_SLOTS[node];
      const uint32_t mask = one << NODE_BITS[node];
      const uint32_t others = distance(self, slot) & ~mask;
      const uint32_t bits = value ? (others | mask) : others;
      self->v[slot] = («word»)bits + («word»)LEAST[slot];
    }

    /* Completes the state in the slots to the least one below a marked node. */
    static void descend(«p»_instance *self, uint32_t from)
    {
      uint32_t node = from;
      while (node > 1U) {
        if (!tests_reading(node)) {
          set_bit(self, node, !is_marked(self, (uint32_t)NODE_LOWS[node]));
        }
        node = child(self, node);
      }
    }

    /* Turns the state in the slots into the next of a set, if there is one. */
    static bool next_member(«p»_instance *self, uint32_t root)
    {
      uint32_t turn = 0U;
      uint32_t node = root;
      while (node > 1U) {
        if (!tests_reading(node)) {
          const bool open = is_marked(self, (uint32_t)NODE_HIGHS[node]);
          if (!has_bit(self, node) && open) {
            turn = node;
          }
        }
        node = child(self, node);
      }
      if (turn != 0U) {
        set_bit(self, turn, true);
        descend(self, (uint32_t)NODE_HIGHS[turn]);
      }
      return turn != 0U;
    }

    /* Finds the states of a set that have some readings. */
    static void gather(«p»_instance *self, const int32_t readings[], uint32_t first, uint32_t end, uint32_t root)
    {
      bool more = true;
      self->found = 0U;
      for (uint32_t slot = 0U; slot < GUESSES; slot++) {
        const uint32_t pin = (uint32_t)PINS[slot];
        self->v[slot] = (pin > 0U) ? («word»)readings[pin - 1U] : («word»)LEAST[slot];
      }
      for (uint32_t i = 0U; i < SENSORS; i++) {
        more = more && (readings[i] >= (int32_t)LEAST[READINGS + i]) && (readings[i] <= (int32_t)GREATEST[i]);
        self->v[READINGS + i] = readings[i];
      }
      if (more) {
        mark(self, first, end);
        more = is_marked(self, root);
      }
      if (more) {
        descend(self, root);
      }
      while (more && has_room(self)) {
        admit(self);
        more = next_member(self, root);
      }
    }
  '''
}
