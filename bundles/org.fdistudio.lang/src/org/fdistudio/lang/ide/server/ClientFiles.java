package org.fdistudio.lang.ide.server;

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
final class ClientFiles implements AutoCloseable {
  private final ScheduledThreadPoolExecutor worker =
      new ScheduledThreadPoolExecutor(1, ClientFiles::daemon);
  private final Map<Path, String> texts = new HashMap<>();
  private final Addresses addresses = new Addresses();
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

  void connect(LanguageClient proxy) {
    client = proxy;
  }

  LanguageClient client() {
    return client;
  }

  /** Returns the addresses of the documents. Only a request that is being answered may use them. */
  Addresses addresses() {
    return addresses;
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
    worker.execute(
        () -> {
          Optional<Path> before = addresses.path(uri);
          Path folder = roots.stream().findFirst().orElse(Path.of("").toAbsolutePath());
          Optional<Path> file = addresses.open(uri, text, folder);
          // A text with no name can turn from a plant into a specification as it is typed.
          before.filter(old -> !file.equals(before)).ifPresent(this::forget);
          file.ifPresent(path -> changed(path, unused -> texts.put(path, text)));
        });
  }

  private void forget(Path file) {
    texts.remove(file);
    flagged.remove(file);
  }

  void closed(String uri) {
    change(uri, texts::remove);
  }

  void changedOnDisk(String uri) {
    change(uri, path -> queue.add(Folders.below(path)));
  }

  private void change(String uri, Consumer<Path> change) {
    worker.execute(() -> addresses.path(uri).ifPresent(path -> changed(path, change)));
  }

  private void changed(Path path, Consumer<Path> change) {
    change.accept(path);
    queue.changed(path);
    validateAfter(Revalidation.PAUSE);
  }

  /** Publishes nothing more. */
  void stopValidating() {
    validation.cancel(false);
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
    boolean isShown = texts.containsKey(file) || roots.stream().anyMatch(file::startsWith);
    List<Diagnostic> found = isShown ? queue.validate(workspace, file) : List.of();
    boolean wasFlagged = flagged.remove(file);
    if (!found.isEmpty()) {
      flagged.add(file);
    }
    if (wasFlagged || !found.isEmpty() || texts.containsKey(file)) {
      var ranges = new Ranges(found.isEmpty() ? "" : workspace.text(file));
      client.publishDiagnostics(
          new PublishDiagnosticsParams(
              addresses.uri(file), found.stream().map(ranges::diagnostic).toList()));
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
    models.removeIf(addresses::isCopy);
    return models;
  }

  /** Finishes the answers that are owed. */
  @Override
  public void close() {
    worker.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    CompletableFuture.runAsync(worker::shutdown, worker).join();
  }
}
