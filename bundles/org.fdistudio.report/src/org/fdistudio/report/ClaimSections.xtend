package org.fdistudio.report

import java.util.Optional
import org.fdistudio.model.Alarm
import org.fdistudio.model.Problem
import org.fdistudio.model.result.Verification
import org.fdistudio.words.FindingWords
import org.fdistudio.words.Grade
import org.fdistudio.words.SummaryWords

import static org.fdistudio.report.Markup.badge

import static extension org.fdistudio.report.Markup.html

/** What the specification claims of the synthesized diagnoser, and how a given one meets it. */
package class ClaimSections {
  val Review review
  val ReportText text
  val Problem problem

  package new(Review review, ReportText text) {
    this.review = review
    this.text = text
    this.problem = review.problem
  }

  package def CharSequence claims() '''
    «IF review.safety.validation.present»
      «val found = review.safety.validation.get»
      «new ClaimTable(text, found.observer, Optional.empty).claims(Claim.of(problem, found))»
      «IF !problem.properties.empty && !problem.safety.rules.empty»
        <p class="aside">The properties are asked of the closed loop, in which the recovery rules are obeyed.</p>
      «ENDIF»
    «ENDIF»
  '''

  package def CharSequence verification() '''
    «IF review.design.given.present»
      «val diagnoser = review.design.given.get.diagnoser»
      «val found = review.design.given.get.found»
      «val table = new ClaimTable(text, review.observer, Optional.of(diagnoser))»
      <p>«SummaryWords.of(problem, diagnoser, found).html». <span class="aside">«text.place(diagnoser.source).html»</span></p>
      «IF found.nondeterminism.present»
        «val why = found.nondeterminism.get»
        <p class="notice">«SummaryWords.nondeterministic(diagnoser).html»: «why.message.html»
        <span class="aside">«text.place(why.source).html»</span></p>
      «ELSE»
        «alarms(found, table)»
        «table.claims(Claim.properties(problem, found.properties))»
        «table.prevention(problem, found.prevention)»
      «ENDIF»
    «ENDIF»
  '''

  private def CharSequence alarms(Verification found, ClaimTable table) '''
    <table>
    <thead><tr><th>Alarm</th>«FOR claim : FindingWords.Claim.values»<th>«claim.word.toFirstUpper»</th>«ENDFOR»</tr></thead>
    <tbody>
    «FOR alarm : problem.alarms»
      <tr><td><b>«alarm.name.html»</b></td>«FOR claim : FindingWords.Claim.values»<td>«cell(found, alarm, claim)»</td>«ENDFOR»</tr>
    «ENDFOR»
    </tbody>
    </table>
    <p class="aside">An alarm is <i>correct</i> if it is never raised without cause, <i>complete</i> if it reports every occurrence
    that it owes in time, and <i>maximal</i> if it is raised whenever its condition is known.</p>
    «FOR result : found.alarms»
      «FOR claim : FindingWords.Claim.values.filter[isAskedOf(result.alarm)]»
        «table.failure(claim.failure(result.alarm), claim.of(result))»
      «ENDFOR»
    «ENDFOR»
  '''

  private def CharSequence cell(Verification found, Alarm asked, FindingWords.Claim claim) {
    val result = found.alarms.findFirst[alarm.name == asked.name]
    if (result === null) {
      badge(Grade.UNDECIDED, "undecided")
    } else if (claim.of(result).holds || claim.isAskedOf(asked)) {
      badge(Grade.of(claim.of(result).holds), claim.answer(result))
    } else {
      claim.answer(result)
    }
  }
}
