/**
 * The manual inside the workbench. It is drawn from the Markdown with SWT alone: Eclipse's own help
 * needs a web server and a browser, which many a Linux lacks.
 */
package org.fdistudio.ui.help;
