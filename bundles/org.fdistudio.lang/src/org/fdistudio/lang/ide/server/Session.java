package org.fdistudio.lang.ide.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.fdistudio.lang.ide.Folders;
import org.fdistudio.lang.ide.Revalidation;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;

/** The open texts and the known files of one client. One thread does all work, in order. */
final class Session implements AutoCloseable {
  private final ScheduledThreadPoolExecutor worker =
      new ScheduledThreadPoolExecutor(1, Session::daemon);
  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Path, String> spellings = new HashMap<>();
  private final Set<Path> roots = new TreeSet<>();
  private final Set<Path> flagged = new HashSet<>();
  private final Revalidation queue = new Revalidation();
  private Future<?> validation = CompletableFuture.completedFuture(null);
  private volatile LanguageClient client;

  static Thread daemon(Runnable task) {
    var thread = new Thread(task, "Language server");
    thread.setDaemon(true);
    return thread;
  }

  /** Returns the file of a document, unless it has none, as a text never saved. */
  static Optional<Path> path(String uri) {
    try {
      URI parsed = URI.create(uri);
      return "file".equals(parsed.getScheme())
          ? Optional.of(Path.of(URI.create(parsed.toASCIIString())).normalize())
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  void connect(LanguageClient proxy) {
    client = proxy;
  }

  LanguageClient client() {
    return client;
  }

  /** Clients compare addresses as text, so an open file keeps the spelling that it came with. */
  String uri(Path file) {
    return spellings.getOrDefault(file, file.toUri().toASCIIString());
  }

  /** Answers a request after everything that came before it. */
  <T> CompletableFuture<T> answer(Function<Workspace, T> request) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return request.apply(workspace());
          } catch (InputException | LimitException e) {
            throw new ResponseErrorException(
                new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
          }
        },
        worker);
  }

  void addRoot(String uri) {
    change(
        uri,
        root -> {
          roots.add(root);
          queue.add(Folders.below(root));
        });
  }

  void removeRoot(String uri) {
    change(uri, roots::remove);
  }

  void edited(String uri, String text) {
    change(
        uri,
        file -> {
          texts.put(file, text);
          spellings.put(file, uri);
        });
  }

  void closed(String uri) {
    change(uri, texts::remove);
  }

  void changedOnDisk(String uri) {
    change(uri, path -> queue.add(Folders.below(path)));
  }

  private void change(String uri, Consumer<Path> change) {
    path(uri)
        .ifPresent(
            path ->
                worker.execute(
                    () -> {
                      change.accept(path);
                      queue.changed(path);
                      validateAfter(Revalidation.PAUSE);
                    }));
  }

  private void validateAfter(int milliseconds) {
    validation.cancel(false);
    validation = worker.schedule(this::validateNext, milliseconds, TimeUnit.MILLISECONDS);
  }

  /** Takes one file at a time, so that requests need not wait for a whole folder. */
  private void validateNext() {
    queue
        .next()
        .ifPresent(
            file -> {
              validateAfter(0);
              try {
                publish(workspace(), file);
              } catch (RuntimeException e) {
                client.logMessage(
                    new MessageParams(MessageType.Error, "Cannot validate " + file + ": " + e));
              }
            });
  }

  private void publish(Workspace workspace, Path file) {
    List<Diagnostic> found = queue.validate(workspace, file);
    boolean wasFlagged = flagged.remove(file);
    if (!found.isEmpty()) {
      flagged.add(file);
    }
    if (wasFlagged || !found.isEmpty() || texts.containsKey(file)) {
      var ranges = new Ranges(found.isEmpty() ? "" : workspace.text(file));
      client.publishDiagnostics(
          new PublishDiagnosticsParams(uri(file), found.stream().map(ranges::diagnostic).toList()));
    }
  }

  private Workspace workspace() {
    return new Workspace(texts, this::models);
  }

  /** Editors often give no root; then the files beside the open ones are the best guess. */
  private Collection<Path> models() {
    Set<Path> models = new TreeSet<>(texts.keySet());
    roots.forEach(root -> models.addAll(Folders.below(root)));
    texts.keySet().forEach(file -> models.addAll(Folders.beside(file)));
    return models;
  }

  /** Finishes the answers that are owed. */
  @Override
  public void close() {
    worker.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    CompletableFuture.runAsync(worker::shutdown, worker).join();
  }
}
