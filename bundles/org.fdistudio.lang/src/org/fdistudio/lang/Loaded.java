package org.fdistudio.lang;

import java.util.List;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Problem;
import org.fdistudio.model.input.Inputs;

/** A problem that has no static error, the warnings of reading it, and what was read. */
public record Loaded(Problem problem, List<Diagnostic> warnings, Inputs inputs) {}
