/** Writes files so that nothing is lost. */
package org.fdistudio.tasks.output;
