/**
 * A program written against the class that release 0.2 generates as Bath.java from recovery.aslk,
 * with --resync, as a table or as a tracker. It exits with 0.
 */
public final class User {
  private static final Bath DIAGNOSER = new Bath();
  private static final int[] READINGS = new int[Bath.SENSORS];

  private User() {}

  public static void main(String[] arguments) {
    DIAGNOSER.reset();
    expect(DIAGNOSER.sample(Bath.NO_EVENT, seen(20.0, 15, 0)) == Bath.Status.OK);
    expect(DIAGNOSER.verdict(Bath.ALARM_STUCK_1) == Bath.Verdict.YES);
    expect(DIAGNOSER.pending(Bath.RULE_SPARE) == Bath.EVENT_SWAP);
    expect(DIAGNOSER.ticksLeft(Bath.RULE_SPARE) == 1);
    expect(DIAGNOSER.step(Bath.EVENT_SWAP, seen(20.0, 40, 1)) == Bath.Status.OK);
    expect(DIAGNOSER.pending(Bath.RULE_SPARE) == Bath.NO_EVENT);

    DIAGNOSER.forget(Bath.SENSOR_BAND);
    DIAGNOSER.lose();
    expect(DIAGNOSER.lastVerdict(Bath.ALARM_NOFLOW) == Bath.Verdict.UNKNOWN);
    expect(DIAGNOSER.restart(seen(41.0, 15, 0)) == Bath.Status.RESTARTED);
    expect(READINGS[Bath.SENSOR_BAND] == Bath.VALUE_BAND_HIGH);
    expect(DIAGNOSER.verdict(Bath.ALARM_NOFLOW) == Bath.Verdict.YES);
  }

  private static int[] seen(double degrees, long tenths, int flow) {
    READINGS[Bath.SENSOR_FLOW_OUT] = flow;
    expect(DIAGNOSER.calibrate(Bath.SENSOR_BAND, degrees, READINGS));
    expect(DIAGNOSER.calibrate(Bath.SENSOR_SELECTED, tenths, 1, READINGS));
    return READINGS;
  }

  private static void expect(boolean holds) {
    if (!holds) {
      throw new AssertionError();
    }
  }
}
