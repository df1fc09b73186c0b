package org.fdistudio.lang.ide;

import java.util.List;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;

/**
 * A way to complete the text.
 *
 * @param detail a few words on what it is
 * @param fields the parts of the edit's text that the user is to fill in, in order
 */
public record Proposal(String label, Style style, String detail, Edit edit, List<Span> fields) {}
