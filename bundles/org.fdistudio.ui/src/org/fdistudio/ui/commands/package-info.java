/** The commands of the FDI menu, and their dialogs. */
package org.fdistudio.ui.commands;
