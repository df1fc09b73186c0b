/** The table of failure modes and effects: its cells, ambiguity groups and coverage. */
package org.fdistudio.words.fmea;
