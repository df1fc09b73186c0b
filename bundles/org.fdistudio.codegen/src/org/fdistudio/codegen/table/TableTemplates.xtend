package org.fdistudio.codegen.table

import org.fdistudio.codegen.code.CodeUnit
import org.fdistudio.model.result.Diagnoser

/** The text of the table's core. */
package class TableTemplates {
  def static CharSequence fieldsInC() '''
    uint32_t state; /* the number of the state S0, S1, ... in the other forms of this diagnoser */
  '''

  def static CharSequence coreInC(CodeUnit unit, Diagnoser diagnoser) '''
    «val p = unit.name»
    «val m = unit.macro»
    «val sensors = unit.signature.sensors.size»
    /* Orders a row of OBSERVATIONS and an observation: negative if the row comes first. */
    static int32_t compare(uint32_t row, const «p»_observation *observation)
    {
      const uint32_t width = «sensors + 1»U;
      int32_t order = 0;
      uint32_t i = 0U;
      while ((i < width) && (order == 0)) {
        const int32_t listed = (int32_t)OBSERVATIONS[(row * width) + i];
        const int32_t given = «IF sensors > 0»(i > 0U) ? observation->readings[i - 1U] : «ENDIF»observation->event;
        if (listed < given) {
          order = -1;
        }
        if (listed > given) {
          order = 1;
        }
        i++;
      }
      return order;
    }

    static void start_core(«p»_instance *self)
    {
      self->state = 0U;
    }

    static bool core_is_sound(const «p»_instance *self)
    {
      return self->state < «diagnoser.states»U;
    }

    static «p»_status step_core(«p»_instance *self, const «p»_observation *observation)
    {
      uint32_t low = (uint32_t)FIRSTS[self->state];
      uint32_t high = (uint32_t)FIRSTS[self->state + 1U];
      «p»_status status = «m»_UNEXPECTED;
      while ((low < high) && (status != «m»_OK)) {
        const uint32_t middle = low + ((high - low) / 2U);
        const int32_t order = compare((uint32_t)LABELS[middle], observation);
        if (order < 0) {
          low = middle + 1U;
        } else if (order > 0) {
          high = middle;
        } else {
          self->state = (uint32_t)TARGETS[middle];
          status = «m»_OK;
        }
      }
      return status;
    }

    static «p»_verdict verdict_of_core(const «p»_instance *self, uint32_t alarm)
    {
      const uint32_t row = (uint32_t)ROWS[self->state];
      const uint8_t code = VERDICTS[(row * «unit.signature.alarms.size»U) + alarm];
      «p»_verdict verdict = «m»_UNKNOWN;
      if (code != 0U) {
        verdict = (code == 1U) ? «m»_YES : «m»_NO;
      }
      return verdict;
    }
    «IF unit.restarts»

      «restartInC(unit, diagnoser.restarts.size)»
    «ENDIF»
  '''

  def private static CharSequence restartInC(CodeUnit unit, int restarts) '''
    «val p = unit.name»
    «val m = unit.macro»
    static «p»_status restart_core(«p»_instance *self, const int32_t readings[])
    {
      const uint32_t width = «unit.signature.sensors.size»U;
      uint32_t low = 0U;
      uint32_t high = «restarts»U;
      «p»_status status = «m»_UNEXPECTED;
      while ((low < high) && (status != «m»_OK)) {
        const uint32_t middle = low + ((high - low) / 2U);
        const uint32_t first = middle * width;
        uint32_t i = 0U;
        while ((i < width) && ((int32_t)RESTART_READINGS[first + i] == readings[i])) {
          i++;
        }
        if (i == width) {
          self->state = (uint32_t)RESTART_STATES[middle];
          status = «m»_OK;
        } else if ((int32_t)RESTART_READINGS[first + i] < readings[i]) {
          low = middle + 1U;
        } else {
          high = middle;
        }
      }
      return status;
    }
  '''

  def static CharSequence coreInJava(CodeUnit unit) '''
    private static final Verdict[] CODES = Verdict.values();

    private int state;

    /**
     * Returns the state.
     *
     * @return the number of the state S0, S1, ... in the other forms of this diagnoser
     */
    public int state() {
      return state;
    }

    private void coreStart() {
      state = 0;
    }

    private Status coreStep(int event, int[] readings) {
      int low = FIRSTS[state];
      int high = FIRSTS[state + 1];
      while (low < high) {
        int middle = (low + high) >>> 1;
        int order = compare(LABELS[middle], event, readings);
        if (order == 0) {
          state = TARGETS[middle];
          return Status.OK;
        } else if (order < 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return Status.UNEXPECTED;
    }

    «IF unit.restarts»
      private Status coreRestart(int[] readings) {
        int low = 0;
        int high = RESTART_STATES.length;
        while (low < high) {
          int middle = (low + high) >>> 1;
          int i = 0;
          while (i < SENSORS && RESTART_READINGS[middle * SENSORS + i] == readings[i]) {
            i++;
          }
          if (i == SENSORS) {
            state = RESTART_STATES[middle];
            return Status.OK;
          } else if (RESTART_READINGS[middle * SENSORS + i] < readings[i]) {
            low = middle + 1;
          } else {
            high = middle;
          }
        }
        return Status.UNEXPECTED;
      }

    «ENDIF»
    private Verdict coreVerdict(int alarm) {
      return CODES[VERDICTS[ROWS[state] * ALARMS + alarm]];
    }

    /** Orders a row of OBSERVATIONS and an observation: negative if the row comes first. */
    private static int compare(int row, int event, int[] readings) {
      for (int i = 0; i <= SENSORS; i++) {
        int listed = OBSERVATIONS[row * (SENSORS + 1) + i];
        int given = i == 0 ? event : readings[i - 1];
        if (listed != given) {
          return listed < given ? -1 : 1;
        }
      }
      return 0;
    }
  '''
}
