/** Lays out nodes and edges, with ELK, and chooses what is drawn of a large automaton. */
package org.fdistudio.diagram.graph;
