package org.fdistudio.ui.common;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Problem;
import org.fdistudio.tasks.study.Carryover;
import org.fdistudio.tasks.study.Study;

/**
 * A study of a file as it was loaded, unsaved edits included. It can tell whether its files have
 * changed. Load it off the UI thread.
 */
public final class Snapshot {
  /** The code of the error that {@link #withPlant} throws. */
  public static final String NO_PLANT = "no-plant";

  private static final int KEPT = 6;

  /** The last one of each file, oldest first. */
  private static final Map<Path, Snapshot> RECENT = new LinkedHashMap<>();

  private final Path file;
  private final Study study;
  private final FileVersions versions;

  private Snapshot(Path file, Study study, FileVersions versions) {
    this.file = file;
    this.study = study;
    this.versions = versions;
  }

  /** Returns a file as it is now, with all that any view has decided and that still holds. */
  public static Snapshot of(Path file) {
    Optional<Snapshot> last;
    synchronized (RECENT) {
      last = Optional.ofNullable(RECENT.get(file));
    }
    Snapshot now =
        last.filter(kept -> !kept.versions.stale()).orElseGet(() -> load(file, List.of()));
    last.filter(old -> !old.equals(now))
        .ifPresent(old -> Carryover.keepVerdicts(old.study, now.study));
    synchronized (RECENT) { // What was explored can fill the memory, so only one study keeps that.
      RECENT.values().stream().filter(old -> !old.equals(now)).forEach(old -> old.study.forget());
      RECENT.remove(file);
      RECENT.put(file, now);
      if (RECENT.size() > KEPT) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
    }
    return now;
  }

  /** Reads a file afresh, as what is written from it needs, and watches some others too. */
  public static Snapshot load(Path file, List<Path> others) {
    synchronized (RECENT) {
      RECENT.values().forEach(old -> old.study.forget());
    }
    while (true) {
      long started = System.currentTimeMillis();
      Map<Path, String> unsaved = Models.unsavedTexts();
      Study study = Study.load(file, unsaved);
      List<Path> files =
          Stream.concat(study.problem().files().stream().map(Path::of), others.stream()).toList();
      var versions = new FileVersions(files, unsaved);
      long ended = System.currentTimeMillis();
      // A file that was saved meanwhile would have its new version, and its old meaning.
      if (files.stream()
          .mapToLong(read -> read.toFile().lastModified())
          .noneMatch(saved -> started < saved && saved <= ended)) {
        return new Snapshot(file, study, versions);
      }
    }
  }

  /** Returns this, or throws an {@link InputException} if it is of requirements alone. */
  public Snapshot withPlant() {
    if (!problem().hasPlant()) {
      throw new InputException(
          NO_PLANT,
          problem().source(),
          "this specification imports no plant, so only Validate Specification applies");
    }
    return this;
  }

  /** Returns the file that was asked for. */
  public Path file() {
    return file;
  }

  /** Returns what tasks are asked about. */
  public Study study() {
    return study;
  }

  /** Returns the problem. */
  public Problem problem() {
    return study.problem();
  }

  /** Returns how its files read. */
  public FileVersions versions() {
    return versions;
  }
}
