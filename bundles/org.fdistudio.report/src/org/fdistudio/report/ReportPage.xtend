package org.fdistudio.report

import java.util.LinkedHashMap
import java.util.Map
import org.fdistudio.words.OpenPart
import org.fdistudio.words.Phrases

import static extension org.fdistudio.report.Markup.html
import static extension org.fdistudio.report.Markup.tone

/** The frame of a report: its first sheet, the order of its sections, and its last sheet. */
package class ReportPage {
  val Review review
  val ReportText text
  val String styleSheet
  val Map<String, CharSequence> sections = new LinkedHashMap

  package new(Review review, ReportText text, String styleSheet) {
    this.review = review
    this.text = text
    this.styleSheet = styleSheet
    val requirements = new RequirementSections(review, text)
    val design = new DesignSections(review, text)
    val claims = new ClaimSections(review, text)
    val safety = new SafetySections(review, text)
    add("Requirements", requirements.overview)
    add(Section.PLANT)[design.thePlant]
    add("Assumptions", requirements.assumptions)
    add(Section.DEFINITIONS)[requirements.definitions]
    add(Section.EVIDENCE)[requirements.evidence]
    add(Section.CLAIMS)[claims.claims]
    add(Section.RECOVERY)[safety.recovery]
    add(Section.CUTSETS)[safety.cutSets]
    add(Section.FMEA)[safety.failureModes]
    add(Section.ISOLATION)[design.isolation]
    add(Section.SENSORS)[design.sensors]
    add(Section.DIAGNOSER)[design.diagnoser]
    add("Verification of a given diagnoser", claims.verification)
    add("Warnings", warnings)
  }

  private def void add(Section section, ()=>CharSequence body) {
    if (review.wants(section)) {
      add(section.title, body.apply)
    }
  }

  /** A section with no subject has no heading either. */
  private def void add(String title, CharSequence body) {
    val written = body.toString
    if (!written.blank) {
      sections.put(title, written)
    }
  }

  package def CharSequence page() '''
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8"/>
    <meta name="generator" content="«Phrases.GENERATED» «review.version.html»"/>
    <meta name="viewport" content="width=device-width, initial-scale=1"/>
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
    <title>«review.problem.plant.name.html»: fault detection and identification review</title>
    <style>
    «styleSheet»
    </style>
    </head>
    <body>
    «opening»
    <nav><ol>
    «FOR title : sections.keySet.indexed»
      <li><a href="#section-«title.key»">«title.value»</a></li>
    «ENDFOR»
    <li><a href="#inputs">Inputs</a></li>
    </ol></nav>
    «FOR section : sections.entrySet.indexed»
      <div«IF section.value.key == Section.FMEA.title» class="landscape"«ENDIF»>
      <h2 id="section-«section.key»">«section.value.key»</h2>
      «section.value.value»
      </div>
    «ENDFOR»
    «closing»
    </body>
    </html>
  '''

  private def CharSequence opening() '''
    <header>
    <p class="kicker">Fault detection and identification review</p>
    <h1>«review.problem.plant.name.html»</h1>
    <p><code>«text.relative(review.problem.source.file).html»</code></p>
    </header>
    <ul class="summary">
    «FOR tile : Tiles.of(review)»
      <li«IF tile.grade.present» class="«tile.grade.get.tone»"«ENDIF»><b>«tile.title»</b>«tile.summary.html»</li>
    «ENDFOR»
    </ul>
    «IF !review.leftOut.empty»
      <p class="notice"><b>This report is incomplete.</b>«FOR why : review.leftOut.values»<br/>«why.html»«ENDFOR»</p>
    «ENDIF»
    «IF !review.inputs.constants.empty»
      «val given = review.inputs.constants.entrySet.sortBy[key].join(", ")[key + " = " + value]»
      <p class="notice">These constants were given from outside the files: <code>«given.html»</code>.</p>
    «ENDIF»
    «IF !review.unwanted.empty»
      <p class="notice">Left out on request: «Section.values.filter[!review.wants(it)].map[title].join("; ")».</p>
    «ENDIF»
    «FOR input : review.inputs.files.filter[unsaved]»
      <p class="notice">«text.relative(input.path).html» had unsaved edits, which this report includes.</p>
    «ENDFOR»
  '''

  private def CharSequence warnings() '''
    «IF review.warnings.empty»
      «val complete = !#[OpenPart.WARNINGS, OpenPart.PROPERTY_WARNINGS, OpenPart.RULE_WARNINGS].exists[review.leftOut.containsKey(it)]»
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
    <h2 id="inputs">Inputs</h2>
    <table>
    <thead><tr><th>File</th><th>SHA-256</th></tr></thead>
    <tbody>
    «FOR input : review.inputs.files»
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
}
