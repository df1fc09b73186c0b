/** A hand-written diagnoser as C and as Java, with its own variables. */
package org.fdistudio.codegen.program;
