package org.fdistudio.ui.editor;

import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.model.Source;
import org.fdistudio.ui.common.Models;

/** Links views to the text: marks places, reveals one, and follows the caret. UI thread only. */
public final class Highlights {
  private static final String TYPE = Activator.ID + ".run.";
  private static final Map<Mark, List<Source>> MARKED = new EnumMap<>(Mark.class);
  private static final List<CaretListener> LISTENERS = new CopyOnWriteArrayList<>();

  /** The two marks differ in colour and in shape. */
  public enum Mark {
    /** The run with the fault, or the only run: a vermilion box. */
    FAULTY("The run is here"),
    /** Its rival: a blue underline. */
    RIVAL("The rival run is here");

    private final String meaning;

    Mark(String meaning) {
      this.meaning = meaning;
    }

    /** Returns the type of its annotations. */
    public String annotationType() {
      return TYPE + name().toLowerCase(Locale.ROOT);
    }
  }

  /** Hears where the user puts the caret in the active model editor. */
  public interface CaretListener {
    /** Tells the offset, to be compared by {@link Source#contains}. */
    void moved(Path file, int offset);
  }

  private Highlights() {}

  /** Moves a mark to these places, also in editors opened later. Editing a file unmarks it. */
  public static void show(Mark mark, Collection<Source> sources) {
    MARKED.put(mark, List.copyOf(sources));
    Editors.all().forEach(Highlights::paint);
  }

  /** Removes both marks. */
  public static void clear() {
    MARKED.clear();
    Editors.all().forEach(Highlights::paint);
  }

  /** Opens a place's file and selects the place. Unless told to activate, the focus stays put. */
  public static void reveal(Source source, boolean activate) {
    if (!source.file().isEmpty()) {
      Editors.open(Path.of(source.file()), activate)
          .ifPresent(
              editor -> {
                paint(editor);
                Editors.position(Editors.document(editor), source)
                    .ifPresent(at -> editor.selectAndReveal(at.getOffset(), at.getLength()));
              });
    }
  }

  /** Starts telling a listener where the caret is. */
  public static void addCaretListener(CaretListener listener) {
    LISTENERS.add(listener);
  }

  /** Stops telling a listener where the caret is. */
  public static void removeCaretListener(CaretListener listener) {
    LISTENERS.remove(listener);
  }

  static void caretMoved(Path file, int offset) {
    LISTENERS.forEach(listener -> SafeRunner.run(() -> listener.moved(file, offset)));
  }

  static void changed(Path file, Models.Change change) {
    Predicate<Source> stale = source -> source.file().equals(file.toString());
    if (change == Models.Change.EDITED
        && MARKED.values().stream().flatMap(List::stream).anyMatch(stale)) {
      MARKED.replaceAll((mark, sources) -> sources.stream().filter(stale.negate()).toList());
      Editors.all().forEach(Highlights::paint);
    }
  }

  static void paint(ITextEditor editor) {
    String file = Models.path(editor).map(Path::toString).orElse("");
    Map<Annotation, Position> annotations = new HashMap<>();
    MARKED.forEach(
        (mark, sources) ->
            sources.stream()
                .filter(source -> source.file().equals(file))
                .flatMap(source -> Editors.position(Editors.document(editor), source).stream())
                .forEach(
                    at ->
                        annotations.put(
                            new Annotation(mark.annotationType(), false, mark.meaning), at)));
    Editors.annotate(editor, TYPE, annotations);
  }
}
