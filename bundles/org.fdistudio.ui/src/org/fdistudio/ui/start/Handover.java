package org.fdistudio.ui.start;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/**
 * Passes a folder's name to the workbench that holds the workspace. A request is a file in the
 * workspace, so only who may write there can make one. Whoever deletes it has taken it.
 */
public final class Handover {
  private static final String ENDING = ".request";

  /** The other may still be starting, and on macOS it looks only every ten seconds. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final Duration PAUSE = Duration.ofMillis(100);

  private Handover() {}

  private static Path requests() {
    Location workspace = Platform.getInstanceLocation();
    return IPath.fromOSString(workspace.getURL().getFile()).toPath().resolve(".metadata/fdi-open");
  }

  /**
   * Asks an open workbench to come to the front and show a folder, if that is not empty.
   *
   * @return false if there is none, or it ends or does not answer
   */
  static boolean toOpenWorkbench(String folder) throws InterruptedException {
    Location workspace = Platform.getInstanceLocation();
    try {
      if (workspace == null || !workspace.isSet() || !workspace.isLocked()) {
        return false;
      }
      Path draft = Files.createTempFile(Files.createDirectories(requests()), null, null);
      Path request = draft.resolveSibling(draft.getFileName() + ENDING);
      Files.move(Files.writeString(draft, folder), request, StandardCopyOption.ATOMIC_MOVE);
      for (long left = PATIENCE.dividedBy(PAUSE);
          left > 0 && Files.exists(request) && workspace.isLocked();
          left--) {
        Thread.sleep(PAUSE.toMillis());
      }
      return !Files.deleteIfExists(request);
    } catch (IOException e) {
      // The IDE says what is wrong with the workspace.
      return false;
    }
  }

  /** Takes requests from now on, in a thread of its own. */
  public static void listen(Consumer<String> opener) {
    var thread = new Thread(() -> watch(opener), "FDI Studio handover");
    thread.setDaemon(true);
    thread.start();
  }

  private static void watch(Consumer<String> opener) {
    try (WatchService watcher = requests().getFileSystem().newWatchService()) {
      Files.createDirectories(requests()).register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
      WatchKey key;
      do {
        takeAll(opener);
        key = watcher.take();
        key.pollEvents();
      } while (key.reset());
    } catch (IOException | InterruptedException e) {
      ILog.get().warn("'fdi ide' can no longer open folders in this workbench", e);
    }
  }

  private static void takeAll(Consumer<String> opener) throws IOException {
    try (DirectoryStream<Path> waiting = Files.newDirectoryStream(requests(), "*" + ENDING)) {
      for (Path request : waiting) {
        String folder = Files.readString(request);
        if (Files.deleteIfExists(request)) {
          opener.accept(folder);
        }
      }
    }
  }
}
