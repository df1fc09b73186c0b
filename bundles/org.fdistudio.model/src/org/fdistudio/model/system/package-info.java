/** The one transition system that every plant is lowered to, for those that work on formulas. */
package org.fdistudio.model.system;
