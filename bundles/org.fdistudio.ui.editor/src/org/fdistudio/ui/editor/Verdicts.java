package org.fdistudio.ui.editor;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.formats.FileKind;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.run.Observer;
import org.fdistudio.ui.common.FileVersions;
import org.fdistudio.ui.common.Models;
import org.fdistudio.words.Grade;
import org.fdistudio.words.VerdictWords;

/**
 * The last verdict on each alarm, for the editor's margin and hover. Once a file that it was drawn
 * from changes, it leaves the margin, and the hover calls it out of date.
 */
public final class Verdicts {
  private static final String TYPE = Activator.ID + ".verdict.";
  private static final Map<Key, Entry> LAST = new ConcurrentHashMap<>();

  /**
   * A specification that imports an alarm may assume more or have other constants, so its verdict
   * is its own.
   */
  private record Key(String file, String alarm) {
    static Key of(Problem problem, Alarm alarm) {
      String checked = problem.source().file();
      return new Key(
          FileKind.SPECIFICATION.matches(Path.of(checked)) ? checked : alarm.source().file(),
          alarm.name());
    }
  }

  /** The signs in the margin, worst first. */
  private enum Sign {
    FAILS,
    DOUBTFUL,
    HOLDS
  }

  /** Keeps no outcome, whose witness may be large. */
  private record Entry(Source source, FileVersions versions, Sign sign, String words) {}

  private Verdicts() {}

  /** Records what a check of some files found. Call it on the UI thread. */
  public static void put(
      FileVersions versions, Problem problem, Observer observer, List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      LAST.put(
          Key.of(problem, outcome.alarm()),
          new Entry(
              outcome.alarm().source(),
              versions,
              sign(outcome),
              VerdictWords.judged(observer, outcome)));
    }
    Editors.all().forEach(Verdicts::paint);
  }

  /** Returns the last verdict on an alarm, in words. Any thread may call it. */
  public static Optional<String> last(Problem problem, Alarm alarm) {
    return Optional.ofNullable(LAST.get(Key.of(problem, alarm)))
        .map(entry -> entry.words() + (entry.versions().stale() ? " (out of date)" : ""));
  }

  private static Sign sign(Outcome outcome) {
    return switch (Grade.of(outcome)) {
      case FAILS -> Sign.FAILS;
      case UNDECIDED, WARNS -> Sign.DOUBTFUL;
      case HOLDS -> Sign.HOLDS;
    };
  }

  static void changed(Path file, Models.Change change) {
    if (LAST.values().stream().anyMatch(last -> last.versions().covers(file))) {
      Editors.all().forEach(Verdicts::paint);
    }
  }

  /** The members of a family share a line, which shows the worst of their signs. */
  static void paint(ITextEditor editor) {
    String file = Models.path(editor).map(Path::toString).orElse("");
    Map<FileVersions, Boolean> stale = new HashMap<>();
    Map<Source, List<Map.Entry<Key, Entry>>> families =
        Map.copyOf(LAST).entrySet().stream()
            .filter(
                last ->
                    last.getKey().file().equals(file)
                        && last.getValue().source().file().equals(file))
            .filter(last -> !stale.computeIfAbsent(last.getValue().versions(), FileVersions::stale))
            .sorted(Comparator.comparing(last -> last.getKey().alarm()))
            .collect(Collectors.groupingBy(last -> last.getValue().source()));
    Map<Annotation, Position> annotations = new HashMap<>();
    families.forEach(
        (source, family) -> {
          Sign worst = Collections.min(family.stream().map(m -> m.getValue().sign()).toList());
          String text =
              family.stream()
                  .map(member -> member.getKey().alarm() + ": " + member.getValue().words())
                  .collect(Collectors.joining("\n"));
          var annotation =
              new Annotation(TYPE + worst.name().toLowerCase(Locale.ROOT), false, text);
          Editors.position(Editors.document(editor), source)
              .ifPresent(at -> annotations.put(annotation, new Position(at.getOffset(), 0)));
        });
    Editors.annotate(editor, TYPE, annotations);
  }
}
