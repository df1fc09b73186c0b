/** Builds the minimal diagnoser from the beliefs. */
package org.fdistudio.engine.synthesis;
