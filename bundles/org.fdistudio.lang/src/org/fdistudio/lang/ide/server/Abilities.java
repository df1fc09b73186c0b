package org.fdistudio.lang.ide.server;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What a client says that it can take. What it leaves unsaid, it cannot. */
record Abilities(Optional<ClientCapabilities> client) {
  private Optional<WorkspaceClientCapabilities> workspace() {
    return client.map(ClientCapabilities::getWorkspace);
  }

  private Optional<TextDocumentClientCapabilities> text() {
    return client.map(ClientCapabilities::getTextDocument);
  }

  private Optional<CompletionCapabilities> completion() {
    return text().map(TextDocumentClientCapabilities::getCompletion);
  }

  private Optional<CompletionItemCapabilities> item() {
    return completion().map(CompletionCapabilities::getCompletionItem);
  }

  private Optional<DocumentSymbolCapabilities> symbols() {
    return text().map(TextDocumentClientCapabilities::getDocumentSymbol);
  }

  boolean watchesFiles() {
    return workspace()
        .map(w -> w.getDidChangeWatchedFiles())
        .map(w -> w.getDynamicRegistration())
        .orElse(false);
  }

  boolean announcesRenames() {
    return workspace().map(w -> w.getFileOperations()).map(f -> f.getWillRename()).orElse(false);
  }

  boolean appliesEdits() {
    return workspace().map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
  }

  boolean takesSnippets() {
    return item().map(CompletionItemCapabilities::getSnippetSupport).orElse(false);
  }

  boolean insertsAsIs() {
    return item()
        .map(i -> i.getInsertTextModeSupport())
        .map(i -> i.getValueSet())
        .orElse(List.of())
        .contains(InsertTextMode.AsIs);
  }

  boolean nestsSymbols() {
    return symbols().map(s -> s.getHierarchicalDocumentSymbolSupport()).orElse(false);
  }

  boolean takesCodeActions() {
    return text().map(t -> t.getCodeAction()).map(a -> a.getCodeActionLiteralSupport()).isPresent();
  }

  boolean preparesRename() {
    return text().map(t -> t.getRename()).map(r -> r.getPrepareSupport()).orElse(false);
  }

  int mostFolds() {
    return text()
        .map(t -> t.getFoldingRange())
        .map(f -> f.getRangeLimit())
        .filter(most -> most >= 0)
        .orElse(Integer.MAX_VALUE);
  }

  /**
   * A client that lists its kinds copes with any; another knows only those of the first version.
   */
  SymbolKind known(SymbolKind kind) {
    boolean any = symbols().map(s -> s.getSymbolKind()).map(k -> k.getValueSet()).isPresent();
    return any || kind.getValue() <= SymbolKind.Array.getValue() ? kind : SymbolKind.Field;
  }

  CompletionItemKind known(CompletionItemKind kind) {
    boolean any =
        completion().map(c -> c.getCompletionItemKind()).map(k -> k.getValueSet()).isPresent();
    return any || kind.getValue() <= CompletionItemKind.Reference.getValue()
        ? kind
        : CompletionItemKind.Value;
  }
}
