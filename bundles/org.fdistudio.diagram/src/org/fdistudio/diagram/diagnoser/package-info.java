/** The states and transitions of a synthesized diagnoser. */
package org.fdistudio.diagram.diagnoser;
