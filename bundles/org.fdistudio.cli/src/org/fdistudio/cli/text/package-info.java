/** Tables, runs and source excerpts, laid out for a terminal. */
package org.fdistudio.cli.text;
