/**
 * Follows imports, and works out what each name means and which type each expression has, also in
 * half-typed text.
 */
package org.fdistudio.lang.names;
