/** A run beside its rival, as two rails. */
package org.fdistudio.diagram.pair;
