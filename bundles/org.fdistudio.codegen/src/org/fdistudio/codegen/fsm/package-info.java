/** A diagnoser as a UMDES automaton. */
package org.fdistudio.codegen.fsm;
