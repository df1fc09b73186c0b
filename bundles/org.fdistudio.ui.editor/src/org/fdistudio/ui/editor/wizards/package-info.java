/** The wizards for new projects and files. */
package org.fdistudio.ui.editor.wizards;
