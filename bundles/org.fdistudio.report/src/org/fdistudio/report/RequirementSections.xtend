package org.fdistudio.report

import org.fdistudio.model.ExprPrinter
import org.fdistudio.model.Plant
import org.fdistudio.model.Requirements
import org.fdistudio.model.result.Outcome
import org.fdistudio.model.result.Remedies
import org.fdistudio.words.Grade
import org.fdistudio.words.RemedyWords
import org.fdistudio.words.VerdictWords

import static extension org.fdistudio.report.Markup.figure
import static extension org.fdistudio.report.Markup.html

/** The alarms, with all that their verdicts rest on. */
package class RequirementSections {
  val Review review
  val ReportText text
  val Plant plant

  package new(Review review, ReportText text) {
    this.review = review
    this.text = text
    this.plant = review.problem.plant
  }

  package def CharSequence overview() '''
    «IF review.outcomes.empty»
      <p>There are no alarms.</p>
    «ELSE»
      <table>
      <thead><tr><th>Alarm</th><th>Asked</th><th>Found</th><th>Worst delay</th><th>Result</th></tr></thead>
      <tbody>
      «FOR index : 0 ..< review.outcomes.size»
        «val outcome = review.outcomes.get(index)»
        <tr>
        <td><a«IF review.wants(Section.EVIDENCE)» href="#alarm-«index»"«ENDIF»>«outcome.alarm.name.html»</a>«description(outcome)»</td>
        <td class="word">«VerdictWords.asked(outcome.alarm)»</td>
        <td>«VerdictWords.found(review.observer, outcome).html»</td>
        <td class="word">«text.worstDelay(outcome).html»</td>
        <td>«badge(outcome)»</td>
        </tr>
      «ENDFOR»
      </tbody>
      </table>
      <p class="aside">An alarm that asks for <i>system</i> must report every occurrence of its condition; one that asks for
      <i>trace</i>, those that the observations give away. It is <i>realizable</i> if some diagnoser can do that, and
      <i>idle</i> if it passes only because no occurrence can happen or be reported. A <i>step</i> is any one event of the plant.</p>
    «ENDIF»
  '''

  private def CharSequence description(Outcome outcome) {
    '''<div>«outcome.alarm.description.html»</div>'''
  }

  package def CharSequence assumptions() '''
    «IF review.problem.assumptions.empty»
      <p>None: the verdicts hold for every run of the plant.</p>
    «ELSE»
      <p>The verdicts hold only for the runs that satisfy these.</p>
      <ul>
      «FOR assumption : review.problem.assumptions»
        <li><code>«RemedyWords.line(plant, assumption).html»</code> <span class="aside">«text.place(assumption.source).html»</span></li>
      «ENDFOR»
      </ul>
    «ENDIF»
  '''

  package def CharSequence definitions() '''
    «val named = Definitions.usedBy(review.problem)»
    «IF !named.empty»
      <table>
      <thead><tr><th>Name</th><th>Stands for</th><th>Declared at</th></tr></thead>
      <tbody>
      «FOR definition : named.take(Definitions.MOST)»
        <tr><td><code>«definition.name.toString.html»</code></td>
          <td><code>«new ExprPrinter(plant).print(definition.body).html»</code></td>
          <td class="aside word">«text.place(definition.source).html»</td></tr>
      «ENDFOR»
      </tbody>
      </table>
      <p class="aside">These are the names that the specification's lines use, directly or through each other.
      «IF named.size > Definitions.MOST»Another «named.size - Definitions.MOST» are not listed.«ENDIF»</p>
    «ENDIF»
  '''

  package def CharSequence evidence() '''
    «FOR index : 0 ..< review.outcomes.size»
      «details(index, review.outcomes.get(index))»
    «ENDFOR»
  '''

  private def CharSequence details(int index, Outcome outcome) '''
    <section id="alarm-«index»">
    <div class="together">
    <h3>«outcome.alarm.name.html» «badge(outcome)»</h3>
    «IF !outcome.alarm.description.empty»
      <p class="description">«outcome.alarm.description.html»</p>
    «ENDIF»
    <dl>
    <dt>Pattern</dt><dd><code>«text.pattern(outcome.alarm).html»</code>
      <span class="aside">«text.place(outcome.alarm.source).html»</span></dd>
    <dt>Meaning</dt><dd>«Requirements.inWords(review.problem, outcome.alarm).html»</dd>
    <dt>Found</dt><dd>«VerdictWords.found(review.observer, outcome).html»</dd>
    «val evidence = text.evidence(outcome)»
    «IF !evidence.empty»
      <dt>Why</dt><dd>«FOR sentence : evidence SEPARATOR " "»«sentence.html»«ENDFOR»</dd>
    «ENDIF»
    </dl>
    </div>
    «FOR pair : text.pairs(outcome)»
      «pair.figure("")»
    «ENDFOR»
    «FOR found : text.remedies(outcome.alarm)»
      «remedies(found)»
    «ENDFOR»
    </section>
  '''

  private def CharSequence remedies(Remedies remedies) '''
    <div class="remedies together">
    <h4>Remedies, each checked</h4>
    <ul>
    «FOR remedy : remedies.found»
      <li><code>«RemedyWords.text(plant, remedies.alarm, remedy).html»</code><br/>
        «RemedyWords.effect(review.problem, remedies.alarm, remedy).html»</li>
    «ENDFOR»
    </ul>
    «IF RemedyWords.note(remedies).present»
      <p class="aside">«RemedyWords.note(remedies).get.html»</p>
    «ENDIF»
    </div>
  '''

  private def CharSequence badge(Outcome outcome) {
    Markup.badge(Grade.of(outcome), VerdictWords.result(outcome))
  }
}
