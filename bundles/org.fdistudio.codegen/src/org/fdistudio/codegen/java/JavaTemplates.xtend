package org.fdistudio.codegen.java

import java.util.List
import org.fdistudio.codegen.tables.CodeUnit
import org.fdistudio.codegen.tables.ConstantTable
import org.fdistudio.codegen.tables.Signature

import static extension org.fdistudio.codegen.java.JavaWriter.forJavadoc

/** The text of a diagnoser in Java 8, around its tables. */
package class JavaTemplates {
  def static CharSequence head(CodeUnit unit, String javaPackage, boolean isPublic) '''
    «val all = unit.signature»
    «FOR line : unit.heading.lines + unit.heading.hashes»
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
        /** Some run of the model produces them. */
        OK,
        /** No run does, and the diagnoser takes no more observations until a reset. */
        UNEXPECTED
      }

      private static final Verdict[] CODES = Verdict.values();

      /** As a row of OBSERVATIONS, the one before any observation. */
      private static final int START = «unit.observations»;

      private int state;
      private int last = START;
      private Status status = Status.OK;

      /** Makes a diagnoser that has seen no observation. */
      public «unit.name»() {}

      /** Goes back to before the first observation. */
      public void reset() {
        state = 0;
        last = START;
        status = Status.OK;
      }

      /**
       * Takes one observation.«IF unit.powerOn» The first is the readings at power-on, with no event.«ENDIF»
       *
       * @param event one of the EVENT constants, or NO_EVENT
       * @param readings the value of each sensor after the step
       * @return the status, which once unexpected stays so until a reset
       */
      public Status step(int event, int... readings) {
        requireAll(readings);
        int low = FIRSTS[state];
        int high = status == Status.OK ? FIRSTS[state + 1] : low;
        while (low < high) {
          int middle = (low + high) >>> 1;
          int order = compare(LABELS[middle], event, readings, 0);
          if (order == 0) {
            state = TARGETS[middle];
            last = LABELS[middle];
            return status;
          } else if (order < 0) {
            low = middle + 1;
          } else {
            high = middle;
          }
        }
        status = Status.UNEXPECTED;
        return status;
      }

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
          if («IF unit.powerOn»last != START && «ENDIF»event == NO_EVENT && compare(last, event, readings, 1) == 0) {
            return status;
          }
        «ENDIF»
        return step(event, readings);
      }

      /**
       * Returns the verdict. After an unexpected observation that is UNKNOWN, except that a
       * FiniteDel which was raised stays raised.
       *
       * @param alarm one of the ALARM constants
       * @return the verdict on that alarm
       */
      public Verdict verdict(int alarm) {
        Verdict verdict = lastVerdict(alarm);
        boolean lasts = verdict == Verdict.YES && LASTING[alarm] != 0;
        return status == Status.OK || lasts ? verdict : Verdict.UNKNOWN;
      }

      /**
       * Returns the verdict as it was after the last expected observation. It may no longer be true.
       *
       * @param alarm one of the ALARM constants
       * @return that verdict
       */
      public Verdict lastVerdict(int alarm) {
        if (alarm < 0 || alarm >= ALARMS) {
          throw new IllegalArgumentException("no alarm has the number " + alarm);
        }
        return CODES[VERDICTS[ROWS[state] * ALARMS + alarm]];
      }

      /**
       * Returns the state.
       *
       * @return the number of the state S0, S1, ... in the other forms of this diagnoser
       */
      public int state() {
        return state;
      }

      private static void requireAll(int[] readings) {
        if (readings.length != SENSORS) {
          throw new IllegalArgumentException(SENSORS + " readings are needed, not " + readings.length);
        }
      }

      /** Orders a row of OBSERVATIONS and an observation: negative if the row comes first. */
      private static int compare(int row, int event, int[] readings, int column) {
        for (int i = column; i <= SENSORS; i++) {
          int listed = OBSERVATIONS[row * (SENSORS + 1) + i];
          int given = i == 0 ? event : readings[i - 1];
          if (listed != given) {
            return listed < given ? -1 : 1;
          }
        }
        return 0;
      }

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
