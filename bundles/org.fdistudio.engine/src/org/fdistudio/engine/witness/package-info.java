/** Finds the rivals of a run, and replays what an engine found on the plain interpreter. */
package org.fdistudio.engine.witness;
