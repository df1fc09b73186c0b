/** The entry point of the {@code fdi} command. */
package org.fdistudio.cli;
