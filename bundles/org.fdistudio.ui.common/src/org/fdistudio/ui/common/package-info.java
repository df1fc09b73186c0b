/**
 * What every view and editor needs: the files as the user sees them, whether a result is out of
 * date, background work, the banner, icons, colours and preferences.
 */
package org.fdistudio.ui.common;
