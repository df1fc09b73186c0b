package org.fdistudio.codegen.java

import org.fdistudio.codegen.code.CodeUnit

import static extension org.fdistudio.codegen.java.JavaWriter.forJavadoc

/** The methods that turn measured numbers into readings, as the C does. */
package class CalibrationInJava {
  def static CharSequence members(CodeUnit unit) '''
    «FOR line : unit.conversions.lines»
      // calibrate «line.forJavadoc»
    «ENDFOR»

    /** Every bound lies between this and its negative. */
    private static final long BEYOND_BOUNDS = 1000000000000000000L;

    /** The thresholds that each sensor's last number reached. */
    private final int[] reached = new int[SENSORS];

    /**
     * Sets a sensor's reading from its measured number, exactly: 11450 and 3 are 11.45.
     *
     * @param sensor the SENSOR constant of one that is calibrated
     * @param digits the number without its point, of up to 18 digits
     * @param decimals how many of those follow the point, from 0 to 18
     * @param readings the row in which the reading is set
     * @return false, with the row as it was, if a scale gives a reading outside the sensor's type
     */
    public boolean calibrate(int sensor, long digits, int decimals, int[] readings) {
      requireCalibrated(sensor);
      if (digits <= -BEYOND_BOUNDS || digits >= BEYOND_BOUNDS || decimals < 0 || decimals > 18) {
        throw new IllegalArgumentException("a number has up to 18 digits, and 0 to 18 decimals");
      }
      long count = CONVERSIONS[sensor] == 3 ? -digits : digits;
      for (int place = decimals; place > DECIMALS[sensor]; place--) {
        count = java.lang.Math.floorDiv(count, 10L);
      }
      for (int place = decimals; place < DECIMALS[sensor]; place++) {
        count = 10 * java.lang.Math.max(-BEYOND_BOUNDS / 10, java.lang.Math.min(count, BEYOND_BOUNDS / 10));
      }
      return classify(sensor, count, readings);
    }

    /**
     * Does the same with a double. An infinity and a NaN count as missing.
     *
     * @param sensor the SENSOR constant of one that is calibrated
     * @param measured its number
     * @param readings the row in which the reading is set
     * @return false, with the row as it was, if the number is missing or gives no reading
     */
    public boolean calibrate(int sensor, double measured, int[] readings) {
      requireCalibrated(sensor);
      if (!java.lang.Double.isFinite(measured)) {
        forget(sensor);
        return false;
      }
      double number = CONVERSIONS[sensor] == 3 ? -measured : measured;
      double power = java.lang.Math.pow(10, DECIMALS[sensor]);
      long count = (long) java.lang.Math.max(-2e18, java.lang.Math.min(number * power, 2e18));
      // Rounds down as the decimal would that the double stands for, although 0.3 is a little less.
      count += (count + 1) / power <= number ? 1 : 0;
      count -= count / power > number ? 1 : 0;
      return classify(sensor, count, readings);
    }

    /**
     * Says that a sensor's number is missing, so that its next one meets no hysteresis.
     *
     * @param sensor the SENSOR constant of one that is calibrated
     */
    public void forget(int sensor) {
      requireCalibrated(sensor);
      reached[sensor] = 0;
    }

    /** Takes a number in the sensor's decimal places, rounded down. */
    private boolean classify(int sensor, long count, int[] readings) {
      int first = FIRST_BANDS[sensor];
      if (CONVERSIONS[sensor] == 1) {
        int highest = 0;
        for (int band = 1; first + band < FIRST_BANDS[sensor + 1]; band++) {
          if (count >= bandBound(2 * (first + band) + (band <= reached[sensor] ? 1 : 0))) {
            highest = band;
          }
        }
        reached[sensor] = highest;
        readings[sensor] = BAND_READINGS[first + highest];
        return true;
      }
      long start = bandBound(2 * first);
      if (count < start || count >= bandBound(2 * first + 2)) {
        return false;
      }
      readings[sensor] = BAND_READINGS[first] + (int) ((count - start) / bandBound(2 * first + 1));
      return true;
    }

    private static long bandBound(int place) {
      return «IF unit.conversions.hasBillions»BOUND_BILLIONS[place] * 1000000000L + «ENDIF»BOUNDS[place];
    }

    private static void requireCalibrated(int sensor) {
      if (sensor < 0 || sensor >= SENSORS || CONVERSIONS[sensor] == 0) {
        throw new IllegalArgumentException("no calibrated sensor has the number " + sensor);
      }
    }
  '''
}
