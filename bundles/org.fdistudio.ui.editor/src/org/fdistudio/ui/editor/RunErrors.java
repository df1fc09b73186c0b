package org.fdistudio.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.ui.common.FileVersions;
import org.fdistudio.ui.common.Models;

/**
 * The errors that only running a model shows, such as a value out of range. They are marked like
 * any other, until a file that they were found in changes.
 */
public final class RunErrors {
  private static final Map<Diagnostic, FileVersions> FOUND = new ConcurrentHashMap<>();

  private RunErrors() {}

  /** Records what an analysis of some files ran into. */
  public static void put(FileVersions versions, List<Diagnostic> found) {
    for (Diagnostic error : found) {
      if (error.isError() && error.source().line() > 0) {
        // Without its run, which may be long, and by which two findings of it may differ.
        FOUND.put(Diagnostic.error(error.code(), error.source(), error.message()), versions);
        LiveValidation.JOB.opened(fileOf(error));
      }
    }
  }

  /** Returns a file's static problems, and after them those of running it. */
  static List<Diagnostic> addTo(List<Diagnostic> problems, Path file) {
    Stream<Diagnostic> current =
        FOUND.entrySet().stream()
            .filter(entry -> fileOf(entry.getKey()).equals(file) && !entry.getValue().stale())
            .map(Map.Entry::getKey);
    return Stream.concat(problems.stream(), current).distinct().toList();
  }

  static void changed(Path file, Models.Change change) {
    FOUND.forEach(
        (error, versions) -> {
          if (versions.covers(file) && versions.stale()) {
            FOUND.remove(error);
            LiveValidation.JOB.changed(fileOf(error), change);
          }
        });
  }

  private static Path fileOf(Diagnostic error) {
    return Path.of(error.source().file());
  }
}
