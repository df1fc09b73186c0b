/** Writes the modules of an SMV model out as one relational plant. */
package org.fdistudio.formats.smv.flat;
