/** A diagnoser for Graphviz. */
package org.fdistudio.codegen.dot;
