/** Reads the {@code .gen} files of libFAUDES. */
package org.fdistudio.formats.gen;
