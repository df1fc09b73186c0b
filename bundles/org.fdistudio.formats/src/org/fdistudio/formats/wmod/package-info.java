/** Reads the {@code .wmod} modules of Supremica and Waters. */
package org.fdistudio.formats.wmod;
