/** Tokens, lines, brackets and edits of any text, without a parser. */
package org.fdistudio.lang.text;
