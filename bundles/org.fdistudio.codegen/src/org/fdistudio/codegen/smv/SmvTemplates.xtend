package org.fdistudio.codegen.smv

import java.util.Collection
import java.util.List
import java.util.Map
import org.fdistudio.codegen.diagnoser.Heading

import static extension org.fdistudio.codegen.smv.SmvNames.forSmv

/** The fixed parts of an SMV file. */
package class SmvTemplates {
  def static CharSequence head(Heading heading, List<String> sensors, int states) '''
    «FOR line : heading.lines + heading.hashes»
      -- «line.forSmv»
    «ENDFOR»

    -- 'observed' is true at an observation point. 'seen' is then the event, or none if it has no name.
    -- 'state' and the verdicts take in the observation at once, not a step later.
    MODULE diagnoser«arguments(sensors)»
    VAR
      state : 0..«states»;
    DEFINE
      trap := «states»;
      unexpected := state = trap;

      -- The observations that some run produces.
  '''

  def private static CharSequence arguments(Collection<String> sensors) {
    '''(observed, seen«FOR sensor : sensors», «sensor»«ENDFOR»)'''
  }

  def static CharSequence freeInputs(Map<String, String> types, List<String> sensors) '''

    -- The diagnoser on any sequence of observations. Where a wide sensor is a set of numbers,
    -- these are the readings that it expects, and one that stands for every other.
    MODULE main
    VAR
      observed : boolean;
      «FOR input : types.entrySet»
        «input.key» : «input.value»;
      «ENDFOR»
      fdi : diagnoser«arguments(sensors)»;
  '''

  def static CharSequence deadlock(String anyEnabled) '''

    -- A deadlock, and only a deadlock, has a hidden step with no event that changes nothing.
    DEFINE deadlocked := !«anyEnabled»;
    TRANS (next(event) = none) -> deadlocked;
  '''

  def static CharSequence deadEnds() '''

    -- A state from which these allow no step is a dead end, and is on no run.
    DEFINE deadlocked := FALSE;
  '''

  def static CharSequence observer(String seenEvents, Map<String, String> readings, boolean powerOn,
    String observes) '''

    -- What the diagnoser sees.
    DEFINE seen := case event in «seenEvents» : event; TRUE : none; esac;
    «FOR reading : readings.entrySet»
      DEFINE «reading.key» := «reading.value»;
    «ENDFOR»
    VAR observed : boolean;
    INIT observed = «IF powerOn»TRUE«ELSE»FALSE«ENDIF»;
    TRANS next(observed) = «observes»;
    VAR fdi : diagnoser«arguments(readings.keySet)»;
  '''

  def static CharSequence history(String name, String type, String initial, String next) {
    '''VAR «name» : «type»; ASSIGN init(«name») := «initial»; next(«name») := «next»;'''
  }

  def static CharSequence requirements(List<String> declarations, String premise, List<SmvClaims.Claim> claims) '''

    -- Definitions, and the history variables of the past operators.
    «FOR declaration : declarations»
      «declaration»
    «ENDFOR»

    -- The requirements«IF !premise.empty», each under the assumptions«ENDIF».
    -- Maximality and the completeness of a trace alarm speak of knowledge, which LTL cannot.
    «FOR claim : claims»

      -- «claim.meaning.forSmv»
      «IF premise.empty»
        LTLSPEC NAME «claim.name» := «claim.formula»;
      «ELSE»
        LTLSPEC NAME «claim.name» := «premise»
          -> («claim.formula»);
      «ENDIF»
    «ENDFOR»
  '''
}
