/* A program written against the header that release 0.2 generates as bath.h from recovery.aslk,
 * with --resync, as a table or as a tracker. It exits with 0. */
#include "bath.h"

static bath_instance diagnoser;
static bath_calibration memory;
static bath_observation row;
static int wrong;

static const bath_observation *seen(int32_t event, double degrees, int64_t tenths, int32_t flow) {
  row.event = event;
  row.readings[BATH_SENSOR_FLOW_OUT] = flow;
  wrong |= bath_calibrate(&memory, BATH_SENSOR_BAND, degrees, &row) != BATH_OK;
  wrong |= bath_fixed_calibrate(&memory, BATH_SENSOR_SELECTED, tenths, 1, &row) != BATH_OK;
  return &row;
}

int main(void) {
  wrong = BATH_ALARMS != 3 || BATH_RULES != 1 || BATH_RESTARTED != 4 || BATH_LOST != 5;

  bath_reset(&diagnoser);
  wrong |= bath_sample(&diagnoser, seen(BATH_EVENT_TICK, 20.0, 15, 1)) != BATH_OK;
  wrong |= bath_pending(&diagnoser, BATH_RULE_SPARE) != BATH_NO_EVENT;
  wrong |= bath_sample(&diagnoser, seen(BATH_NO_EVENT, 20.0, 15, 0)) != BATH_OK;
  wrong |= bath_alarm(&diagnoser, BATH_ALARM_STUCK_1) != BATH_YES;
  wrong |= bath_pending(&diagnoser, BATH_RULE_SPARE) != BATH_EVENT_SWAP;
  wrong |= bath_ticks_left(&diagnoser, BATH_RULE_SPARE) != 1;
  wrong |= bath_step(&diagnoser, seen(BATH_EVENT_TICK, 41.0, 15, 0)) != BATH_OK;
  wrong |= bath_ticks_left(&diagnoser, BATH_RULE_SPARE) != 0;
  wrong |= bath_step(&diagnoser, seen(BATH_EVENT_SWAP, 40.2, 40, 1)) != BATH_OK;
  wrong |= row.readings[BATH_SENSOR_BAND] != BATH_VALUE_BAND_HIGH;
  wrong |= bath_pending(&diagnoser, BATH_RULE_SPARE) != BATH_NO_EVENT;

  bath_forget(&memory, BATH_SENSOR_BAND);
  wrong |= bath_lose(&diagnoser) != BATH_LOST;
  wrong |= bath_alarm(&diagnoser, BATH_ALARM_NOFLOW) != BATH_UNKNOWN;
  wrong |= bath_sample(&diagnoser, seen(BATH_EVENT_TICK, 40.2, 40, 1)) != BATH_RESTARTED;
  wrong |= row.readings[BATH_SENSOR_BAND] != BATH_VALUE_BAND_LOW;
  wrong |= bath_restart(&diagnoser, seen(BATH_NO_EVENT, 20.0, 15, 0)) != BATH_RESTARTED;
  wrong |= bath_pending(&diagnoser, BATH_RULE_SPARE) != BATH_EVENT_SWAP;
  return wrong;
}
