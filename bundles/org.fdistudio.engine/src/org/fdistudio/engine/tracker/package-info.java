/** Turns a problem into the machine that a tracker steps. */
package org.fdistudio.engine.tracker;
