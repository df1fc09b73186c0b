package org.fdistudio.codegen.program

import org.fdistudio.codegen.code.CodeUnit
import org.fdistudio.codegen.compute.Computation

/** The text of a hand-written diagnoser's core, around its compiled transitions. */
package class ProgramTemplates {
  def static CharSequence fieldsInC(int variables, Computation program) '''
    «program.wordInC» v[«program.size»]; /* first its variables, of which there are «variables»; the source names each */
  '''

  def static CharSequence coreInC(CodeUnit unit, int variables, int firstEvent, Computation program) '''
    «val p = unit.name»
    «val m = unit.macro»
    «val word = program.wordInC»
    static const uint32_t VARIABLES = «variables»U;
    static const uint32_t SENSORS = «unit.signature.sensors.size»U;

    «program.inC»

    static bool in_range(«word» value, uint32_t slot)
    {
      return (value >= («word»)LEAST[slot]) && (value <= («word»)GREATEST[slot]);
    }

    static void start_core(«p»_instance *self)
    {
      for (uint32_t slot = 0U; slot < VARIABLES; slot++) {
        self->v[slot] = («word»)INITIAL[slot];
      }
      judge(self->v);
    }

    static bool core_is_sound(const «p»_instance *self)
    {
      bool sound = true;
      for (uint32_t slot = 0U; slot < VARIABLES; slot++) {
        if (!in_range(self->v[slot], slot)) {
          sound = false;
        }
      }
      return sound;
    }

    static «p»_status step_core(«p»_instance *self, const «p»_observation *observation)
    {
      bool exists = (observation->event >= «firstEvent») && (observation->event <= «unit.signature.events.size»);
      for (uint32_t i = 0U; i < SENSORS; i++) {
        self->v[VARIABLES + i] = observation->readings[i];
        if (!in_range(observation->readings[i], VARIABLES + i)) {
          exists = false;
        }
      }
      if (exists) {
        self->v[Step_event] = observation->event;
        react(self->v);
        judge(self->v);
      }
      return exists ? «m»_OK : «m»_UNEXPECTED;
    }

    static «p»_verdict verdict_of_core(const «p»_instance *self, uint32_t alarm)
    {
      const «word» code = self->v[VARIABLES + SENSORS + alarm];
      «p»_verdict verdict = «m»_UNKNOWN;
      if (code != 0) {
        verdict = (code == 1) ? «m»_YES : «m»_NO;
      }
      return verdict;
    }
  '''

  def static CharSequence coreInJava(CodeUnit unit, int variables, int firstEvent, Computation program) '''
    private static final Verdict[] CODES = Verdict.values();
    private static final int VARIABLES = «variables»;

    private final long[] v = new long[«program.size»];

    private void coreStart() {
      for (int slot = 0; slot < VARIABLES; slot++) {
        v[slot] = INITIAL[slot];
      }
      judge(v);
    }

    private Status coreStep(int event, int[] readings) {
      if (event < «firstEvent» || event > «unit.signature.events.size») {
        return Status.UNEXPECTED;
      }
      for (int i = 0; i < SENSORS; i++) {
        if (readings[i] < LEAST[VARIABLES + i] || readings[i] > GREATEST[VARIABLES + i]) {
          return Status.UNEXPECTED;
        }
        v[VARIABLES + i] = readings[i];
      }
      v[Step_event] = event;
      react(v);
      judge(v);
      return Status.OK;
    }

    private Verdict coreVerdict(int alarm) {
      return CODES[(int) v[VARIABLES + SENSORS + alarm]];
    }

    «program.inJava»
  '''
}
