/** Edits a plant from its diagram: the palette, the context menu and typing in place. */
package org.fdistudio.ui.diagram.editing;
