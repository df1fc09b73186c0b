package org.fdistudio.lang.ide;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fdistudio.formats.FileKind;
import org.fdistudio.model.Diagnostic;

/** Says which file to validate next: one that changed, then those that import it. Thread-safe. */
public final class Revalidation {
  /** How long after a keystroke validation starts, in milliseconds. */
  public static final int PAUSE = 75;

  private final Map<Path, List<Path>> imports = new TreeMap<>();
  private final Deque<Path> urgent = new ArrayDeque<>();
  private final Set<Path> waiting = new LinkedHashSet<>();

  /** Queues files behind all others. */
  public synchronized void add(Collection<Path> files) {
    waiting.addAll(files);
  }

  /** Queues a file before all others. */
  public synchronized void hurry(Path file) {
    waiting.add(file);
    urgent.remove(file);
    urgent.addFirst(file);
  }

  /** Queues what a change to a file or a folder, or its removal, bears on. */
  public synchronized void changed(Path changed) {
    imports.forEach(
        (file, imported) -> {
          if (file.startsWith(changed) || imported.stream().anyMatch(i -> i.startsWith(changed))) {
            waiting.add(file);
          }
        });
    if (FileKind.isInput(changed)) {
      hurry(changed);
    }
  }

  /** Takes the next file off the queue. */
  public synchronized Optional<Path> next() {
    Optional<Path> next = Optional.ofNullable(urgent.poll()).or(() -> waiting.stream().findFirst());
    next.ifPresent(waiting::remove);
    return next;
  }

  /** Returns a file's errors and warnings, and notes what they depend on. */
  public List<Diagnostic> validate(Workspace workspace, Path file) {
    boolean exists = workspace.exists(file);
    List<Path> imported = exists ? List.copyOf(workspace.imports(file)) : List.of();
    synchronized (this) {
      imports.remove(file);
      if (exists) {
        imports.put(file, imported);
      }
    }
    return exists ? workspace.diagnostics(file) : List.of();
  }
}
