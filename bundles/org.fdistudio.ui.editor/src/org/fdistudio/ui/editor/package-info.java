/**
 * The editor of plants and specifications, with its problems, outline and refactorings, and the
 * marks that views put in it.
 */
package org.fdistudio.ui.editor;
