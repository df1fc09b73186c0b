/** What SMV's operators make of their operands: expressions, what they read, and how they fail. */
package org.fdistudio.formats.smv.values;
