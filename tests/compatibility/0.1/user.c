/* A program written against the header that release 0.1 generates as pump.h. It exits with 0. */
#include "pump.h"

static pump_instance diagnoser;

static pump_observation seen(int32_t event, int32_t pressure, int32_t flow) {
  pump_observation observation;
  observation.event = event;
  observation.readings[PUMP_SENSOR_PRESSURE] = pressure;
  observation.readings[PUMP_SENSOR_FLOW] = flow;
  return observation;
}

int main(void) {
  const pump_observation opened = seen(PUMP_EVENT_OPEN_VALVE, PUMP_VALUE_PRESSURE_NOPRESSURE, 0);
  const pump_observation sampled = seen(PUMP_NO_EVENT, PUMP_VALUE_PRESSURE_NOPRESSURE, 0);
  const pump_observation blocked = seen(PUMP_EVENT_START_PUMP, PUMP_VALUE_PRESSURE_POSITIVEPRESSURE, 0);
  int wrong = sizeof PUMP_MODEL_HASH != 65 || PUMP_ALARMS != 5 || PUMP_SENSORS != 2;

  pump_reset(&diagnoser);
  wrong |= pump_step(&diagnoser, &opened) != PUMP_OK;
  wrong |= pump_sample(&diagnoser, &sampled) != PUMP_OK;
  wrong |= pump_alarm(&diagnoser, PUMP_ALARM_STUCKCLOSED) != PUMP_UNKNOWN;
  wrong |= pump_step(&diagnoser, &blocked) != PUMP_OK;
  wrong |= pump_alarm(&diagnoser, PUMP_ALARM_STUCKCLOSED) != PUMP_YES;
  wrong |= pump_alarm(&diagnoser, PUMP_ALARM_PUMPOFF) != PUMP_NO;
  wrong |= pump_step(&diagnoser, &opened) != PUMP_UNEXPECTED;
  wrong |= pump_alarm(&diagnoser, PUMP_ALARM_STUCKCLOSED) != PUMP_YES;
  wrong |= pump_step(0, &opened) != PUMP_INVALID;
  pump_reset(&diagnoser);
  wrong |= pump_step(&diagnoser, &opened) != PUMP_OK;
  return wrong;
}
