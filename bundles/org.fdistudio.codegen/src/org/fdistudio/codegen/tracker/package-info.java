/** The tracker form: a belief in a fixed array, stepped by the compiled model, in C and Java. */
package org.fdistudio.codegen.tracker;
