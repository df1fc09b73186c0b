/** Turns a checked program into the flat model, with every instance written out. */
package org.fdistudio.lang.translation;
