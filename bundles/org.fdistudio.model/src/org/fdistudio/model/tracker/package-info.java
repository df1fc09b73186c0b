/** A diagnoser that holds its belief, as the engine hands it to the generators of code. */
package org.fdistudio.model.tracker;
