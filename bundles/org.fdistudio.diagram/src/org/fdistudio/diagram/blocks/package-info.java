/** The block diagram: instances with their ports, what reads what, and the events they share. */
package org.fdistudio.diagram.blocks;
