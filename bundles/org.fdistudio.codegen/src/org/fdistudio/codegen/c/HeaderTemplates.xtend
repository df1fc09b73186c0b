package org.fdistudio.codegen.c

import java.util.List
import org.fdistudio.codegen.code.CodeUnit
import org.fdistudio.codegen.code.Signature

import static extension org.fdistudio.codegen.c.CText.comment
import static extension org.fdistudio.codegen.c.CText.forC

/** The header of a diagnoser in C99, which is the same for every form but for the members of its struct. */
package class HeaderTemplates {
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
    «IF !all.rules.empty»

      /* The recovery rules. */
      enum {
        «constants(m, all.rules)»
        «m»_RULES = «all.rules.size»
      };
    «ENDIF»

    typedef enum {
      «m»_UNKNOWN = 0, /* the observations allow both */
      «m»_YES = 1, /* the alarm is raised: its condition is known to have held in time */
      «m»_NO = 2 /* that is known to be false */
    } «p»_verdict;

    typedef enum {
      «FOR status : unit.statuses»
        «m»_«status» = «status.code»«IF status != unit.statuses.lastOrNull»,«ENDIF» /* «status.meaning» */
      «ENDFOR»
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
      «unit.form.fieldsInC(unit)»
      «IF unit.restarts»
        uint32_t unexpected; /* 0, or the status for which there is no belief until the next restart */
      «ELSE»
        uint32_t unexpected; /* 0, or the status that stays until the next reset */
      «ENDIF»
      «IF unit.keepsReadings»
        uint32_t has_last; /* 1 if there are readings that a row can repeat */
        int32_t last[«m»_SENSORS];
      «ENDIF»
      «IF !all.rules.empty»
        «RecoveryInC.fields(unit)»
      «ENDIF»
    } «p»_instance;

    /* Starts a diagnoser, or starts it again. Call it before any other function. */
    void «p»_reset(«p»_instance *self);

    /*
     * Takes one observation, «unit.form.stepCost».
     «IF unit.powerOn»
       * The first observation is the readings at power-on, with no event.
     «ENDIF»
     «IF unit.restarts»
       * An unexpected one, and any that finds the diagnoser without a belief, is a restart.
     «ELSE»
       * After an unexpected one it takes no more, and the status stays until a reset.
     «ENDIF»
     */
    «p»_status «p»_step(«p»_instance *self, const «p»_observation *observation);

    «IF unit.restarts»
      /*
       * Starts a diagnoser in mid-mission, as after a reboot: it believes every position of every run
       * that has these readings. The event is ignored. It needs no reset before it.
       * Returns RESTARTED, or LOST if no position has the readings.
       */
      «p»_status «p»_restart(«p»_instance *self, const «p»_observation *observation);

      /* Says that a reading is missing, or that rows were. The diagnoser is then LOST. */
      «p»_status «p»_lose(«p»_instance *self);

    «ENDIF»
    «IF unit.synchronous»
      /* Takes a row of telemetry. The plant is synchronous, so every row is an observation. */
    «ELSE»
      /* Takes a row of telemetry: like a step, but skips a row with no event that changes no reading. */
    «ENDIF»
    «p»_status «p»_sample(«p»_instance *self, const «p»_observation *row);

    «IF unit.restarts»
      /* Returns the verdict on an alarm, which is UNKNOWN while the diagnoser has no belief. */
    «ELSE»
      /*
       * Returns the verdict on an alarm. After an unexpected observation that is UNKNOWN, except
       * that a FiniteDel which was raised stays raised.
       */
    «ENDIF»
    «p»_verdict «p»_alarm(const «p»_instance *self, int32_t alarm);

    «IF unit.restarts»
      /* Returns the same, since this diagnoser restarts at an unexpected observation. */
    «ELSE»
      /* Returns the verdict as it was after the last expected observation. It may no longer be true. */
    «ENDIF»
    «p»_verdict «p»_last_verdict(const «p»_instance *self, int32_t alarm);

    «IF !all.rules.empty»
      «RecoveryInC.declarations(unit)»

    «ENDIF»
    «IF !unit.conversions.empty»
      «CalibrationInC.declarations(unit)»

    «ENDIF»
    #ifdef __cplusplus
    }
    #endif

    #endif
  '''

  def static CharSequence banner(CodeUnit unit) '''
    «val lines = unit.openingLines»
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
      «prefix»_«constant.name» = «constant.value», «constant.meaning.comment»
    «ENDFOR»
  '''
}
