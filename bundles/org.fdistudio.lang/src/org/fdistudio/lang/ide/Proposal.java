package org.fdistudio.lang.ide;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;

/**
 * A way to complete the text.
 *
 * @param detail a few words on what it is
 * @param fields the parts of the edit's text that the user is to fill in, in order
 */
public record Proposal(String label, Style style, String detail, Edit edit, List<Span> fields) {
  /** Returns the fields in their order, those of one name together. */
  public Collection<List<Span>> fieldGroups() {
    return fields.stream()
        .collect(
            Collectors.groupingBy(
                field -> field.in(edit.text()), LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
