/** Recovery and safety: the closed loop, cut sets, the FMEA, and advice on rules. */
package org.fdistudio.engine.recovery;
