/** The text of an SMV model: its tokens and its syntax tree. */
package org.fdistudio.formats.smv.syntax;
