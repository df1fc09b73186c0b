/** The pages of the preferences. */
package org.fdistudio.ui.preferences;
