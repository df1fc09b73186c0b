package org.fdistudio.ui.parts;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.ui.editor.Models;

/**
 * A problem as it was loaded, unsaved edits included. It can tell whether its files have changed.
 */
public final class Snapshot {
  /** The stamp of a text that came from an editor, which no file on disk has. */
  private static final List<Long> UNSAVED = List.of();

  /** Automata files can be huge, so of them only the stamp is kept. */
  private record Version(Optional<String> text, List<Long> stamp) {}

  private final Path file;
  private final Map<Path, String> unsaved;
  private final Loaded loaded;
  private final Map<Path, Version> versions = new LinkedHashMap<>();

  /** Loads a file, and watches some others too. Call it off the UI thread. */
  public Snapshot(Path file, List<Path> others) {
    this.file = file;
    this.unsaved = Models.unsavedTexts();
    this.loaded = loader().load(List.of(file), List.of(), List.of());
    Stream.concat(loaded.problem().files().stream().map(Path::of), others.stream())
        .forEach(read -> versions.put(read, version(read)));
  }

  /** Returns the file that was asked for. */
  public Path file() {
    return file;
  }

  /** Returns the problem with the warnings of loading it. */
  public Loaded loaded() {
    return loaded;
  }

  /** Returns the problem. */
  public Problem problem() {
    return loaded.problem();
  }

  /** Returns a loader that sees the same unsaved edits. */
  public Loader loader() {
    return new Loader(unsaved);
  }

  /** Returns the text that one of its plants or specifications had. */
  public String text(Path path) {
    return versions.get(path).text().orElseThrow();
  }

  /** Tells whether a file was read from its editor rather than from disk. */
  public boolean hadUnsavedEdits(Path read) {
    return unsaved.containsKey(read);
  }

  /** Tells whether a file is one of its own. */
  public boolean dependsOn(Path other) {
    return versions.containsKey(other);
  }

  /** Tells whether a file now reads differently. Saving it, or undoing an edit, is no change. */
  public boolean stale() {
    Map<Path, String> edited = Models.unsavedTexts();
    return versions.entrySet().stream().anyMatch(e -> differs(e.getKey(), e.getValue(), edited));
  }

  private Version version(Path read) {
    return unsaved.containsKey(read)
        ? new Version(Optional.of(unsaved.get(read)), UNSAVED)
        : new Version(onDisk(read), stamp(read));
  }

  private static boolean differs(Path read, Version version, Map<Path, String> edited) {
    if (edited.containsKey(read)) {
      return !version.text().equals(Optional.of(edited.get(read)));
    }
    return !version.stamp().equals(stamp(read))
        && (version.text().isEmpty() || !version.text().equals(onDisk(read)));
  }

  private static Optional<String> onDisk(Path read) {
    try {
      return Models.isModel(read) ? Optional.of(TextFiles.read(read)) : Optional.empty();
    } catch (InputException | LimitException unreadable) {
      return Optional.empty();
    }
  }

  private static List<Long> stamp(Path read) {
    File found = read.toFile();
    return List.of(found.lastModified(), found.length());
  }
}
