package org.fdistudio.words;

import org.fdistudio.model.result.Counterexample;

/**
 * A run, and what it shows.
 *
 * @param sentence has no full stop
 * @param marked what happens at the run's marked step, for a legend
 */
public record ShownRun(String sentence, String marked, Counterexample run) {}
