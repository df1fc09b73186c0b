package org.fdistudio.codegen.java

import org.fdistudio.codegen.code.CodeUnit

/** The recovery rules beside any core, as the C has them. */
package class RecoveryInJava {
  def static CharSequence members(CodeUnit unit) '''
    «val rules = unit.rules»
    /** 0 for an idle rule, or the place of its pending command, from 1. */
    private final int[] ruleStages = new int[RULES];

    /** How long that has waited. */
    private final int[] ruleTicks = new int[RULES];

    /** Whether the rule's condition held at the last observation. */
    private final boolean[] ruleHeld = new boolean[RULES];

    private final long[] ruleValues = new long[«rules.computation.size»];

    /**
     * Returns the event that a recovery rule wants commanded. It stays pending until a step has that
     * event. Give such a command only while it is pending.
     *
     * @param rule one of the RULE constants
     * @return one of the EVENT constants, or NO_EVENT while the rule is idle
     */
    public int pending(int rule) {
      if (rule < 0 || rule >= RULES) {
        throw new IllegalArgumentException("no rule has the number " + rule);
      }
      return ruleStages[rule] == 0 ? NO_EVENT : COMMANDS[FIRST_COMMANDS[rule] + ruleStages[rule] - 1];
    }

    /**
     * Returns how many more steps of the rule's clock may pass before its pending command.
     *
     * @param rule one of the RULE constants
     * @return 0 if the command is due as soon as the plant can take it, and for an idle rule
     */
    public int ticksLeft(int rule) {
      return pending(rule) == NO_EVENT ? 0 : COMMAND_TICKS[rule] - ruleTicks[rule];
    }

    private void startRules() {
      java.util.Arrays.fill(ruleStages, 0);
      java.util.Arrays.fill(ruleTicks, 0);
      java.util.Arrays.fill(ruleHeld, false);
    }

    /** One event serves every rule that waits for it. */
    private void advanceRules(int event) {
      for (int rule = 0; rule < RULES; rule++) {
        if (event != NO_EVENT && event == pending(rule)) {
          ruleStages[rule] = (ruleStages[rule] + 1) % (FIRST_COMMANDS[rule + 1] - FIRST_COMMANDS[rule] + 1);
          ruleTicks[rule] = 0;
        } else if (event == COMMAND_CLOCKS[rule] && ticksLeft(rule) > 0) {
          ruleTicks[rule]++;
        }
      }
    }

    /** Triggers each idle rule whose condition has become true. Without a belief no alarm is raised. */
    private void triggerRules(int[] readings) {
      «FOR alarm : rules.alarms»
        ruleValues[«alarm.slot»] = status == Status.OK && coreVerdict(«alarm.index») == Verdict.YES ? 1 : 0;
      «ENDFOR»
      «FOR sensor : rules.sensors»
        if (readings[«sensor.index»] < «sensor.type.min» || readings[«sensor.index»] > «sensor.type.max») {
          return;
        }
        ruleValues[«sensor.slot»] = readings[«sensor.index»];
      «ENDFOR»
      rules_test(ruleValues);
      for (int rule = 0; rule < RULES; rule++) {
        if (ruleValues[rule] != 0 && !ruleHeld[rule] && ruleStages[rule] == 0) {
          ruleStages[rule] = 1;
        }
        ruleHeld[rule] = ruleValues[rule] != 0;
      }
    }

    «rules.computation.inJava»
  '''
}
