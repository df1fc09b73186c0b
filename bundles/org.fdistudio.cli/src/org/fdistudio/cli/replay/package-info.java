/** The forms in which the verdicts along a log are printed as they come. */
package org.fdistudio.cli.replay;
