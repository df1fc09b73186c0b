/** How the product starts, and how a second start hands over to the first. */
package org.fdistudio.ui.start;
