package org.fdistudio.report

import com.google.common.html.HtmlEscapers
import java.util.Optional
import org.fdistudio.diagram.Scene
import org.fdistudio.diagram.Svg
import org.fdistudio.model.Plant
import org.fdistudio.model.Requirements
import org.fdistudio.model.result.Outcome
import org.fdistudio.model.result.Remedies
import org.fdistudio.words.FaultTable
import org.fdistudio.words.Grade
import org.fdistudio.words.OpenPart
import org.fdistudio.words.Phrases
import org.fdistudio.words.RemedyWords
import org.fdistudio.words.VerdictWords

/** The markup of a report. Every text that a user can have written goes through {@code html}. */
package class ReportPage {
  /** A picture that would shrink too far on one sheet runs over several. */
  static val int TALL = 1500

  val Review review
  val ReportText text
  val String styleSheet
  val Plant plant

  package new(Review review, ReportText text, String styleSheet) {
    this.review = review
    this.text = text
    this.styleSheet = styleSheet
    this.plant = review.problem.plant
  }

  package def CharSequence page() '''
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8"/>
    <meta name="generator" content="«Phrases.GENERATED» «review.version.html»"/>
    <meta name="viewport" content="width=device-width, initial-scale=1"/>
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
    <title>«plant.name.html»: fault detection and identification review</title>
    <style>
    «styleSheet»
    </style>
    </head>
    <body>
    «opening»
    «requirements»
    «thePlant»
    «assumptions»
    <h2>Each requirement</h2>
    «FOR index : 0 ..< review.outcomes.size»
      «details(index, review.outcomes.get(index))»
    «ENDFOR»
    «isolation»
    «diagnoser»
    «warnings»
    «closing»
    </body>
    </html>
  '''

  private def CharSequence opening() '''
    <header>
    <p class="kicker">Fault detection and identification review</p>
    <h1>«plant.name.html»</h1>
    <p><code>«text.relative(review.problem.source.file).html»</code></p>
    </header>
    <ul class="summary">
    <li class="«text.tone(Grade.of(review.outcomes))»"><b>Requirements</b>«VerdictWords.summary(review.outcomes)»</li>
    «IF !review.faults.lines.empty»
      <li«IF !review.faults.undecided.empty» class="open"«ENDIF»><b>Faults</b>«review.faults.summary»</li>
    «ENDIF»
    «IF review.diagnoser.present»
      <li><b>Diagnoser</b>«VerdictWords.size(review.diagnoser.get)»</li>
    «ENDIF»
    <li«IF !review.warnings.empty» class="idle"«ENDIF»><b>Model</b>«Phrases.count(review.warnings.size, "warning")»</li>
    </ul>
    «IF !review.leftOut.empty»
      <p class="notice"><b>This report is incomplete.</b>«FOR why : review.leftOut.values»<br/>«why.html»«ENDFOR»</p>
    «ENDIF»
    «FOR input : review.inputs.filter[unsaved]»
      <p class="notice">«text.relative(input.path).html» had unsaved edits, which this report includes.</p>
    «ENDFOR»
  '''

  private def CharSequence requirements() '''
    <h2>Requirements</h2>
    «IF review.outcomes.empty»
      <p>There are no alarms.</p>
    «ELSE»
      <table>
      <thead><tr><th>Alarm</th><th>Asked</th><th>Found</th><th>Worst delay</th><th>Result</th></tr></thead>
      <tbody>
      «FOR index : 0 ..< review.outcomes.size»
        «val outcome = review.outcomes.get(index)»
        <tr>
        <td><a href="#alarm-«index»">«outcome.alarm.name.html»</a><div>«outcome.alarm.description.html»</div></td>
        <td class="word">«VerdictWords.asked(outcome.alarm)»</td>
        <td>«VerdictWords.found(review.observer, outcome).html»</td>
        <td class="word">«text.worstDelay(outcome)»</td>
        <td>«badge(outcome)»</td>
        </tr>
      «ENDFOR»
      </tbody>
      </table>
      <p class="aside">An alarm that asks for <i>system</i> must report every occurrence of its condition; one that asks for
      <i>trace</i>, those that the observations give away. It is <i>realizable</i> if some diagnoser can do that, and
      <i>idle</i> if it passes only because no occurrence can happen or be reported. Delays count steps of the plant.</p>
    «ENDIF»
  '''

  private def CharSequence thePlant() '''
    <h2>Plant</h2>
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
      «figure(text.overview, "The events that instances share.", "the shared events")»
    «ENDIF»
  '''

  private def CharSequence assumptions() '''
    <h2>Assumptions</h2>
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
      «figure(pair, "")»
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

  private def CharSequence isolation() '''
    <h2>Fault isolation</h2>
    «IF plant.faults.empty»
      <p>The plant declares no fault events.</p>
    «ELSEIF review.faults.lines.empty»
      <p>The chosen alarms name no fault event.</p>
    «ELSE»
      <table>
      <thead><tr>«FOR heading : FaultTable.HEADINGS»<th>«heading»</th>«ENDFOR»</tr></thead>
      <tbody>
      «FOR line : review.faults.lines»
        <tr>«FOR cell : line.cells»<td>«cell.html»</td>«ENDFOR»</tr>
      «ENDFOR»
      </tbody>
      </table>
      <p class="aside">A fault is <i>detected</i> once the diagnoser knows that some fault has occurred, and <i>isolated</i>
      once it knows that this one has.</p>
      «IF review.faults.lines.size < plant.faults.size»
        <p class="aside">The table has only the faults that the chosen alarms name.</p>
      «ENDIF»
    «ENDIF»
  '''

  private def CharSequence diagnoser() '''
    <h2>Diagnoser</h2>
    «IF review.diagnoser.present»
      <p>The minimal diagnoser has «VerdictWords.size(review.diagnoser.get)».
      «IF !text.relaxed.empty»
        It treats «Phrases.list(text.relaxed).html» as <i>trace</i>, since no diagnoser can do what was asked.
      «ENDIF»
      </p>
      «text.diagnoserPicture.map[figure(it, "An observation with no arrow is unexpected.")].orElse("")»
    «ELSE»
      <p class="notice"><b>This report has no diagnoser.</b> «review.leftOut.get(OpenPart.DIAGNOSER).html»</p>
    «ENDIF»
  '''

  private def CharSequence warnings() '''
    <h2>Warnings</h2>
    «IF review.warnings.empty»
      «val complete = !review.leftOut.containsKey(OpenPart.WARNINGS) && !review.leftOut.containsKey(OpenPart.PROPERTY_WARNINGS)»
      <p>«IF complete»None.«ELSE»None was found, but the search is incomplete.«ENDIF»</p>
    «ELSE»
      <ul>
      «FOR warning : review.warnings»
        <li>«warning.message.html» <span class="aside">«text.place(warning.source).html»</span></li>
      «ENDFOR»
      </ul>
    «ENDIF»
  '''

  private def CharSequence closing() '''
    <div class="together">
    <h2>Inputs</h2>
    <table>
    <thead><tr><th>File</th><th>SHA-256</th></tr></thead>
    <tbody>
    «FOR input : review.inputs»
      <tr><td>«text.relative(input.path).html»«IF input.unsaved» (unsaved text)«ENDIF»</td>
        <td><code class="hash">«input.sha256.html»</code></td></tr>
    «ENDFOR»
    </tbody>
    </table>
    <footer>
    <div class="signatures"><span>Reviewed by</span><span>Date</span><span>Signature</span></div>
    <p class="aside">«Phrases.GENERATED» «review.version.html»</p>
    </footer>
    </div>
  '''

  private def CharSequence badge(Outcome outcome) {
    '''<span class="badge «text.tone(Grade.of(outcome))»">«VerdictWords.result(outcome)»</span>'''
  }

  private def CharSequence figure(Optional<Scene> scene, String caption, String subject) '''
    «IF scene.present»
      «figure(scene.get, caption)»
    «ELSE»
      <p class="notice">The picture of «subject» is left out, since its layout would take too long; see 'fdi draw'.</p>
    «ENDIF»
  '''

  private def CharSequence figure(Scene scene, String caption) '''
    <figure«IF scene.height > TALL» class="tall"«ENDIF»>
    «Svg.of(scene)»
    «IF !caption.empty»
      <figcaption>«caption»«IF !scene.note.empty» (It is «scene.note.html».)«ENDIF»</figcaption>
    «ENDIF»
    </figure>
  '''

  private static def String html(String plain) {
    HtmlEscapers.htmlEscaper.escape(plain)
  }
}
