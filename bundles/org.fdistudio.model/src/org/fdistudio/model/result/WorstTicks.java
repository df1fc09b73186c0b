package org.fdistudio.model.result;

import org.fdistudio.model.Instrumentation;

/**
 * The worst delay by a specification's clock.
 *
 * @param ticks the most steps of the clock within a delay, its last step included
 */
public record WorstTicks(Instrumentation.Clock clock, WorstDelay ticks) {}
