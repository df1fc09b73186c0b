/** Reads the {@code .fsm} files of UMDES and DESUMA. */
package org.fdistudio.formats.fsm;
