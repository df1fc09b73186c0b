/** Fault trees in the Open-PSA Model Exchange Format. */
package org.fdistudio.codegen.psa;
