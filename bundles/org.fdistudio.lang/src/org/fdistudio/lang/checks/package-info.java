/** Finds the errors that show without instantiating anything. */
package org.fdistudio.lang.checks;
