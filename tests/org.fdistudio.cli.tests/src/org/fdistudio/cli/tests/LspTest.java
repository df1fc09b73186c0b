package org.fdistudio.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FileOperationsWorkspaceCapabilities;
import org.eclipse.lsp4j.FileRename;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFilesParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.fdistudio.lang.messages.Codes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Talks to {@code ./fdi lsp} as a process. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class LspTest {
  private static final String SPECIFICATION =
      "import \"model.plant\"\r\n/* 😀 */ alarm Burnt = FiniteDel(bulb.burn)\r\n";
  private static final Position ALARM = new Position(1, 16);
  private static final Position FAULT = new Position(1, 39);

  private final LspClient client = new LspClient();
  private final ExecutorService reader = Executors.newSingleThreadExecutor();
  private Path folder;
  private Process process;
  private LanguageServer server;
  private TextDocumentService documents;
  private ServerCapabilities offered;

  @BeforeEach
  void start(@TempDir Path scratch) throws Exception {
    folder = scratch.resolve("a folder");
    Checkout.copy(Checkout.EXAMPLES.resolve("light-bulb"), folder);
    process =
        FdiProcess.in(folder, "lsp").redirectError(scratch.resolve("errors").toFile()).start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            client,
            process.getInputStream(),
            process.getOutputStream(),
            reader,
            UnaryOperator.identity());
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
    documents = server.getTextDocumentService();
  }

  private void initialize() throws Exception {
    var params = new InitializeParams();
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "models")));
    var completion = new TextDocumentClientCapabilities();
    completion.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    completion.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
    completion.setCodeAction(
        new CodeActionCapabilities(
            new CodeActionLiteralSupportCapabilities(
                new CodeActionKindCapabilities(List.of("quickfix"))),
            false));
    params.setCapabilities(new ClientCapabilities(null, completion, null));
    initialize(params);
  }

  private void initialize(InitializeParams params) throws Exception {
    offered = server.initialize(params).get().getCapabilities();
    server.initialized(new InitializedParams());
  }

  @AfterEach
  void stop() {
    process.destroyForcibly();
    reader.shutdownNow();
    assertEquals(List.of(), client.logged());
  }

  private String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }

  private TextDocumentIdentifier open(String name, String text) {
    return openAt(uri(name), text);
  }

  private TextDocumentIdentifier openAt(String uri, String text) {
    documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "fdi", 1, text)));
    return new TextDocumentIdentifier(uri);
  }

  private void change(TextDocumentIdentifier id, String text) {
    documents.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(id.getUri(), 2),
            List.of(new TextDocumentContentChangeEvent(text))));
  }

  private static Range range(int line, int from, int to) {
    return new Range(new Position(line, from), new Position(line, to));
  }

  @Test
  void answersEveryRequestAndEndsInGoodOrder() throws Exception {
    initialize();
    TextDocumentIdentifier id = open("new.aslk", SPECIFICATION);
    client.await(id.getUri());

    assertEquals(
        List.of(new Location(uri("model.plant"), range(8, 8, 12))),
        documents.definition(new DefinitionParams(id, FAULT)).get().getLeft());
    String hover =
        documents.hover(new HoverParams(id, ALARM)).get().getContents().getRight().getValue();
    assertTrue(hover.contains("Verdict: trace (detected in some runs)"), hover);
    assertEquals(
        List.of(new DocumentHighlight(range(1, 38, 42))),
        documents.documentHighlight(new DocumentHighlightParams(id, FAULT)).get());
    assertTrue(
        documents
            .references(new ReferenceParams(id, FAULT, new ReferenceContext(false)))
            .get()
            .stream()
            .anyMatch(found -> found.getUri().equals(uri("used.aslk"))));
    assertEquals(
        "Burnt",
        documents.documentSymbol(new DocumentSymbolParams(id)).get().get(0).getRight().getName());
    var plant = new TextDocumentIdentifier(uri("model.plant"));
    assertEquals(
        new FoldingRange(1, 5),
        documents.foldingRange(new FoldingRangeRequestParams(plant)).get().get(0));

    List<Integer> tokens =
        documents.semanticTokensFull(new SemanticTokensParams(id)).get().getData();
    SemanticTokensLegend legend = offered.getSemanticTokensProvider().getLegend();
    assertEquals(
        List.of(
            0,
            5,
            4,
            legend.getTokenTypes().indexOf("event"),
            1 << legend.getTokenModifiers().indexOf("fault")),
        tokens.subList(tokens.size() - 5, tokens.size()));

    WorkspaceEdit renamed = documents.rename(new RenameParams(id, FAULT, "burn-out")).get();
    assertEquals(
        List.of(new TextEdit(range(1, 38, 42), "`burn-out`")),
        renamed.getChanges().get(id.getUri()));
    assertEquals(2, renamed.getChanges().get(uri("model.plant")).size());
    var refused = documents.rename(new RenameParams(id, FAULT, "lit"));
    assertTrue(
        assertThrows(ExecutionException.class, refused::get).getMessage().contains("model.plant"));

    change(id, "import  \"model.plant\"\n");
    var options = new FormattingOptions(2, true);
    assertEquals(
        List.of(new TextEdit(range(0, 6, 8), " ")),
        documents.formatting(new DocumentFormattingParams(id, options)).get());

    change(id, "alarm A = Exa");
    CompletionItem pattern =
        documents.completion(new CompletionParams(id, new Position(0, 13))).get().getLeft().get(0);
    assertEquals(
        new TextEdit(range(0, 10, 13), "ExactDel(${1:condition}, ${2:delay})"),
        pattern.getTextEdit().getLeft());

    change(id, SPECIFICATION.replace("burn", "brun"));
    var context = new CodeActionContext(client.await(id.getUri(), Codes.UNKNOWN_NAME));
    CodeAction fix =
        documents
            .codeAction(new CodeActionParams(id, range(1, 38, 42), context))
            .get()
            .get(0)
            .getRight();
    assertEquals(
        Map.of(id.getUri(), List.of(new TextEdit(range(1, 38, 42), "burn"))),
        fix.getEdit().getChanges());

    server.shutdown().get();
    server.exit();
    assertEquals(0, process.waitFor());
    assertEquals("", Files.readString(folder.resolveSibling("errors")));
  }

  @Test
  void revalidatesClosedImportersAndEndsWithItsInput() throws Exception {
    initialize();
    Path plant = folder.resolve("model.plant");
    TextDocumentIdentifier id =
        open("model.plant", Files.readString(plant).replace("press", "push"));
    client.await(uri("used.aslk"), Codes.UNKNOWN_NAME);
    documents.didClose(new DidCloseTextDocumentParams(id));
    client.await(uri("used.aslk"));

    Files.delete(plant);
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(id.getUri(), FileChangeType.Deleted))));
    client.await(uri("used.aslk"), Codes.IMPORT);

    process.getOutputStream().close();
    assertEquals(0, process.waitFor());
  }

  @Test
  void updatesImportsWhenTheClientRenamesAFile() throws Exception {
    var operations = new FileOperationsWorkspaceCapabilities();
    operations.setWillRename(true);
    var workspace = new WorkspaceClientCapabilities();
    workspace.setFileOperations(operations);
    var params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(workspace, null, null));
    initialize(params);
    assertEquals(1, offered.getWorkspace().getFileOperations().getWillRename().getFilters().size());
    open("spec.aslk", SPECIFICATION);
    var moved =
        new RenameFilesParams(List.of(new FileRename(uri("model.plant"), uri("a/m.plant"))));
    assertEquals(
        List.of(new TextEdit(range(0, 7, 20), "\"a/m.plant\"")),
        server
            .getWorkspaceService()
            .willRenameFiles(moved)
            .get()
            .getChanges()
            .get(uri("spec.aslk")));
  }

  @Test
  void servesADocumentAtAnyAddress() throws Exception {
    initialize();
    String mistyped = SPECIFICATION.replace("burn", "brun");
    openAt("remote://host/x/model.plant", Files.readString(folder.resolve("model.plant")));
    for (String address :
        List.of(
            "untitled:Untitled-1",
            "git:" + folder.toUri().getRawPath() + "spec.aslk?%7B%22ref%22%7D",
            "remote://host/x/spec.aslk",
            uri("a.aslk").replace("file://", "file://localhost"),
            "file://" + folder + "/b[1] #2 100%.aslk")) {
      TextDocumentIdentifier id = openAt(address, mistyped);
      client.await(address, Codes.UNKNOWN_NAME);
      change(id, SPECIFICATION);
      client.await(address);
      String plant =
          documents.definition(new DefinitionParams(id, FAULT)).get().getLeft().get(0).getUri();
      assertEquals(
          address.startsWith("remote") ? "remote://host/x/model.plant" : uri("model.plant"), plant);
    }
    var used = new TextDocumentIdentifier(uri("a.aslk"));
    Set<String> renamed =
        documents.rename(new RenameParams(used, FAULT, "fuse")).get().getChanges().keySet();
    assertTrue(renamed.contains("untitled:Untitled-1") && renamed.contains(uri("spec.aslk")));
    assertTrue(renamed.stream().noneMatch(address -> address.startsWith("git:")));

    var untitled = new TextDocumentIdentifier("untitled:Untitled-1");
    change(untitled, "plant P { observable a\n on b }");
    client.await(untitled.getUri(), Codes.UNKNOWN_NAME);
    documents.didClose(new DidCloseTextDocumentParams(untitled));
    client.await(untitled.getUri());
  }

  private static void assertRefused(ResponseErrorCode code, Future<?> answer) {
    Throwable cause = assertThrows(ExecutionException.class, answer::get).getCause();
    ResponseError error = ((ResponseErrorException) cause).getResponseError();
    assertEquals(code.getValue(), error.getCode(), error.getMessage());
    assertNull(error.getData());
  }

  @Test
  void keepsToTheLifeCycleAndRefusesWhatItDoesNotOffer() throws Exception {
    var hover = new HoverParams(open("spec.aslk", "dropped before initialize"), ALARM);
    assertRefused(ResponseErrorCode.ServerNotInitialized, documents.hover(hover));
    initialize();
    assertRefused(ResponseErrorCode.InvalidRequest, server.initialize(new InitializeParams()));
    assertRefused(
        ResponseErrorCode.MethodNotFound,
        documents.codeLens(new CodeLensParams(hover.getTextDocument())));
    assertFalse(
        documents
            .documentSymbol(new DocumentSymbolParams(hover.getTextDocument()))
            .get()
            .isEmpty());
    server.shutdown().get();
    assertRefused(ResponseErrorCode.InvalidRequest, documents.hover(hover));
    server.exit();
    assertEquals(0, process.waitFor());
    assertEquals("", Files.readString(folder.resolveSibling("errors")));
  }

  @Test
  @SuppressWarnings("deprecation") // As an old client does.
  void servesAPlainClientUntilItsProcessEnds() throws Exception {
    Files.writeString(folder.resolve("bad.aslk"), SPECIFICATION.replace("burn", "brun"));
    Process parent = new ProcessBuilder("cat").start();
    try {
      var params = new InitializeParams();
      params.setRootPath(folder.toString());
      params.setProcessId((int) parent.pid());
      var workspace = new WorkspaceClientCapabilities();
      workspace.setApplyEdit(true);
      params.setCapabilities(new ClientCapabilities(workspace, null, null));
      initialize(params);
      assertEquals(true, offered.getRenameProvider().getLeft());
      var context = new CodeActionContext(client.await(uri("bad.aslk"), Codes.UNKNOWN_NAME));

      var plant = new DocumentSymbolParams(new TextDocumentIdentifier(uri("model.plant")));
      assertTrue(
          documents.documentSymbol(plant).get().stream()
              .map(Either::getLeft)
              .anyMatch(s -> s.getName().equals("burn") && s.getKind() == SymbolKind.Field));
      var bad = new TextDocumentIdentifier(uri("bad.aslk"));
      Command fix =
          documents
              .codeAction(new CodeActionParams(bad, range(1, 38, 42), context))
              .get()
              .get(0)
              .getLeft();
      server
          .getWorkspaceService()
          .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments()))
          .get();
      assertEquals(
          Map.of(bad.getUri(), List.of(new TextEdit(range(1, 38, 42), "burn"))),
          client.applied().getChanges());

      var removed = List.of(new WorkspaceFolder(folder.toUri().toString(), "models"));
      server
          .getWorkspaceService()
          .didChangeWorkspaceFolders(
              new DidChangeWorkspaceFoldersParams(
                  new WorkspaceFoldersChangeEvent(List.of(), removed)));
      client.await(bad.getUri());
    } finally {
      parent.destroy();
    }
    assertEquals(1, process.waitFor());
  }
}
