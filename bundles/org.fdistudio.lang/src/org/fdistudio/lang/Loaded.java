package org.fdistudio.lang;

import java.util.List;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;

/** A problem that has no static error, and the warnings that reading it gave. */
public record Loaded(Problem problem, List<Diagnostic> warnings) {}
