/** Checks properties, expectations and given diagnosers. */
package org.fdistudio.engine.verify;
