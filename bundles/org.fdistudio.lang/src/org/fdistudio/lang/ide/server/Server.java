package org.fdistudio.lang.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.fdistudio.lang.ide.VerdictSource;

/** The protocol's life cycle, and its notices about the workspace. */
final class Server implements LanguageServer, WorkspaceService {
  private final Session session;
  private final Documents documents;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final List<String> roots = new ArrayList<>();
  private boolean watches;
  private boolean shutDown;

  Server(Session session, VerdictSource verdicts) {
    this.session = session;
    documents = new Documents(session, verdicts);
  }

  /** Completes when the client is done, with whether it ended in good order. */
  CompletableFuture<Boolean> ended() {
    return ended;
  }

  @Override
  @SuppressWarnings("deprecation") // Some clients still send only rootUri.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    var client = Optional.ofNullable(params.getCapabilities());
    watches =
        client
            .map(ClientCapabilities::getWorkspace)
            .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
            .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
            .orElse(false);
    documents.useSnippets(
        client
            .map(ClientCapabilities::getTextDocument)
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItem)
            .map(CompletionItemCapabilities::getSnippetSupport)
            .orElse(false));
    if (params.getWorkspaceFolders() != null) {
      params.getWorkspaceFolders().forEach(folder -> roots.add(folder.getUri()));
    } else if (params.getRootUri() != null) {
      roots.add(params.getRootUri());
    }
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("FDI Studio")));
  }

  private static ServerCapabilities capabilities() {
    var sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Full);
    sync.setSave(true);
    var folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    var offered = new ServerCapabilities();
    offered.setTextDocumentSync(sync);
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"")));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setDocumentOnTypeFormattingProvider(
        new DocumentOnTypeFormattingOptions("}", List.of("\n")));
    offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Styles.legend(), true));
    return offered;
  }

  @Override
  public void initialized(InitializedParams params) {
    roots.forEach(session::addRoot);
    if (watches) {
      var watcher = new FileSystemWatcher(Either.forLeft("**/*.{plant,aslk,fsm,gen,wmod}"));
      var registration =
          new Registration(
              "models",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(watcher)));
      var unused =
          session.client().registerCapability(new RegistrationParams(List.of(registration)));
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return session.answer(workspace -> null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    params.getChanges().forEach(change -> session.changedOnDisk(change.getUri()));
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> session.removeRoot(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> session.addRoot(folder.getUri()));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void setTrace(SetTraceParams params) {}
}
