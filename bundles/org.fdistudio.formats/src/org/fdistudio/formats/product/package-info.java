/** Collects the automata that the readers find, and composes them by their shared events. */
package org.fdistudio.formats.product;
