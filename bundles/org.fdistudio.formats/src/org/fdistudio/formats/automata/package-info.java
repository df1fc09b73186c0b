/** Reads other tools' automata files into one plant, with a reader for each format. */
package org.fdistudio.formats.automata;
