/** Compiles expressions to straight-line code that reads the same in C and in Java. */
package org.fdistudio.codegen.compute;
