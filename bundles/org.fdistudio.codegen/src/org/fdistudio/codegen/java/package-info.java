/** A diagnoser as a Java class. */
package org.fdistudio.codegen.java;
