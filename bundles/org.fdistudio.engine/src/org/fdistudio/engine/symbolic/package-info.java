/** The engine that holds sets of states as decision diagrams. */
package org.fdistudio.engine.symbolic;
