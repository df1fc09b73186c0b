package org.fdistudio.lang.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.Diagnostic;

/** Collects the fixes of one problem, with the edits that several kinds of them make. */
abstract class Fixes {
  final Document document;
  final Lines lines;
  final Placement placement;
  final Diagnostic problem;
  final Span span;
  private final List<Fix> fixes = new ArrayList<>();

  Fixes(Document document, Diagnostic problem) {
    this.document = document;
    this.problem = problem;
    lines = new Lines(document.text());
    placement = new Placement(document.text());
    span = lines.span(problem.source());
  }

  /** Offers what mends the problem. */
  abstract void find();

  final List<Fix> all() {
    find();
    return fixes;
  }

  final void offer(String title, Edit... edits) {
    offer(title, List.of(edits));
  }

  final void offer(String title, List<Edit> edits) {
    fixes.add(new Fix(problem, title, edits));
  }

  final void change(Span replaced, String text) {
    offer("Change to " + text, new Edit(replaced, text));
  }

  /** Returns the innermost element of a type at the start of the problem. */
  final <T> Optional<T> marked(Class<T> type) {
    return document.element(span.start(), type);
  }

  /** Adds a member after the body's last events, or else first. */
  final Edit member(Body body, String text) {
    return placement.member(body, EventGroup.class, text);
  }
}
