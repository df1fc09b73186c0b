/** The cut sets of feared events, drawn as fault trees. */
package org.fdistudio.diagram.faulttree;
