package org.fdistudio.codegen.java

import java.util.List
import org.fdistudio.codegen.code.CodeUnit
import org.fdistudio.codegen.code.ConstantTable
import org.fdistudio.codegen.code.Signature
import org.fdistudio.codegen.code.Status

import static extension org.fdistudio.codegen.java.JavaWriter.forJavadoc

/** The text of a diagnoser in Java 8, around its core and its tables. */
package class JavaTemplates {
  def static CharSequence head(CodeUnit unit, String javaPackage, boolean isPublic) '''
    «val all = unit.signature»
    «FOR line : unit.openingLines + unit.heading.hashes»
      // «line.forJavadoc»
    «ENDFOR»
    «IF !javaPackage.empty»
      package «javaPackage»;
    «ENDIF»

    /** A diagnoser, for one thread at a time. A new one has seen no observation. */
    «IF isPublic»public «ENDIF»final class «unit.name» {
      /** The SHA-256 of the hashes at the top of this file, each on a line. */
      public static final String MODEL_HASH =
          "«unit.heading.inputs.sha256»";

      /** In place of an event: an observation with no event name. */
      public static final int NO_EVENT = 0;
      «constants("The event", all.events)»

      /** The number of readings of an observation. */
      public static final int SENSORS = «all.sensors.size»;
      «constants("The place among the readings of", all.sensors)»
      «constants("The reading", all.literals)»

      /** The number of alarms. */
      public static final int ALARMS = «all.alarms.size»;
      «constants("The alarm", all.alarms)»
      «IF !all.rules.empty»

        /** The number of recovery rules. */
        public static final int RULES = «all.rules.size»;
        «constants("The recovery rule", all.rules)»
      «ENDIF»

      /** What the diagnoser says of an alarm. */
      public enum Verdict {
        /** The observations allow both. */
        UNKNOWN,
        /** The alarm is raised: its condition is known to have held in time. */
        YES,
        /** That is known to be false. */
        NO
      }

      /** Whether the observations since the last reset fit the model. */
      public enum Status {
        «FOR status : unit.statuses.filter[it != Status.INVALID] SEPARATOR ","»
          /** «status.meaning.toFirstUpper». */
          «status»
        «ENDFOR»
      }

      /** OK, or why there is no belief. */
      private Status status;
      «IF unit.keepsReadings»

        /** The readings that a row can repeat, if it has any. */
        private final int[] last = new int[SENSORS];

        private boolean hasLast;
      «ENDIF»

      /** Makes a diagnoser that has seen no observation. */
      public «unit.name»() {
        reset();
      }

      /** Goes back to before the first observation. */
      public void reset() {
        coreStart();
        status = Status.OK;
        «IF unit.keepsReadings»
          «IF unit.powerOn»hasLast = false;«ELSE»remember(FIRST_READINGS);«ENDIF»
        «ENDIF»
        «IF !all.rules.empty»
          startRules();
        «ENDIF»
        «IF !unit.conversions.empty»
          java.util.Arrays.fill(reached, 0);
        «ENDIF»
      }

      /**
       * Takes one observation.«IF unit.powerOn» The first is the readings at power-on, with no event.«ENDIF»
       «IF unit.restarts»
         * An unexpected one, and any that finds the diagnoser without a belief, is a restart.
       «ENDIF»
       *
       * @param event one of the EVENT constants, or NO_EVENT
       * @param readings the value of each sensor after the step
       * @return the status«IF !unit.restarts», which once unexpected stays so until a reset«ENDIF»
       */
      public Status step(int event, int... readings) {
        requireAll(readings);
        «IF !all.rules.empty»
          advanceRules(event);
        «ENDIF»
        «IF unit.restarts»
          Status answer = status == Status.OK ? coreStep(event, readings) : Status.UNEXPECTED;
          return conclude(answer == Status.UNEXPECTED ? resume(readings) : answer, readings);
        «ELSE»
          return conclude(status == Status.OK ? coreStep(event, readings) : status, readings);
        «ENDIF»
      }
      «IF unit.restarts»

        /**
         * Starts in mid-mission, as after a reboot: it believes every position of every run that has
         * some readings.
         *
         * @param readings the value of each sensor
         * @return RESTARTED, or LOST if no position has them
         */
        public Status restart(int... readings) {
          requireAll(readings);
          «IF !all.rules.empty»
            startRules();
          «ENDIF»
          return conclude(resume(readings), readings);
        }

        /** Says that a reading is missing, or that rows were. The diagnoser is then LOST. */
        public void lose() {
          status = Status.LOST;
          «IF unit.keepsReadings»
            hasLast = false;
          «ENDIF»
        }

        private Status resume(int[] readings) {
          coreStart();
          Status answer = coreRestart(readings);
          if (answer == Status.OK) {
            return Status.RESTARTED;
          }
          return answer == Status.UNEXPECTED ? Status.LOST : answer;
        }
      «ENDIF»

      /**
       «IF unit.synchronous»
         * Takes a row of telemetry. The plant is synchronous, so every row is an observation.
       «ELSE»
         * Takes a row of telemetry: like a step, but skips a row with no event that changes no reading.
       «ENDIF»
       *
       * @param event one of the EVENT constants, or NO_EVENT
       * @param readings the value of each sensor
       * @return the status
       */
      public Status sample(int event, int... readings) {
        «IF !unit.synchronous»
          requireAll(readings);
          «IF unit.keepsReadings»
            if (event == NO_EVENT && hasLast && java.util.Arrays.equals(last, readings)) {
          «ELSE»
            if (event == NO_EVENT«IF unit.restarts» && status == Status.OK«ENDIF») {
          «ENDIF»
            return status;
          }
        «ENDIF»
        return step(event, readings);
      }

      /**
       «IF unit.restarts»
         * Returns the verdict, which is UNKNOWN while the diagnoser has no belief.
       «ELSE»
         * Returns the verdict. After an unexpected observation that is UNKNOWN, except that a
         * FiniteDel which was raised stays raised.
       «ENDIF»
       *
       * @param alarm one of the ALARM constants
       * @return the verdict on that alarm
       */
      public Verdict verdict(int alarm) {
        «IF unit.restarts»
          return lastVerdict(alarm);
        «ELSE»
          Verdict verdict = lastVerdict(alarm);
          boolean lasts = verdict == Verdict.YES && LASTING[alarm] != 0;
          return status == Status.OK || lasts ? verdict : Verdict.UNKNOWN;
        «ENDIF»
      }

      /**
       «IF unit.restarts»
         * Returns the same, since this diagnoser restarts at an unexpected observation.
       «ELSE»
         * Returns the verdict as it was after the last expected observation. It may no longer be true.
       «ENDIF»
       *
       * @param alarm one of the ALARM constants
       * @return that verdict
       */
      public Verdict lastVerdict(int alarm) {
        if (alarm < 0 || alarm >= ALARMS) {
          throw new IllegalArgumentException("no alarm has the number " + alarm);
        }
        boolean known = status == Status.OK || status == Status.UNEXPECTED;
        return known ? coreVerdict(alarm) : Verdict.UNKNOWN;
      }

      /** Ends an observation. */
      private Status conclude(Status answer, int[] readings) {
        status = «IF unit.restarts»answer == Status.RESTARTED ? Status.OK : «ENDIF»answer;
        «IF unit.keepsReadings»
          remember(readings);
        «ENDIF»
        «IF !all.rules.empty»
          triggerRules(readings);
        «ENDIF»
        return answer;
      }
      «IF unit.keepsReadings»

        private void remember(int[] readings) {
          java.lang.System.arraycopy(readings, 0, last, 0, SENSORS);
          hasLast = true;
        }
      «ENDIF»

      private static void requireAll(int[] readings) {
        if (readings.length != SENSORS) {
          throw new IllegalArgumentException(SENSORS + " readings are needed, not " + readings.length);
        }
      }

      «IF !all.rules.empty»
        «RecoveryInJava.members(unit)»

      «ENDIF»
      «IF !unit.conversions.empty»
        «CalibrationInJava.members(unit)»

      «ENDIF»
      «unit.form.coreInJava(unit)»

      /** Reads numbers in groups of four bits, low ones first; a capital letter ends a number. */
      private static int[] unpack(int size, String... parts) {
        int[] numbers = new int[size];
        int index = 0;
        int shift = 0;
        for (String part : parts) {
          for (int i = 0; i < part.length(); i++) {
            char letter = part.charAt(i);
            boolean ends = letter < 'a';
            numbers[index] |= (letter - (ends ? 'A' : 'a')) << shift;
            shift = ends ? 0 : shift + 4;
            index += ends ? 1 : 0;
          }
        }
        return numbers;
      }
  '''

  def private static CharSequence constants(String kind, List<Signature.Constant> constants) '''
    «FOR constant : constants»

      /** «kind» «constant.meaning.forJavadoc» */
      public static final int «constant.name» = «constant.value»;
    «ENDFOR»
  '''

  def static CharSequence tableHead(ConstantTable table) '''

    «"  "»/** «table.comment» */
    «"  "»private static final int[] «table.name» = unpack(«table.size»'''
}
