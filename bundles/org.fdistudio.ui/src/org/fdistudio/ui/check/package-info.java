/** The views that ask for one analysis and list its results. */
package org.fdistudio.ui.check;
