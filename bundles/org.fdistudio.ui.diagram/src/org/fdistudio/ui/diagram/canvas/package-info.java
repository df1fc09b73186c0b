/** Paints any scene with SWT, and lets it be zoomed, pointed at and exported. */
package org.fdistudio.ui.diagram.canvas;
