/** Xtext's hook for the scopes of specifications. */
package org.fdistudio.lang.aslk.scoping;
