package org.fdistudio.cli.command;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.Languages;

/** Sets a model's language up on a second thread while picocli reads the commands' options. */
final class LanguageSetup {
  private LanguageSetup() {}

  /** Ends after the setup: two threads that initialize EMF's classes at once can deadlock. */
  static <T> T during(String[] args, Supplier<T> work) {
    CompletableFuture<Void> setup =
        CompletableFuture.runAsync(
            () ->
                Stream.of(args)
                    .filter(LanguageSetup::namesModel)
                    .findFirst()
                    .ifPresent(model -> Languages.prepare(Path.of(model))),
            task -> new Thread(task, "Setting up the language").start());
    try {
      return work.get();
    } finally {
      setup.join();
    }
  }

  private static boolean namesModel(String argument) {
    try {
      return FileKind.isModel(Path.of(argument));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
