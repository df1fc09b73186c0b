package org.fdistudio.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fdistudio.lang.Loaded;
import org.fdistudio.lang.Loader;
import org.fdistudio.model.Problem;

/**
 * A problem as it was loaded, unsaved edits included. It can tell whether its files have changed.
 */
public final class Snapshot {

  private final Path file;
  private final Map<Path, String> unsaved;
  private final Loaded loaded;
  private final FileVersions versions;

  /** Loads a file, and watches some others too. Call it off the UI thread. */
  public Snapshot(Path file, List<Path> others) {
    this.file = file;
    this.unsaved = Models.unsavedTexts();
    this.loaded = loader().load(List.of(file), List.of(), List.of());
    this.versions =
        new FileVersions(
            Stream.concat(loaded.problem().files().stream().map(Path::of), others.stream())
                .toList(),
            unsaved);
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

  /** Returns how its files read. */
  public FileVersions versions() {
    return versions;
  }

  /** Tells whether a file was read from its editor rather than from disk. */
  public boolean hadUnsavedEdits(Path read) {
    return unsaved.containsKey(read);
  }
}
