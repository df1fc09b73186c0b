/** Probabilities of feared events, from their cut sets and the rates of the faults. */
package org.fdistudio.model.risk;
