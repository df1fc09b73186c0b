/** Imported automata in the plant language. */
package org.fdistudio.codegen.convert;
