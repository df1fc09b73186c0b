package org.fdistudio.codegen.c

import org.fdistudio.codegen.code.CodeUnit
import org.fdistudio.codegen.code.TestVectors

/** The program that runs the test vectors. It needs the RAM of one diagnoser, and no library. */
package class HarnessTemplates {
  def static CharSequence includes() '''

    /* This file is not flown. With no C library it prints nothing, and only its result tells. */
    #if __STDC_HOSTED__
    #include <stdio.h>
    #endif
  '''

  def static CharSequence harness(CodeUnit unit, TestVectors vectors) '''
    «val p = unit.name»
    «val m = unit.macro»
    «val sensors = unit.signature.sensors.size»
    «val size = vectors.vectors.size»

    static «p»_instance diagnoser;

    static «p»_status perform(uint32_t vector)
    {
      const uint32_t first = (uint32_t)GIVEN[vector] * «sensors + 1»U;
      «p»_observation observation;
      «p»_status status = «m»_OK;
      observation.event = (int32_t)INPUTS[first];
      «IF sensors == 0»
        observation.readings[0] = 0;
      «ELSE»
        for (uint32_t i = 0U; i < «sensors»U; i++) {
          observation.readings[i] = (int32_t)INPUTS[first + 1U + i];
        }
      «ENDIF»
      if (CALLS[vector] == 0U) {
        «p»_reset(&diagnoser);
      «IF unit.restarts»
        } else if (CALLS[vector] == 2U) {
          status = «p»_restart(&diagnoser, &observation);
      «ENDIF»
      } else {
        status = «p»_step(&diagnoser, &observation);
      }
      return status;
    }

    static bool passes(uint32_t vector)
    {
      const int32_t alarms = «unit.signature.alarms.size»;
      uint32_t place = (uint32_t)ANSWERS[vector] * (uint32_t)alarms;
      «p»_status status;
      bool right;
      «IF vectors.states.present»
        «p»_reset(&diagnoser);
        diagnoser.state = (uint32_t)STARTS[vector];
      «ENDIF»
      status = perform(vector);
      right = ((uint8_t)status == STATUSES[vector]);
      «IF vectors.states.present»
        right = right && (diagnoser.state == (uint32_t)ENDS[vector]);
      «ENDIF»
      for (int32_t alarm = 0; alarm < alarms; alarm++) {
        const «p»_verdict now = «p»_alarm(&diagnoser, alarm);
        const «p»_verdict last = «p»_last_verdict(&diagnoser, alarm);
        const uint8_t wanted = (status == «m»_UNEXPECTED) ? LEFT[place] : EXPECTED[place];
        right = right && ((uint8_t)last == EXPECTED[place]) && ((uint8_t)now == wanted);
        place++;
      }
      return right;
    }

    int main(void)
    {
      const uint32_t vectors = «size»U;
      uint32_t vector = 0U;
      «p»_reset(&diagnoser);
      while ((vector < vectors) && passes(vector)) {
        vector++;
      }
    #if __STDC_HOSTED__
      if (vector < vectors) {
        (void)printf("vector %lu fails\n", (unsigned long)vector);
      } else {
        (void)printf("«size» vectors pass, «vectors.coverage»\n");
      }
    #endif
      return (vector < vectors) ? 1 : 0;
    }
  '''
}
