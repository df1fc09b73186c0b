/** The views that draw a plant and a diagnoser, and the canvas for any scene. */
package org.fdistudio.ui.diagram;
