package org.fdistudio.codegen.c

import java.util.List
import org.fdistudio.codegen.tables.CodeUnit
import org.fdistudio.codegen.tables.ConstantTable
import org.fdistudio.codegen.tables.Signature

import static extension org.fdistudio.codegen.c.CWriter.forC

/** The text of a diagnoser in C99, around its tables. */
package class CTemplates {
  def static CharSequence header(CodeUnit unit, String checksum) '''
    «val p = unit.name»
    «val m = unit.macro»
    «val all = unit.signature»
    «banner(unit)»
    #ifndef «m»_H_INCLUDED
    #define «m»_H_INCLUDED

    #include <stdint.h>

    #ifdef __cplusplus
    extern "C" {
    #endif

    /* The SHA-256 of the hashes above, each on a line. */
    #define «m»_MODEL_HASH "«unit.heading.inputs.sha256»"

    /* Ties this header to its source file. */
    #define «m»_CHECKSUM 0x«checksum»UL

    /* The events that the diagnoser sees. */
    enum {
      «m»_NO_EVENT = 0, /* an observation with no event name */
      «constants(m, all.events)»
      «m»_EVENTS = «all.events.size»
    };

    /* The place of each sensor among the readings. */
    enum {
      «constants(m, all.sensors)»
      «m»_SENSORS = «all.sensors.size»
    };
    «IF !all.literals.empty»

      /* The readings of sensors whose type is an enumeration. */
      enum {
        «constants(m, all.literals)»
        «m»_VALUES = «all.literals.size»
      };
    «ENDIF»

    /* The alarms. */
    enum {
      «constants(m, all.alarms)»
      «m»_ALARMS = «all.alarms.size»
    };

    typedef enum {
      «m»_UNKNOWN = 0, /* the observations allow both */
      «m»_YES = 1, /* the alarm is raised: its condition is known to have held in time */
      «m»_NO = 2 /* that is known to be false */
    } «p»_verdict;

    typedef enum {
      «m»_OK = 0,
      «m»_UNEXPECTED = 1, /* no run of the model produces the observations */
      «m»_INVALID = 2 /* a null pointer, or a diagnoser that is corrupt */
    } «p»_status;

    typedef struct {
      int32_t event;
      «IF all.sensors.empty»
        int32_t readings[1]; /* not read: there are no sensors */
      «ELSE»
        int32_t readings[«m»_SENSORS]; /* after the step */
      «ENDIF»
    } «p»_observation;

    /* All that changes. The caller owns it and may copy it, but only these functions write it. */
    typedef struct {
      uint32_t state; /* the number of the state S0, S1, ... in the other forms of this diagnoser */
      uint32_t last; /* the last observation */
      uint32_t unexpected; /* 1 from an unexpected observation until the next reset */
    } «p»_instance;

    /* Starts a diagnoser, or starts it again. Call it before any other function. */
    void «p»_reset(«p»_instance *self);

    /*
     * Takes one observation, in at most «unit.searches» rounds of binary search.
     «IF unit.powerOn»
       * The first observation is the readings at power-on, with no event.
     «ENDIF»
     * After an unexpected one it takes no more, and the status stays until a reset.
     */
    «p»_status «p»_step(«p»_instance *self, const «p»_observation *observation);

    «IF unit.synchronous»
      /* Takes a row of telemetry. The plant is synchronous, so every row is an observation. */
    «ELSE»
      /* Takes a row of telemetry: like a step, but skips a row with no event that changes no reading. */
    «ENDIF»
    «p»_status «p»_sample(«p»_instance *self, const «p»_observation *row);

    /*
     * Returns the verdict on an alarm. After an unexpected observation that is UNKNOWN, except
     * that a FiniteDel which was raised stays raised.
     */
    «p»_verdict «p»_alarm(const «p»_instance *self, int32_t alarm);

    /* Returns the verdict as it was after the last expected observation. It may no longer be true. */
    «p»_verdict «p»_last_verdict(const «p»_instance *self, int32_t alarm);

    #ifdef __cplusplus
    }
    #endif

    #endif
  '''

  def private static CharSequence banner(CodeUnit unit) '''
    «val lines = unit.heading.lines»
    /* «lines.head.forC»
     «FOR line : lines.tail»
       * «line.forC»
     «ENDFOR»
     *
     «FOR line : unit.heading.hashes»
       * «line.forC»
     «ENDFOR»
     */
  '''

  def private static CharSequence constants(String prefix, List<Signature.Constant> constants) '''
    «FOR constant : constants»
      «prefix»_«constant.name» = «constant.value», /* «constant.meaning.forC» */
    «ENDFOR»
  '''

  def static CharSequence opening(CodeUnit unit, String header, String checksum) '''
    «banner(unit)»
    #include "«header»"

    #if «unit.macro»_CHECKSUM != 0x«checksum»UL
    #error "this file and its header come from different diagnosers"
    #endif

    #define STATES «unit.states»UL
    #define WIDTH «unit.signature.sensors.size + 1»UL /* an event and its readings */
  '''

  def static CharSequence tableHead(ConstantTable table, String type) '''

    /* «table.comment» */
    static const «type» «table.name»[«Math.max(1, table.size)»] = {
  '''

  def static CharSequence functions(CodeUnit unit) '''
    «val p = unit.name»
    «val m = unit.macro»

    /* As a row of OBSERVATIONS, the one before any observation. */
    #define START «unit.observations»UL

    /* Orders a row of OBSERVATIONS and an observation: negative if the row comes first. */
    static int32_t compare(uint32_t row, const «p»_observation *observation, uint32_t column)
    {
      int32_t order = 0;
      uint32_t i;
      for (i = column; (i < WIDTH) && (order == 0); i++) {
        const int32_t listed = (int32_t)OBSERVATIONS[(row * WIDTH) + i];
        const int32_t given = (i == 0U) ? observation->event : observation->readings[i - 1U];
        if (listed != given) {
          order = (listed < given) ? -1 : 1;
        }
      }
      return order;
    }

    static «p»_status condition(const «p»_instance *self)
    {
      «p»_status status = «m»_INVALID;
      if ((self != 0) && (self->state < STATES) && (self->last <= START) && (self->unexpected <= 1U)) {
        status = (self->unexpected == 0U) ? «m»_OK : «m»_UNEXPECTED;
      }
      return status;
    }

    void «p»_reset(«p»_instance *self)
    {
      if (self != 0) {
        self->state = 0U;
        self->last = START;
        self->unexpected = 0U;
      }
    }

    «p»_status «p»_step(«p»_instance *self, const «p»_observation *observation)
    {
      «p»_status status = (observation == 0) ? «m»_INVALID : condition(self);
      if (status == «m»_OK) {
        uint32_t low = (uint32_t)FIRSTS[self->state];
        uint32_t high = (uint32_t)FIRSTS[self->state + 1U];
        status = «m»_UNEXPECTED;
        while ((low < high) && (status != «m»_OK)) {
          const uint32_t middle = low + ((high - low) / 2U);
          const int32_t order = compare((uint32_t)LABELS[middle], observation, 0U);
          if (order < 0) {
            low = middle + 1U;
          } else if (order > 0) {
            high = middle;
          } else {
            self->state = (uint32_t)TARGETS[middle];
            self->last = (uint32_t)LABELS[middle];
            status = «m»_OK;
          }
        }
        self->unexpected = (status == «m»_OK) ? 0U : 1U;
      }
      return status;
    }

    «p»_status «p»_sample(«p»_instance *self, const «p»_observation *row)
    {
      «IF unit.synchronous»
        return «p»_step(self, row);
      «ELSE»
        «p»_status status = (row == 0) ? «m»_INVALID : condition(self);
        if (status == «m»_OK) {
          if («IF unit.powerOn»(self->last == START) || «ENDIF»(row->event != «m»_NO_EVENT)
              || (compare(self->last, row, 1U) != 0)) {
            status = «p»_step(self, row);
          }
        }
        return status;
      «ENDIF»
    }

    «p»_verdict «p»_last_verdict(const «p»_instance *self, int32_t alarm)
    {
      «p»_verdict verdict = «m»_UNKNOWN;
      if ((condition(self) != «m»_INVALID) && (alarm >= 0) && (alarm < «m»_ALARMS)) {
        const uint32_t row = (uint32_t)ROWS[self->state];
        verdict = («p»_verdict)VERDICTS[(row * (uint32_t)«m»_ALARMS) + (uint32_t)alarm];
      }
      return verdict;
    }

    «p»_verdict «p»_alarm(const «p»_instance *self, int32_t alarm)
    {
      «p»_verdict verdict = «p»_last_verdict(self, alarm);
      if (condition(self) != «m»_OK) {
        verdict = ((verdict == «m»_YES) && (LASTING[alarm] != 0U)) ? «m»_YES : «m»_UNKNOWN;
      }
      return verdict;
    }
  '''

  def static CharSequence harness(CodeUnit unit, int vectors, int transitions) '''
    «val p = unit.name»
    «val m = unit.macro»

    #include <stdio.h>

    /* The first vectors are the transitions. Each of the others gives a state something unexpected. */
    static const uint32_t TRANSITIONS = «transitions»UL;
    #define VECTORS «vectors»UL

    /* The diagnoser as it was when a vector left it in each state. */
    static «p»_instance reached[STATES];

    static int holds(const «p»_instance *diagnoser, uint32_t state, «p»_status status)
    {
      int right = diagnoser->state == state;
      int32_t alarm;
      for (alarm = 0; alarm < «m»_ALARMS; alarm++) {
        const uint32_t place = (state * (uint32_t)«m»_ALARMS) + (uint32_t)alarm;
        const «p»_verdict last = («p»_verdict)EXPECTED[place];
        const «p»_verdict now = (status == «m»_OK) ? last : («p»_verdict)LEFT[place];
        right = right && («p»_alarm(diagnoser, alarm) == now);
        right = right && («p»_last_verdict(diagnoser, alarm) == last);
      }
      return right;
    }

    static int passes(uint32_t vector)
    {
      const «p»_status wanted = (vector < TRANSITIONS) ? «m»_OK : «m»_UNEXPECTED;
      const uint32_t first = (uint32_t)((uint32_t)GIVEN[vector] * WIDTH);
      «p»_instance diagnoser = reached[STARTS[vector]];
      «p»_observation observation = {0, {0}};
      «p»_status status;
      uint32_t i;
      observation.event = (int32_t)INPUTS[first];
      for (i = 1U; i < WIDTH; i++) {
        observation.readings[i - 1U] = (int32_t)INPUTS[first + i];
      }
      status = «p»_step(&diagnoser, &observation);
      if (wanted == «m»_OK) {
        reached[ENDS[vector]] = diagnoser;
      }
      return (status == wanted) && holds(&diagnoser, (uint32_t)ENDS[vector], wanted);
    }

    int main(void)
    {
      uint32_t vector;
      «p»_reset(&reached[0]);
      if (!holds(&reached[0], 0U, «m»_OK)) {
        printf("the verdicts after a reset are wrong\n");
        return 1;
      }
      for (vector = 0U; vector < VECTORS; vector++) {
        if (!passes(vector)) {
          printf("vector %lu fails, from state %lu\n", (unsigned long)vector, (unsigned long)STARTS[vector]);
          return 1;
        }
      }
      printf("%lu vectors pass, which cover all %lu transitions\n", VECTORS, (unsigned long)TRANSITIONS);
      return 0;
    }
  '''
}
