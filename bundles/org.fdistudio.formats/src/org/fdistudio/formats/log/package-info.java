/** Reads and writes logs of observations, one row at a time. */
package org.fdistudio.formats.log;
