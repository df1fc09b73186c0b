/**
 * What every reader of files needs: the kind of a file, its encoding, and the words for one that
 * cannot be read.
 */
package org.fdistudio.formats;
