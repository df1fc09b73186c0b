package org.fdistudio.report

import org.fdistudio.model.Plant
import org.fdistudio.words.FaultTable
import org.fdistudio.words.OpenPart
import org.fdistudio.words.Phrases
import org.fdistudio.words.SummaryWords
import org.fdistudio.words.VerdictWords

import static org.fdistudio.report.Markup.figure
import static org.fdistudio.report.Markup.table

import static extension org.fdistudio.report.Markup.html

/** The plant, what its sensors tell apart, and the diagnoser. */
package class DesignSections {
  static val int MOST_SENSOR_SETS = 30

  val Review review
  val ReportText text
  val Plant plant

  package new(Review review, ReportText text) {
    this.review = review
    this.text = text
    this.plant = review.problem.plant
  }

  package def CharSequence thePlant() '''
    <dl>
    «FOR fact : text.facts.entrySet»
      <dt>«fact.key»</dt><dd>«fact.value.html»</dd>
    «ENDFOR»
    </dl>
    «IF plant.instances.size > 1»
      «figure(text.blockDiagram, "The block diagram: what reads what.", "the blocks")»
    «ENDIF»
    «figure(text.plantPicture, "The instances. A transition that stays in its state is listed inside it.", "the instances")»
    «IF text.sharesEvents»
      «figure(text.sharedEvents, "The events that instances share.", "the shared events")»
    «ENDIF»
  '''

  package def CharSequence isolation() '''
    «val lines = review.design.faults.get.lines»
    «IF plant.faults.empty»
      <p>The plant declares no faults.</p>
    «ELSEIF lines.empty»
      <p>The chosen alarms name no fault.</p>
    «ELSE»
      «table((#[FaultTable.HEADINGS] + lines.map[cells]).toList)»
      <p class="aside">A fault is <i>detected</i> once the diagnoser knows that some fault has occurred, and <i>isolated</i>
      once it knows that this one has.</p>
      «IF lines.size < plant.faults.size»
        <p class="aside">The table has only the faults that the chosen alarms name.</p>
      «ENDIF»
    «ENDIF»
  '''

  package def CharSequence sensors() '''
    «IF review.design.sensors.present»
      «val sets = review.design.sensors.get»
      <p>«SummaryWords.of(sets).html».</p>
      «IF !sets.minimal.empty»
        <ol>
        «FOR set : sets.cheapestFirst.take(MOST_SENSOR_SETS)»
          <li><code>{«sets.minimal.get(set).join(", ").html»}</code>«sets.costs.map[", cost " + get(set)].orElse("")»</li>
        «ENDFOR»
        </ol>
        <p class="aside">Each set is enough for the alarms that ask for <i>system</i>, and no part of it is.
        «IF !review.problem.safety.rules.empty»The sets ignore what the recovery rules read and command.«ENDIF»
        «IF sets.minimal.size > MOST_SENSOR_SETS»These are the first «MOST_SENSOR_SETS»; see 'fdi sensors'.«ENDIF»</p>
      «ENDIF»
    «ENDIF»
  '''

  package def CharSequence diagnoser() '''
    «IF review.design.diagnoser.present»
      <p>The minimal diagnoser has «VerdictWords.size(review.design.diagnoser.get)».
      «IF !text.relaxed.empty»
        It treats «Phrases.list(text.relaxed).html» as <i>trace</i>, since no diagnoser can do what was asked.
      «ENDIF»
      </p>
      «text.diagnoserPicture.map[figure(it, "An observation with no arrow is unexpected.")].orElse("")»
    «ELSE»
      <p class="notice"><b>This report has no diagnoser.</b> «review.leftOut.get(OpenPart.DIAGNOSER).html»</p>
    «ENDIF»
  '''
}
