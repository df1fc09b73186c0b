/** Follows a run or a log step by step, with the diagnoser's verdicts beside it. */
package org.fdistudio.tasks.simulation;
