/** The parts that pictures are put together from: wrapped text, signs, cards and their packing. */
package org.fdistudio.diagram.figure;
