/** The views that draw a plant and a diagnoser. */
package org.fdistudio.ui.diagram;
