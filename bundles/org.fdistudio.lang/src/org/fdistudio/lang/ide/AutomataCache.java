package org.fdistudio.lang.ide;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.fdistudio.formats.automata.Automata;

/** Keeps the automata last read, which may be too large to read again at every keystroke. */
final class AutomataCache {
  private static final Cache<List<Version>, Automata.Imported> READ =
      CacheBuilder.newBuilder().maximumSize(4).softValues().build();

  private record Version(Automata.Input input, FileTime modified, long size) {}

  private AutomataCache() {}

  static Automata.Imported read(List<Automata.Input> inputs) {
    List<Version> versions = new ArrayList<>();
    for (Automata.Input input : inputs) {
      try {
        var file = Files.readAttributes(input.file(), BasicFileAttributes.class);
        versions.add(new Version(input, file.lastModifiedTime(), file.size()));
      } catch (IOException e) {
        // The reader has the words for a file that cannot be read.
        return Automata.read(inputs);
      }
    }
    return READ.asMap().computeIfAbsent(versions, key -> Automata.read(inputs));
  }
}
