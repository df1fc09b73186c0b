package org.fdistudio.codegen.c

import org.fdistudio.codegen.code.CodeUnit

/** The recovery rules beside any core: they tell the caller which commands are pending. */
package class RecoveryInC {
  def static CharSequence fields(CodeUnit unit) '''
    uint32_t stages[«unit.macro»_RULES]; /* 0 for an idle rule, or the place of its pending command, from 1 */
    uint32_t ticks[«unit.macro»_RULES]; /* how long that has waited */
    uint32_t held[«unit.macro»_RULES]; /* 1 if the rule's condition held at the last observation */
  '''

  def static CharSequence declarations(CodeUnit unit) '''
    «val p = unit.name»
    /*
     * Returns the event that a recovery rule wants commanded, or NO_EVENT while the rule is idle.
     * It stays pending until a step has that event. Give such a command only while it is pending.
     */
    int32_t «p»_pending(const «p»_instance *self, int32_t rule);

    /*
     * Returns how many more steps of the rule's clock may pass before its pending command. At 0 the
     * command is due, as soon as the plant can take it. It is 0 for an idle rule.
     */
    int32_t «p»_ticks_left(const «p»_instance *self, int32_t rule);
  '''

  /** Returns what the functions of the header call. */
  def static CharSequence internals(CodeUnit unit) '''
    «val p = unit.name»
    «val rules = unit.rules.all.size»
    «unit.rules.computation.inC»

    static void rules_start(«p»_instance *self)
    {
      for (uint32_t rule = 0U; rule < «rules»U; rule++) {
        self->stages[rule] = 0U;
        self->ticks[rule] = 0U;
        self->held[rule] = 0U;
      }
    }

    static uint32_t rules_length(uint32_t rule)
    {
      return (uint32_t)FIRST_COMMANDS[rule + 1U] - (uint32_t)FIRST_COMMANDS[rule];
    }

    static bool rules_are_sound(const «p»_instance *self)
    {
      bool sound = true;
      for (uint32_t rule = 0U; rule < «rules»U; rule++) {
        if ((self->stages[rule] > rules_length(rule)) || (self->ticks[rule] > (uint32_t)COMMAND_TICKS[rule])) {
          sound = false;
        }
      }
      return sound;
    }

    /* Takes a rule that is not idle. */
    static int32_t rules_command(const «p»_instance *self, uint32_t rule)
    {
      return (int32_t)COMMANDS[((uint32_t)FIRST_COMMANDS[rule] + self->stages[rule]) - 1U];
    }

    /* One event serves every rule that waits for it. */
    static void rules_advance(«p»_instance *self, int32_t event)
    {
      for (uint32_t rule = 0U; rule < «rules»U; rule++) {
        if (self->stages[rule] != 0U) {
          if ((event == (int32_t)COMMAND_CLOCKS[rule]) && (self->ticks[rule] < (uint32_t)COMMAND_TICKS[rule])) {
            self->ticks[rule]++;
          }
          if (event == rules_command(self, rule)) {
            self->stages[rule] = (self->stages[rule] < rules_length(rule)) ? (self->stages[rule] + 1U) : 0U;
            self->ticks[rule] = 0U;
          }
        }
      }
    }

    «triggering(unit)»
  '''

  def private static CharSequence triggering(CodeUnit unit) '''
    «val p = unit.name»
    «val rules = unit.rules»
    «IF !rules.alarms.empty»
      /* Returns 1 if an alarm is raised, which none is without a belief. */
      static int32_t rules_raised(const «p»_instance *self, uint32_t alarm)
      {
        return ((self->unexpected == 0U) && (verdict_of_core(self, alarm) == «unit.macro»_YES)) ? 1 : 0;
      }

    «ENDIF»
    /* Triggers each idle rule whose condition has become true. */
    static void rules_trigger(«p»_instance *self, const int32_t readings[])
    {
      «rules.computation.wordInC» v[«rules.computation.size»];
      «IF rules.sensors.empty»
        (void)readings;
      «ELSE»
        bool readable = true;
      «ENDIF»
      «FOR alarm : rules.alarms»
        v[«alarm.slot»] = rules_raised(self, «alarm.index»U);
      «ENDFOR»
      «FOR sensor : rules.sensors»
        v[«sensor.slot»] = readings[«sensor.index»];
        readable = readable && (v[«sensor.slot»] >= «sensor.type.min») && (v[«sensor.slot»] <= «sensor.type.max»);
      «ENDFOR»
      «IF rules.sensors.empty»
        «testing(unit)»
      «ELSE»
        if (readable) {
          «testing(unit)»
        }
      «ENDIF»
    }
  '''

  def private static CharSequence testing(CodeUnit unit) '''
    rules_test(v);
    for (uint32_t rule = 0U; rule < «unit.rules.all.size»U; rule++) {
      if (v[rule] == 0) {
        self->held[rule] = 0U;
      } else {
        if ((self->held[rule] == 0U) && (self->stages[rule] == 0U)) {
          self->stages[rule] = 1U;
        }
        self->held[rule] = 1U;
      }
    }
  '''

  def static CharSequence functions(CodeUnit unit) '''
    «val p = unit.name»
    static bool rules_waits(const «p»_instance *self, int32_t rule)
    {
      return (condition(self) != «unit.macro»_INVALID) && (rule >= 0) && (rule < «unit.rules.all.size») && (self->stages[rule] != 0U);
    }

    int32_t «p»_pending(const «p»_instance *self, int32_t rule)
    {
      return rules_waits(self, rule) ? rules_command(self, (uint32_t)rule) : 0;
    }

    int32_t «p»_ticks_left(const «p»_instance *self, int32_t rule)
    {
      return rules_waits(self, rule) ? ((int32_t)COMMAND_TICKS[rule] - (int32_t)self->ticks[rule]) : 0;
    }
  '''
}
