package org.fdistudio.lang.ide;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.fdistudio.formats.FileKind;

/** Finds the models on disk. What is hidden or cannot be read is left out. */
public final class Folders {
  private Folders() {}

  /** Returns the plants and specifications in a folder and below it, sorted. */
  public static List<Path> below(Path folder) {
    return find(folder, Integer.MAX_VALUE, FileKind::isModel);
  }

  /** Returns the plants and specifications in the folder of a file, sorted. */
  public static List<Path> beside(Path file) {
    return find(file.resolveSibling(""), 1, FileKind::isModel);
  }

  static List<Path> find(Path folder, int depth, Predicate<Path> wanted) {
    List<Path> found = new ArrayList<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path below, BasicFileAttributes attributes) {
            return isHidden(below) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isHidden(file) && wanted.test(file)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }

          private boolean isHidden(Path path) {
            return !path.equals(folder) && path.getFileName().toString().startsWith(".");
          }
        };
    try {
      Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException e) {
      // A folder that vanishes during the walk has no more models to give.
    }
    Collections.sort(found);
    return found;
  }
}
