package org.fdistudio.engine.core;

import org.fdistudio.model.run.Run;

/** A run of the plant with one position marked. */
public record Marked(Run run, int position) {}
