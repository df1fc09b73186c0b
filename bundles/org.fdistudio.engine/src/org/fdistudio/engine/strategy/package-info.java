/** Chooses the engine and the method for each question. */
package org.fdistudio.engine.strategy;
