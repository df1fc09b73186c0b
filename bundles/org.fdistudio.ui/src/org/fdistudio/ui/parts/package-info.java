/** The parts from which the views and dialogs of results are built. */
package org.fdistudio.ui.parts;
