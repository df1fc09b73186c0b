package org.fdistudio.ui.diagram;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.editor.Highlights;

/** What is selected in a plant's picture: what the user chose there, or what is at the caret. */
final class PlantSelection {
  private record Caret(Path file, int offset) {}

  private final SceneCanvas canvas;
  private final BooleanSupplier placesHold;
  private Predicate<Link> chosen = link -> false;
  private Optional<Caret> caret = Optional.empty();

  /**
   * Follows the caret until a canvas is disposed of.
   *
   * @param placesHold tells whether the text is still the one that was drawn
   */
  PlantSelection(SceneCanvas canvas, BooleanSupplier placesHold) {
    this.canvas = canvas;
    this.placesHold = placesHold;
    Highlights.CaretListener carets = (file, offset) -> caretMoved(new Caret(file, offset));
    Highlights.addCaretListener(carets);
    canvas.addListener(SWT.Dispose, event -> Highlights.removeCaretListener(carets));
  }

  /** Selects what a link stands for. A tab gets another link as it comes to the front. */
  void choose(Link link) {
    Optional<Subject.Tab> tab = link.subject(Subject.Tab.class);
    choose(other -> tab.isPresent() ? other.subjects().contains(tab.get()) : other.equals(link));
  }

  void choose(Predicate<Link> test) {
    caret = Optional.empty();
    chosen = test;
    canvas.mark(canvas.marks().selecting(test));
  }

  void forgetChoice() {
    chosen = link -> false;
  }

  void forgetCaret() {
    caret = Optional.empty();
  }

  /** Marks the canvas with some lights and the selection. */
  void markWith(Marks lights) {
    canvas.mark(lights.selecting(chosen.or(atCaret()::contains)));
  }

  void revealChoice() {
    canvas.reveal(chosen);
  }

  private void caretMoved(Caret moved) {
    caret = Optional.of(moved);
    forgetChoice();
    markWith(canvas.marks());
    canvas.reveal(canvas.marks()::selects);
  }

  private Set<Link> atCaret() {
    return caret
        .filter(at -> placesHold.getAsBoolean())
        .flatMap(at -> canvas.scene().map(scene -> scene.linksAt(at.file.toString(), at.offset)))
        .map(Set::copyOf)
        .orElse(Set.of());
  }
}
