package org.fdistudio.lang.ide.server;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileOperationFilter;
import org.eclipse.lsp4j.FileOperationOptions;
import org.eclipse.lsp4j.FileOperationPattern;
import org.eclipse.lsp4j.FileOperationsServerCapabilities;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.fdistudio.lang.edit.FileMoves;
import org.fdistudio.lang.ide.VerdictSource;

/** The protocol's life cycle, and its notices about the workspace. */
final class Server implements LanguageServer, WorkspaceService {
  private final ClientFiles files;
  private final Documents documents;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final List<String> roots = new ArrayList<>();
  private Abilities abilities;
  private volatile boolean shutDown;

  Server(ClientFiles files, VerdictSource verdicts) {
    this.files = files;
    documents = new Documents(files, verdicts);
  }

  /** Completes when the client is done, with whether it ended in good order. */
  CompletableFuture<Boolean> ended() {
    return ended;
  }

  @Override
  @SuppressWarnings("deprecation") // Some clients still send only rootUri or rootPath.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    abilities = new Abilities(Optional.ofNullable(params.getCapabilities()));
    documents.serve(abilities);
    if (params.getWorkspaceFolders() != null && !params.getWorkspaceFolders().isEmpty()) {
      params.getWorkspaceFolders().forEach(folder -> roots.add(folder.getUri()));
    } else if (params.getRootUri() != null) {
      roots.add(params.getRootUri());
    } else if (params.getRootPath() != null && !params.getRootPath().isEmpty()) {
      roots.add(new File(params.getRootPath()).toURI().toString());
    }
    // A process that is not found runs outside this container, and only the stream tells its end.
    Optional.ofNullable(params.getProcessId())
        .flatMap(id -> ProcessHandle.of(id))
        .ifPresent(
            parent -> {
              var unused = parent.onExit().thenRun(this::exit);
            });
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("FDI Studio")));
  }

  private ServerCapabilities capabilities() {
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
    if (abilities.announcesRenames()) {
      var operations = new FileOperationsServerCapabilities();
      operations.setWillRename(
          new FileOperationOptions(
              List.of(new FileOperationFilter(new FileOperationPattern("**"), "file"))));
      offered.getWorkspace().setFileOperations(operations);
    }
    offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"")));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setRenameProvider(
        abilities.preparesRename()
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    offered.setDocumentSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setDocumentOnTypeFormattingProvider(
        new DocumentOnTypeFormattingOptions("}", List.of("\n")));
    if (abilities.takesCodeActions()) {
      offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    } else if (abilities.appliesEdits()) {
      offered.setCodeActionProvider(true);
      offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(Documents.APPLY_FIX)));
    }
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Styles.legend(), true));
    return offered;
  }

  @Override
  public void initialized(InitializedParams params) {
    roots.forEach(files::addRoot);
    if (abilities.watchesFiles()) {
      var watcher = new FileSystemWatcher(Either.forLeft("**/*.{plant,aslk,fsm,gen,wmod,smv}"));
      var registration =
          new Registration(
              "models",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(watcher)));
      var unused = files.client().registerCapability(new RegistrationParams(List.of(registration)));
    }
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return files.answer(
        workspace -> {
          files.stopValidating();
          return null;
        });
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
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (!params.getCommand().equals(Documents.APPLY_FIX)) {
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.InvalidParams, "there is no such command", null));
    }
    return documents.applyFix(String.valueOf(params.getArguments().get(0)));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> willRenameFiles(RenameFilesParams params) {
    return files.answer(
        workspace -> {
          Map<Path, Path> moves = new HashMap<>();
          for (FileRename move : params.getFiles()) {
            files
                .addresses()
                .path(move.getOldUri())
                .ifPresent(
                    from ->
                        files
                            .addresses()
                            .path(move.getNewUri())
                            .ifPresent(to -> moves.put(from, to)));
          }
          return documents.edit(workspace, FileMoves.edits(workspace, moves));
        });
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    params.getChanges().forEach(change -> files.changedOnDisk(change.getUri()));
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> files.removeRoot(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> files.addRoot(folder.getUri()));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {}

  @Override
  public void setTrace(SetTraceParams params) {}
}
