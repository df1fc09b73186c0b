package org.fdistudio.codegen.compute

import java.util.List

/** The text around the statements of a computation. */
package class ComputeTemplates {
  def static CharSequence inC(Computation all) '''
    «val word = all.wordInC»
    /* The places in the array v. Those that the code gives by number hold parts of expressions. */
    enum {
      «FOR slot : all.named SEPARATOR ","»
        «slot.label» = «slot.index»
      «ENDFOR»
    };
    «FOR helper : all.helpers»

      static «helper.head(word, "bool")»
      {
        «helper.body(word).lines»
      }
    «ENDFOR»
    «FOR routine : all.routines»
      «val parts = routine.parts»
      «IF parts.size > 1»
        «FOR part : parts.indexed»

          static void «routine.name»_«part.key + 1»(«word» v[])
          {
            «part.value.lines»
          }
        «ENDFOR»
      «ENDIF»

      /* «routine.purpose» */
      static void «routine.name»(«IF parts.empty»const «ENDIF»«word» v[])
      {
        «IF parts.empty»
          (void)v;
        «ENDIF»
        «routine.body(parts)»
      }
    «ENDFOR»
  '''

  def static CharSequence inJava(Computation all) '''
    // The places in the array v. Those that the code gives by number hold parts of expressions.
    «FOR slot : all.named»
      private static final int «slot.label» = «slot.index»;
    «ENDFOR»
    «FOR helper : all.helpers»

      private static «helper.head("long", "boolean")» {
        «helper.body("long").lines»
      }
    «ENDFOR»
    «FOR routine : all.routines»
      «val parts = routine.parts»

      /** «routine.purpose» */
      private static void «routine.name»(long[] v) {
        «routine.body(parts)»
      }
      «IF parts.size > 1»
        «FOR part : parts.indexed»

          private static void «routine.name»_«part.key + 1»(long[] v) {
            «part.value.lines»
          }
        «ENDFOR»
      «ENDIF»
    «ENDFOR»
  '''

  def private static CharSequence body(Routine routine, List<List<String>> parts) '''
    «IF parts.size == 1»
      «parts.head.lines»
    «ELSE»
      «FOR part : parts.indexed»
        «routine.name»_«part.key + 1»(v);
      «ENDFOR»
    «ENDIF»
  '''

  def private static CharSequence lines(List<String> statements) '''
    «FOR statement : statements»
      «statement»
    «ENDFOR»
  '''
}
