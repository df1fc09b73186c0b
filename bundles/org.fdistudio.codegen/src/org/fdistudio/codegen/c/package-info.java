/** A diagnoser in C99. */
package org.fdistudio.codegen.c;
