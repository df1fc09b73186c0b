package org.fdistudio.report

import org.fdistudio.model.Assumption
import java.util.List
import java.util.Optional
import org.fdistudio.model.Problem
import org.fdistudio.model.result.CutSets
import org.fdistudio.model.result.Prevention
import org.fdistudio.words.FaultTrees
import org.fdistudio.words.Phrases
import org.fdistudio.words.RecoveryWords

import static org.fdistudio.report.Markup.aside
import static org.fdistudio.report.Markup.figure
import static org.fdistudio.report.Markup.notice
import static org.fdistudio.report.Markup.table

import static extension org.fdistudio.report.Markup.html

/** The tables of a safety case: feared events and recovery rules, cut sets, and the FMEA. */
package class SafetySections {
  static val int MOST_SETS = 500

  /** A larger tree would take several sheets, and tells less than its table. */
  static val int MOST_DRAWN_SETS = 16

  val Review review
  val ReportText text
  val Problem problem

  package new(Review review, ReportText text) {
    this.review = review
    this.text = text
    this.problem = review.problem
  }

  package def CharSequence recovery() '''
    «val found = review.safety.validation.map[prevention].orElse(Prevention.NONE)»
    «IF !problem.safety.rules.empty»
      «table(RecoveryWords.rules(problem, review.safety.advice))»
      <p class="aside">A rule is triggered when its condition becomes true. Its <i>margin</i> is the longest delay that still
      prevents all that is prevented now, with the other rules as they are.</p>
      «RecoveryWords.optimism(problem.safety).map[notice(it)].orElse("")»
    «ENDIF»
    «new ClaimTable(text, review.observer, Optional.empty).prevention(problem, found)»
    «IF !found.prevented.empty && problem.assumptions.exists[it instanceof Assumption.AtMostFaults]»
      <p><i>Prevented</i> holds within the fault budget that is assumed. The cut sets show what lies beyond it.</p>
    «ENDIF»
    «FOR result : found.feared.filter[!prevented.holds]»
      «val offers = review.safety.advice.offers(result.feared)»
      <div class="remedies together">
      <h4>Rules that prevent «result.feared.name.html», each checked</h4>
      <ul>
      «FOR offer : offers»
        <li><code>«RecoveryWords.text(problem.plant, offer.rule).html»</code><br/>«RecoveryWords.effect(offer).html»</li>
      «ENDFOR»
      </ul>
      «aside(RecoveryWords.note(review.safety.advice, result.feared).stream.toList)»
      </div>
    «ENDFOR»
  '''

  package def CharSequence cutSets() '''
    «IF review.safety.trees.present»
      «val trees = review.safety.trees.get»
      <p>A <i>cut set</i> is a minimal set of faults that can lead to a feared event. «trees.scope.join(" ").html»</p>
      «FOR tree : trees.found.trees»
        «cutSets(trees, tree)»
      «ENDFOR»
      «aside(trees.method)»
    «ENDIF»
  '''

  private def CharSequence cutSets(FaultTrees trees, CutSets.Tree tree) '''
    <section>
    <h3>«tree.feared.name.html»: «Phrases.count(tree.sets.size, "cut set")»</h3>
    «IF trees.risk.present»
      <p>Probability: «trees.probability(tree).html».</p>
    «ENDIF»
    «IF !tree.sets.empty»
      «table(trees.rows(tree).take(MOST_SETS + 1).toList)»
      «IF tree.sets.size > MOST_SETS»
        <p class="aside">These are the first «MOST_SETS»; see 'fdi cutsets'.</p>
      «ELSEIF tree.sets.size <= MOST_DRAWN_SETS»
        «figure(text.faultTree(trees, tree), "The same sets as a fault tree.")»
      «ENDIF»
    «ENDIF»
    </section>
  '''

  package def CharSequence failureModes() '''
    «IF review.safety.modes.present»
      «val modes = review.safety.modes.get»
      «table(withoutEmptyColumns(modes.table))»
      «aside(modes.notes)»
      <div class="together">
      <h3>Coverage</h3>
      «table(modes.coverageTable)»
      </div>
      <h3>Ambiguity groups</h3>
      «IF !modes.groups.empty»
        «table(modes.groupTable)»
        <p class="aside">The faults of a group are confused with each other, directly or through others.</p>
      «ELSEIF modes.undecided.empty»
        <p>None: no fault is confused with another, or with normal operation.</p>
      «ELSE»
        <p>None was found among the faults that are decided.</p>
      «ENDIF»
    «ENDIF»
  '''

  private static def List<List<String>> withoutEmptyColumns(List<List<String>> rows) {
    val kept = (0 ..< rows.head.size).filter[column|rows.tail.exists[!get(column).empty]].toList
    rows.map[row|kept.map[row.get(it)]]
  }
}
