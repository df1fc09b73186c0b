/** Parses a text, explains its syntax errors, and finds the place of each element. */
package org.fdistudio.lang.syntax;
