/** The grammar of specifications, and its set-up in Xtext. */
package org.fdistudio.lang.aslk;
