package org.fdistudio.codegen

import java.util.List

/** The fixed parts of a diagnoser in the plant language and in DOT. */
package class TextTemplates {
  def static CharSequence plantHead(List<String> heading, List<String> imports, String name) '''
    «FOR line : heading»
      // «line»
    «ENDFOR»
    «FOR line : imports»
      «line»
    «ENDFOR»

    diagnoser «name» {
  '''

  def static CharSequence plantTrap(String trap) '''

    «"  "»// No run of the plant produces any other observation. Every alarm is then unknown.
    «"  "»state «trap»
    «"  "»otherwise -> «trap»
  '''

  def static CharSequence dotHead(List<String> heading) '''
    «FOR line : heading»
      // «line»
    «ENDFOR»
    // An observation with no edge is unexpected.
    digraph diagnoser {
      rankdir=LR;
      node [shape=box, style=rounded, fontname="Helvetica"];
      edge [fontname="Helvetica"];
      start [shape=point];
      start -> S0;
  '''
}
