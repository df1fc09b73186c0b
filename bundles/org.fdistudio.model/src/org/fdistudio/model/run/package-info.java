/** Runs and observations, and the plain interpreter that defines them. */
package org.fdistudio.model.run;
