package org.fdistudio.lang.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.fdistudio.lang.ide.VerdictSource;

/** The language server. */
public final class Lsp {
  private Lsp() {}

  /**
   * Serves one client until it says {@code exit} or closes its stream.
   *
   * @param verdicts asked while the user waits for a hover, so it should give up after a moment
   * @return false if the client said {@code exit} without {@code shutdown}
   */
  public static boolean serve(InputStream in, OutputStream out, VerdictSource verdicts) {
    ExecutorService reader = Executors.newSingleThreadExecutor(Session::daemon);
    try (var session = new Session()) {
      var server = new Server(session, verdicts);
      Launcher<LanguageClient> launcher =
          LSPLauncher.createServerLauncher(server, in, out, reader, UnaryOperator.identity());
      session.connect(launcher.getRemoteProxy());
      Future<Void> unused = launcher.startListening();
      // The one thread gets to this when the stream has ended.
      reader.execute(() -> server.ended().complete(true));
      return server.ended().join();
    } finally {
      reader.shutdown();
    }
  }
}
