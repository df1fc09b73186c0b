/** The codes of the languages' errors and warnings, and the phrases that their messages share. */
package org.fdistudio.lang.messages;
