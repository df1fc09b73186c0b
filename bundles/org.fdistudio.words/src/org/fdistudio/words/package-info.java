/** Every sentence that the command line, the workbench and the report share. */
package org.fdistudio.words;
