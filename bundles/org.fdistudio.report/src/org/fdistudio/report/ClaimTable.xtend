package org.fdistudio.report

import org.fdistudio.model.Problem
import org.fdistudio.model.result.Prevention
import org.fdistudio.words.RecoveryWords
import java.util.List
import java.util.Optional
import org.fdistudio.model.DiagnoserProgram
import org.fdistudio.model.result.Finding
import org.fdistudio.model.run.Observer

import static org.fdistudio.report.Markup.badge
import static org.fdistudio.report.Markup.figure

import static extension org.fdistudio.report.Markup.html

/** Claims with their results, and below them the run of each that fails. */
package class ClaimTable {
  val ReportText text
  val Observer observer
  val Optional<DiagnoserProgram> diagnoser

  /** Takes what reads the runs, and the diagnoser that they are runs of, if one was given. */
  package new(ReportText text, Observer observer, Optional<DiagnoserProgram> diagnoser) {
    this.text = text
    this.observer = observer
    this.diagnoser = diagnoser
  }

  package def CharSequence claims(List<Claim> claims) {
    rows(claims, "Claim", "holds", "fails")
  }

  /** Returns the feared events, or else that the rules block. */
  package def CharSequence prevention(Problem problem, Prevention found) '''
    «IF found.blocked»
      <p class="notice"><b>«RecoveryWords.summary(problem.safety, found).get.toFirstUpper».</b> «RecoveryWords.STRANDED_NOTE»</p>
      «failure(RecoveryWords.STRANDED, found.unblocked.get)»
    «ELSE»
      «rows(Claim.feared(problem, found), "Feared event", "prevented", "not prevented")»
      «IF found.unblocked.present»
        <p class="aside">This is the <i>closed loop</i>: the runs that meet the assumptions and obey the rules. It is proved that
        «RecoveryWords.UNBLOCKED», so nothing here holds only for want of a run.</p>
      «ENDIF»
    «ENDIF»
  '''

  private def CharSequence rows(List<Claim> claims, String heading, String good, String bad) '''
    «IF !claims.empty»
      <table>
      <thead><tr><th>«heading»</th><th>Formula</th><th>Declared at</th><th>Result</th></tr></thead>
      <tbody>
      «FOR claim : claims»
        <tr><td><b>«claim.title.html»</b><div>«claim.description.html»</div></td><td><code>«claim.text.html»</code></td>
          <td class="aside word">«text.place(claim.source).html»</td>
          <td>«badge(claim.grade, claim.finding.map[if (holds) good else bad].orElse("undecided"))»</td></tr>
      «ENDFOR»
      </tbody>
      </table>
      «FOR claim : claims.filter[finding.present]»
        «failure(claim.failure, claim.finding.get)»
      «ENDFOR»
    «ENDIF»
  '''

  /** Returns why something fails, or nothing if it holds. */
  package def CharSequence failure(String sentence, Finding finding) '''
    «IF !finding.holds»
      <p class="lead">«sentence.html». «finding.note.html»</p>
      «finding.counterexample.flatMap[text.counterexample(observer, it, diagnoser)].map[figure(it, "")].orElse("")»
    «ENDIF»
  '''
}
