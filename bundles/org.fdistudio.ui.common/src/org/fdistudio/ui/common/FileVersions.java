package org.fdistudio.ui.common;

import java.io.File;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.formats.FileKind;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;

/** How some files read at one moment: the one rule for whether a result is out of date. */
public final class FileVersions {
  /** The stamp of a text that came from an editor, which no file on disk has. */
  private static final List<Long> UNSAVED = List.of();

  /** Automata files can be huge, so of them only the stamp is kept. */
  private record Version(Optional<String> text, List<Long> stamp) {}

  private final Map<Path, Version> versions = new HashMap<>();

  /** Takes the files, and the unsaved texts that stood in for some. Call it off the UI thread. */
  public FileVersions(Collection<Path> files, Map<Path, String> unsaved) {
    for (Path file : files) {
      versions.put(
          file,
          unsaved.containsKey(file) && FileKind.hasEditor(file)
              ? new Version(Optional.of(unsaved.get(file)), UNSAVED)
              : new Version(onDisk(file), stamp(file)));
    }
  }

  /** Returns the text that a plant or a specification had. */
  public String text(Path file) {
    return versions.get(file).text().orElseThrow();
  }

  /** Tells whether a file is one of them. */
  public boolean covers(Path file) {
    return versions.containsKey(file);
  }

  /** Tells whether a file now reads differently. Saving it, or undoing an edit, is no change. */
  public boolean stale() {
    Map<Path, String> edited = Models.unsavedTexts();
    return versions.entrySet().stream().anyMatch(e -> differs(e.getKey(), e.getValue(), edited));
  }

  /** Says that results are out of date. Running again does not help until automata are saved. */
  public String staleMessage() {
    return Models.unsavedTexts().keySet().stream()
        .filter(file -> covers(file) && !FileKind.hasEditor(file))
        .findFirst()
        .map(file -> "Out of date: " + file.getFileName() + " counts only once it is saved.")
        .orElse("Out of date: the model has changed since.");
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
      return FileKind.hasEditor(read) ? Optional.of(TextFiles.read(read)) : Optional.empty();
    } catch (InputException | LimitException unreadable) {
      return Optional.empty();
    }
  }

  private static List<Long> stamp(Path read) {
    File found = read.toFile();
    return List.of(found.lastModified(), found.length());
  }
}
