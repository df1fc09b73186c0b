package org.fdistudio.lang.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.fdistudio.lang.ide.VerdictSource;

/** The language server. */
public final class Lsp {
  /** It would print a stack trace for each message that is malformed or not offered. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private Lsp() {}

  /**
   * Serves one client until it says {@code exit}, closes its stream, or its process ends.
   *
   * @param verdicts asked while the user waits for a hover, so it should give up after a moment
   * @return false if the client ended without {@code shutdown}
   */
  public static boolean serve(InputStream in, OutputStream out, VerdictSource verdicts) {
    LIBRARY_LOG.setLevel(Level.OFF);
    ExecutorService reader = Executors.newSingleThreadExecutor(ClientFiles::daemon);
    try (var files = new ClientFiles()) {
      var server = new Server(files, verdicts);
      Launcher<LanguageClient> launcher =
          new LSPLauncher.Builder<LanguageClient>()
              .setLocalService(server)
              .setRemoteInterface(LanguageClient.class)
              .setInput(in)
              .setOutput(out)
              .setExecutorService(reader)
              .wrapMessages(new LifeCycle()::guard)
              .setExceptionHandler(LifeCycle::failure)
              .create();
      files.connect(launcher.getRemoteProxy());
      Future<Void> unused = launcher.startListening();
      // The one thread gets to this when the stream has ended.
      reader.execute(() -> server.ended().complete(true));
      return server.ended().join();
    } finally {
      reader.shutdown();
    }
  }
}
