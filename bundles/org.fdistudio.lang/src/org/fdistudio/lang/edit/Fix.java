package org.fdistudio.lang.edit;

import java.util.List;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.model.Diagnostic;

/** A change to a text that mends one of its problems. */
public record Fix(Diagnostic problem, String title, List<Edit> edits) {}
