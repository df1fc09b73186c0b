package org.fdistudio.codegen.c

import org.fdistudio.codegen.code.CodeUnit
import org.fdistudio.codegen.code.ConstantTable
import org.fdistudio.codegen.code.Status

import static extension org.fdistudio.codegen.c.CText.comment

/** The source of a diagnoser in C99, around its tables and its core. */
package class SourceTemplates {
  def static CharSequence opening(CodeUnit unit, String header, String checksum) '''
    «HeaderTemplates.banner(unit)»
    #include "«header»"

    #include <stdbool.h>
    #include <stddef.h>
    «IF !unit.conversions.empty»
      #ifndef «unit.macro»_NO_FLOAT
      #include <float.h>
      #endif
    «ENDIF»

    #if «unit.macro»_CHECKSUM != 0x«checksum»UL
    #error "this file and its header come from different diagnosers"
    #endif

    /* Where constants would be copied to RAM, define this as the qualifier that keeps them in ROM. */
    #ifndef «unit.macro»_ROM
    #define «unit.macro»_ROM
    #endif
  '''

  def static CharSequence deviations() '''

    /*
     * The advisory rules of MISRA C:2012 that this file may depart from:
     * Rule 2.4: The header's constants are for the caller, in enums with no tag.
     * Rule 2.5: The header defines macros for the caller, such as the hash.
     * Rule 8.7: The header's functions are for the caller, whose code is not in this file.
     * Rule 8.9: Tables stand at file scope even if one function reads them, to keep it short.
     */
  '''

  def static CharSequence tableHead(CodeUnit unit, ConstantTable table) '''

    «table.comment.comment»
    static const «unit.macro»_ROM «table.typeInC» «table.name»[«Math.max(1, table.size)»] = {
  '''

  def static CharSequence functions(CodeUnit unit) '''

    «IF !unit.rules.empty»
      «RecoveryInC.internals(unit)»

    «ENDIF»
    «condition(unit)»

    «stepping(unit)»

    «sampling(unit)»

    «verdicts(unit)»
    «IF !unit.rules.empty»

      «RecoveryInC.functions(unit)»
    «ENDIF»
    «IF !unit.conversions.empty»

      «CalibrationInC.functions(unit)»
    «ENDIF»
  '''

  /** Returns the statuses that a diagnoser stays in. */
  def private static Iterable<Status> halts(CodeUnit unit) {
    unit.statuses.filter[
      it == Status.OVERFLOW || it == Status.LOST || (it == Status.UNEXPECTED && !unit.restarts)
    ]
  }

  def private static CharSequence condition(CodeUnit unit) '''
    «val p = unit.name»
    «val m = unit.macro»
    /* Returns OK, or why there is no belief. */
    static «p»_status condition(const «p»_instance *self)
    {
      «p»_status status = «m»_INVALID;
      if ((self != NULL) && core_is_sound(self)«IF !unit.rules.empty» && rules_are_sound(self)«ENDIF») {
        if (self->unexpected == 0U) {
          status = «m»_OK;
        }
        «FOR halt : unit.halts»
          if (self->unexpected == «halt.code»U) {
            status = «m»_«halt»;
          }
        «ENDFOR»
      }
      return status;
    }
  '''

  def private static CharSequence stepping(CodeUnit unit) '''
    «val p = unit.name»
    «val m = unit.macro»
    «val sensors = unit.signature.sensors.size»
    /* Ends an observation. */
    static void conclude(«p»_instance *self, «p»_status status, const «p»_observation *observation)
    {
      self->unexpected = 0U;
      «FOR halt : unit.halts»
        if (status == «m»_«halt») {
          self->unexpected = «halt.code»U;
        }
      «ENDFOR»
      «IF unit.keepsReadings»
        self->has_last = 1U;
        for (uint32_t i = 0U; i < «sensors»U; i++) {
          self->last[i] = observation->readings[i];
        }
      «ENDIF»
      «IF !unit.rules.empty»
        rules_advance(self, observation->event);
        rules_trigger(self, observation->readings);
      «ELSEIF !unit.keepsReadings»
        (void)observation;
      «ENDIF»
    }

    void «p»_reset(«p»_instance *self)
    {
      if (self != NULL) {
        start_core(self);
        «IF !unit.rules.empty»
          rules_start(self);
        «ENDIF»
        self->unexpected = 0U;
        «IF unit.keepsReadings»
          self->has_last = «IF unit.powerOn»0U«ELSE»1U«ENDIF»;
          for (uint32_t i = 0U; i < «sensors»U; i++) {
            self->last[i] = «IF unit.powerOn»0«ELSE»(int32_t)FIRST_READINGS[i]«ENDIF»;
          }
        «ENDIF»
      }
    }
    «IF unit.restarts»

      «restarting(unit)»
    «ENDIF»

    «p»_status «p»_step(«p»_instance *self, const «p»_observation *observation)
    {
      «p»_status status = (observation == NULL) ? «m»_INVALID : condition(self);
      if (status != «m»_INVALID) {
        «IF unit.restarts»
          status = (status == «m»_OK) ? step_core(self, observation) : «m»_UNEXPECTED;
          if (status == «m»_UNEXPECTED) {
            status = resume(self, observation);
          }
        «ELSE»
          if (status == «m»_OK) {
            status = step_core(self, observation);
          }
        «ENDIF»
        conclude(self, status, observation);
      }
      return status;
    }
  '''

  def private static CharSequence restarting(CodeUnit unit) '''
    «val p = unit.name»
    «val m = unit.macro»
    /* Forgets the past, and believes whatever has some readings. */
    static «p»_status resume(«p»_instance *self, const «p»_observation *observation)
    {
      «p»_status status;
      start_core(self);
      status = restart_core(self, observation->readings);
      if (status == «m»_OK) {
        status = «m»_RESTARTED;
      }
      return (status == «m»_UNEXPECTED) ? «m»_LOST : status;
    }

    «p»_status «p»_restart(«p»_instance *self, const «p»_observation *observation)
    {
      «p»_status status = «m»_INVALID;
      if ((self != NULL) && (observation != NULL)) {
        «p»_reset(self);
        status = resume(self, observation);
        conclude(self, status, observation);
      }
      return status;
    }

    «p»_status «p»_lose(«p»_instance *self)
    {
      if (condition(self) != «m»_INVALID) {
        self->unexpected = «Status.LOST.code»U;
        «IF unit.keepsReadings»
          self->has_last = 0U;
        «ENDIF»
      }
      return condition(self);
    }
  '''

  def private static CharSequence sampling(CodeUnit unit) '''
    «val p = unit.name»
    «val m = unit.macro»
    «p»_status «p»_sample(«p»_instance *self, const «p»_observation *row)
    {
      «IF unit.synchronous»
        return «p»_step(self, row);
      «ELSE»
        «p»_status status = (row == NULL) ? «m»_INVALID : condition(self);
        if (status != «m»_INVALID) {
          «IF unit.keepsReadings»
            bool repeats = (row->event == 0) && (self->has_last != 0U);
            for (uint32_t i = 0U; i < «unit.signature.sensors.size»U; i++) {
              repeats = repeats && (self->last[i] == row->readings[i]);
            }
          «ELSE»
            const bool repeats = «IF unit.restarts»(status == «m»_OK) && «ENDIF»(row->event == 0);
          «ENDIF»
          if (!repeats) {
            status = «p»_step(self, row);
          }
        }
        return status;
      «ENDIF»
    }
  '''

  def private static CharSequence verdicts(CodeUnit unit) '''
    «val p = unit.name»
    «val m = unit.macro»
    «p»_verdict «p»_last_verdict(const «p»_instance *self, int32_t alarm)
    {
      const «p»_status status = condition(self);
      const int32_t alarms = «unit.signature.alarms.size»;
      «p»_verdict verdict = «m»_UNKNOWN;
      if (((status == «m»_OK) || (status == «m»_UNEXPECTED)) && (alarm >= 0) && (alarm < alarms)) {
        verdict = verdict_of_core(self, (uint32_t)alarm);
      }
      return verdict;
    }

    «p»_verdict «p»_alarm(const «p»_instance *self, int32_t alarm)
    {
      «IF unit.restarts»
        return «p»_last_verdict(self, alarm);
      «ELSE»
        «p»_verdict verdict = «p»_last_verdict(self, alarm);
        if (condition(self) != «m»_OK) {
          verdict = ((verdict == «m»_YES) && (LASTING[alarm] != 0U)) ? «m»_YES : «m»_UNKNOWN;
        }
        return verdict;
      «ENDIF»
    }
  '''
}
