package org.fdistudio.report

import com.google.common.html.HtmlEscapers
import java.util.List
import java.util.Optional
import org.fdistudio.diagram.Scene
import org.fdistudio.diagram.Svg
import org.fdistudio.model.input.UserText
import org.fdistudio.words.Grade

/** The markup that all sections share. Every text that a user can have written goes through {@code html}. */
package class Markup {
  /** A picture that would shrink too far on one sheet runs over several. */
  static val int TALL = 1500

  /** A table of more columns is set in smaller type. */
  static val int WIDE = 6

  package static def String html(String plain) {
    HtmlEscapers.htmlEscaper.escape(UserText.line(plain))
  }

  /** Returns the class of a grade's style. */
  package static def String tone(Grade grade) {
    switch grade {
      case FAILS: "fail"
      case UNDECIDED: "open"
      case WARNS: "idle"
      case HOLDS: "pass"
    }
  }

  package static def CharSequence badge(Grade grade, String word) {
    '''<span class="badge «grade.tone»">«word.html»</span>'''
  }

  package static def CharSequence notice(String sentence) '''
    <p class="notice">«sentence.html»</p>
  '''

  package static def CharSequence aside(List<String> sentences) '''
    «IF !sentences.empty»
      <p class="aside">«sentences.join(" ").html»</p>
    «ENDIF»
  '''

  /** Takes the headings, and after them the rows. */
  package static def CharSequence table(List<List<String>> rows) '''
    <table«IF rows.head.size > WIDE» class="wide"«ENDIF»>
    <thead><tr>«FOR heading : rows.head»<th>«heading.html»</th>«ENDFOR»</tr></thead>
    <tbody>
    «FOR row : rows.tail»
      <tr>«FOR cell : row»<td>«cell.html»</td>«ENDFOR»</tr>
    «ENDFOR»
    </tbody>
    </table>
  '''

  package static def CharSequence figure(Optional<Scene> scene, String caption, String subject) '''
    «IF scene.present»
      «figure(scene.get, caption)»
    «ELSE»
      <p class="notice">The picture of «subject» is left out, since its layout would take too long; see 'fdi draw'.</p>
    «ENDIF»
  '''

  package static def CharSequence figure(Scene scene, String caption) '''
    <figure«IF scene.height > TALL» class="tall"«ENDIF»>
    «Svg.of(scene)»
    «IF !caption.empty»
      <figcaption>«caption.html»«IF !scene.note.empty» (It is «scene.note.html».)«ENDIF»</figcaption>
    «ENDIF»
    </figure>
  '''
}
