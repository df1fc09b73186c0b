/** A run and its rival as a table, aligned on the observations that they share. */
package org.fdistudio.words.pair;
