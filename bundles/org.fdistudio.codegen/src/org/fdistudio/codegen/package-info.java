/** Writes a diagnoser in the form that a file's ending picks. Each form has a package below. */
package org.fdistudio.codegen;
