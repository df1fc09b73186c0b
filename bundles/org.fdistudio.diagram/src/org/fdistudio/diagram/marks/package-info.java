/** Draws a run's states, steps and values, and the selection, into a scene that is laid out. */
package org.fdistudio.diagram.marks;
