package org.fdistudio.cli.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.LanguageClient;

/** Stands in for an editor: it keeps what the server publishes. */
final class LspClient implements LanguageClient {
  private final Map<String, List<Diagnostic>> published = new HashMap<>();
  private final List<String> logged = new CopyOnWriteArrayList<>();
  private volatile WorkspaceEdit applied;

  /** Waits until the problems of a file have these codes, and returns them. */
  synchronized List<Diagnostic> await(String uri, String... codes) throws InterruptedException {
    while (!published.containsKey(uri)
        || !published.get(uri).stream()
            .map(d -> d.getCode().getLeft())
            .toList()
            .equals(List.of(codes))) {
      wait();
    }
    return published.get(uri);
  }

  List<String> logged() {
    return logged;
  }

  WorkspaceEdit applied() {
    return applied;
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    applied = params.getEdit();
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public synchronized void publishDiagnostics(PublishDiagnosticsParams params) {
    published.put(params.getUri(), params.getDiagnostics());
    notifyAll();
  }

  @Override
  public void logMessage(MessageParams message) {
    logged.add(message.getMessage());
  }

  @Override
  public void showMessage(MessageParams message) {
    logMessage(message);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    logMessage(request);
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void telemetryEvent(Object event) {}
}
