package org.fdistudio.codegen.c

import org.fdistudio.codegen.code.CodeUnit

import static extension org.fdistudio.codegen.c.CText.comment

/** The functions that turn measured numbers into readings. All but one work in whole numbers. */
package class CalibrationInC {
  def static CharSequence declarations(CodeUnit unit) '''
    «val p = unit.name»
    «FOR line : unit.conversions.lines»
      «("calibrate " + line).comment»
    «ENDFOR»

    /* What hysteresis remembers. The caller owns it, and starts it with all zeros. */
    typedef struct {
      uint32_t reached[«unit.macro»_SENSORS]; /* the thresholds that each sensor's last number reached */
    } «p»_calibration;

    /*
     * Sets a sensor's reading in a row from its measured number, which is digits / 10^decimals:
     * 11450 and 3 are 11.45. It is exact, and takes up to 18 digits and 0 to 18 decimals.
     * Returns INVALID, and leaves the row as it was, if the sensor is not calibrated or its scale
     * gives a reading outside its type.
     */
    «p»_status «p»_fixed_calibrate(
      «p»_calibration *memory, int32_t sensor, int64_t digits, int32_t decimals, «p»_observation *row);

    #ifndef «unit.macro»_NO_FLOAT
    /* Does the same with a double. An infinity and a NaN are INVALID, and count as missing. */
    «p»_status «p»_calibrate(
      «p»_calibration *memory, int32_t sensor, double measured, «p»_observation *row);
    #endif

    /* Says that a sensor's number is missing, so that its next one meets no hysteresis. */
    void «p»_forget(«p»_calibration *memory, int32_t sensor);
  '''

  def static CharSequence functions(CodeUnit unit) '''
    «classifying(unit)»

    «fixed(unit)»

    #ifndef «unit.macro»_NO_FLOAT
    «floating(unit)»
    #endif
  '''

  def private static CharSequence classifying(CodeUnit unit) '''
    «val p = unit.name»
    «val m = unit.macro»
    /* Every bound lies between this and its negative. */
    static const int64_t BEYOND_BOUNDS = 1000000000000000000LL;

    static int64_t band_bound(uint32_t place)
    {
      return «IF unit.conversions.hasBillions»((int64_t)BOUND_BILLIONS[place] * 1000000000LL) + «ENDIF»(int64_t)BOUNDS[place];
    }

    static bool is_calibrated(int32_t sensor)
    {
      return (sensor >= 0) && (sensor < «unit.signature.sensors.size») && (CONVERSIONS[sensor] != 0U);
    }

    /* Takes a number in the sensor's decimal places, rounded down. */
    static «p»_status classify(
      «p»_calibration *memory, int32_t sensor, int64_t count, «p»_observation *row)
    {
      const uint32_t first = (uint32_t)FIRST_BANDS[sensor];
      «p»_status status = «m»_OK;
      if (CONVERSIONS[sensor] == 1U) {
        const uint32_t bands = (uint32_t)FIRST_BANDS[sensor + 1] - first;
        uint32_t reached = 0U;
        for (uint32_t band = 1U; band < bands; band++) {
          uint32_t place = 2U * (first + band);
          if (band <= memory->reached[sensor]) {
            place++;
          }
          if (count >= band_bound(place)) {
            reached = band;
          }
        }
        memory->reached[sensor] = reached;
        row->readings[sensor] = (int32_t)BAND_READINGS[first + reached];
      } else {
        const int64_t start = band_bound(2U * first);
        const int64_t end = band_bound((2U * first) + 2U);
        if ((count >= start) && (count < end)) {
          const int64_t steps = (count - start) / band_bound((2U * first) + 1U);
          row->readings[sensor] = (int32_t)BAND_READINGS[first] + (int32_t)steps;
        } else {
          status = «m»_INVALID;
        }
      }
      return status;
    }

    void «p»_forget(«p»_calibration *memory, int32_t sensor)
    {
      if ((memory != NULL) && is_calibrated(sensor)) {
        memory->reached[sensor] = 0U;
      }
    }
  '''

  def private static CharSequence fixed(CodeUnit unit) '''
    «val p = unit.name»
    «p»_status «p»_fixed_calibrate(
      «p»_calibration *memory, int32_t sensor, int64_t digits, int32_t decimals, «p»_observation *row)
    {
      const bool fits = (digits > -BEYOND_BOUNDS) && (digits < BEYOND_BOUNDS) && (decimals >= 0) && (decimals <= 18);
      «p»_status status = «unit.macro»_INVALID;
      if (fits && (memory != NULL) && (row != NULL) && is_calibrated(sensor)) {
        const int32_t wanted = (int32_t)DECIMALS[sensor];
        int64_t count = (CONVERSIONS[sensor] == 3U) ? -digits : digits;
        for (int32_t place = decimals; place > wanted; place--) {
          count = (count < 0) ? ((count - 9) / 10) : (count / 10);
        }
        for (int32_t place = decimals; place < wanted; place++) {
          if ((count > -(BEYOND_BOUNDS / 10)) && (count < (BEYOND_BOUNDS / 10))) {
            count *= 10;
          } else {
            count = (count < 0) ? -BEYOND_BOUNDS : BEYOND_BOUNDS;
          }
        }
        status = classify(memory, sensor, count, row);
      }
      return status;
    }
  '''

  def private static CharSequence floating(CodeUnit unit) '''
    «val p = unit.name»
    /* Returns the double that is nearest to a decimal. The assignment drops any excess precision. */
    static double nearest_double(int64_t count, double power)
    {
      const volatile double nearest = (double)count / power;
      return nearest;
    }

    /* Rounds down as the decimal would that a double stands for, although 0.3 is a little less. */
    static int64_t count_of_double(double number, uint32_t decimals)
    {
      double power = 1.0;
      int64_t count = (number < 0.0) ? -BEYOND_BOUNDS : BEYOND_BOUNDS;
      for (uint32_t place = 0U; place < decimals; place++) {
        power *= 10.0;
      }
      if ((number > (-2.0e18 / power)) && (number < (2.0e18 / power))) {
        const double scaled = number * power;
        count = (int64_t)scaled;
        if (nearest_double(count + 1, power) <= number) {
          count++;
        }
        if (nearest_double(count, power) > number) {
          count--;
        }
      }
      return count;
    }

    «p»_status «p»_calibrate(
      «p»_calibration *memory, int32_t sensor, double measured, «p»_observation *row)
    {
      «p»_status status = «unit.macro»_INVALID;
      if ((memory != NULL) && (row != NULL) && is_calibrated(sensor)) {
        if ((measured >= -DBL_MAX) && (measured <= DBL_MAX)) {
          const double number = (CONVERSIONS[sensor] == 3U) ? -measured : measured;
          status = classify(memory, sensor, count_of_double(number, (uint32_t)DECIMALS[sensor]), row);
        } else {
          «p»_forget(memory, sensor);
        }
      }
      return status;
    }
  '''
}
