package org.fdistudio.lang.ide.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.fdistudio.lang.Formatter;
import org.fdistudio.lang.edit.Fix;
import org.fdistudio.lang.edit.QuickFixes;
import org.fdistudio.lang.edit.Rename;
import org.fdistudio.lang.ide.Completion;
import org.fdistudio.lang.ide.Description;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Highlighting;
import org.fdistudio.lang.ide.Navigation;
import org.fdistudio.lang.ide.Occurrence;
import org.fdistudio.lang.ide.Outline;
import org.fdistudio.lang.ide.Proposal;
import org.fdistudio.lang.ide.VerdictSource;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.lang.ide.text.Brackets;
import org.fdistudio.lang.ide.text.Edit;
import org.fdistudio.lang.ide.text.Span;
import org.fdistudio.lang.ide.text.Typing;
import org.fdistudio.model.Source;

/** Answers the protocol's requests about a document from the editor services. */
final class Documents implements TextDocumentService {
  private final Session session;
  private final VerdictSource verdicts;
  private volatile boolean snippets;

  /** A request about a document that is a model. */
  private interface Request<T> {
    T answer(Document document, Ranges ranges);
  }

  Documents(Session session, VerdictSource verdicts) {
    this.session = session;
    this.verdicts = verdicts;
  }

  void useSnippets(boolean supported) {
    snippets = supported;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    session.edited(params.getTextDocument().getUri(), params.getTextDocument().getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    params
        .getContentChanges()
        .forEach(change -> session.edited(params.getTextDocument().getUri(), change.getText()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    session.closed(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    session.changedOnDisk(params.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) -> {
          List<CompletionItem> items = new ArrayList<>();
          for (Proposal proposal : Completion.at(document, ranges.offset(params.getPosition()))) {
            items.add(item(proposal, ranges, items.size()));
          }
          return Either.forLeft(items);
        });
  }

  private CompletionItem item(Proposal proposal, Ranges ranges, int rank) {
    var item = new CompletionItem(proposal.label());
    item.setKind(Styles.completion(proposal.style()));
    item.setDetail(proposal.detail());
    item.setSortText(String.format(Locale.ROOT, "%06d", rank));
    item.setInsertTextMode(InsertTextMode.AsIs);
    String text = proposal.edit().text();
    if (snippets && !proposal.fields().isEmpty() && !text.matches(".*[$}\\\\].*")) {
      List<Edit> stops = new ArrayList<>();
      for (Span field : proposal.fields()) {
        stops.add(new Edit(field, "${" + (stops.size() + 1) + ":" + field.in(text) + "}"));
      }
      text = Edit.apply(text, stops);
      item.setInsertTextFormat(InsertTextFormat.Snippet);
    }
    item.setTextEdit(Either.forLeft(new TextEdit(ranges.range(proposal.edit().span()), text)));
    return item;
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) ->
            Description.at(document, ranges.offset(params.getPosition()), verdicts)
                .map(
                    found ->
                        new Hover(
                            new MarkupContent(MarkupKind.PLAINTEXT, found.toString()),
                            ranges.range(found.span())))
                .orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) ->
            Either.forLeft(
                Navigation.definition(
                        document.file(),
                        document.tokens(),
                        document.occurrences(),
                        ranges.offset(params.getPosition()))
                    .stream()
                    .map(link -> location(document.workspace(), link.target()))
                    .toList()));
  }

  private Location location(Workspace workspace, Source source) {
    Path file = Path.of(source.file());
    if (source.offset() < 0) {
      var start = new Position(Math.max(0, source.line() - 1), 0);
      return new Location(session.uri(file), new Range(start, start));
    }
    return new Location(session.uri(file), new Ranges(workspace.text(file)).range(source));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    return on(
        params.getTextDocument(),
        (document, ranges) -> {
          List<Location> locations = new ArrayList<>();
          Navigation.references(document, ranges.offset(params.getPosition()))
              .forEach(
                  (file, occurrences) -> {
                    var there = new Ranges(document.workspace().text(file));
                    occurrences.stream()
                        .filter(occurrence -> all || !occurrence.declares())
                        .map(found -> new Location(session.uri(file), there.range(found.span())))
                        .forEach(locations::add);
                  });
          return locations;
        });
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) ->
            Occurrence.sameAs(document.occurrences(), ranges.offset(params.getPosition())).stream()
                .map(occurrence -> new DocumentHighlight(ranges.range(occurrence.span())))
                .toList());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) -> {
          Occurrence found = Rename.subject(document, ranges.offset(params.getPosition()));
          return Either3.forSecond(
              new PrepareRenameResult(ranges.range(found.span()), found.symbol().name()));
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) ->
            edit(
                document.workspace(),
                Rename.edits(document, ranges.offset(params.getPosition()), params.getNewName())));
  }

  private WorkspaceEdit edit(Workspace workspace, Map<Path, List<Edit>> edits) {
    Map<String, List<TextEdit>> changes = new TreeMap<>();
    edits.forEach(
        (file, some) ->
            changes.put(session.uri(file), new Ranges(workspace.text(file)).edits(some)));
    return new WorkspaceEdit(changes);
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) ->
            Outline.of(document).stream()
                .map(
                    entry ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(symbol(entry, ranges)))
                .toList());
  }

  private static DocumentSymbol symbol(Outline entry, Ranges ranges) {
    return new DocumentSymbol(
        entry.name(),
        Styles.symbol(entry.style()),
        ranges.range(entry.whole()),
        ranges.range(entry.nameSpan()),
        entry.detail(),
        entry.children().stream().map(child -> symbol(child, ranges)).toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) ->
            Brackets.folds(document.text()).stream()
                .map(ranges::range)
                .map(fold -> new FoldingRange(fold.getStart().getLine(), fold.getEnd().getLine()))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) ->
            ranges.edits(
                Edit.between(document.text(), Formatter.format(document.file(), document.text()))));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(
      DocumentOnTypeFormattingParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) ->
            ranges.edits(
                List.of(Typing.reindent(document.text(), ranges.offset(params.getPosition())))));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) -> {
          var selection =
              new Span(
                  ranges.offset(params.getRange().getStart()),
                  ranges.offset(params.getRange().getEnd()));
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          for (Fix fix : QuickFixes.at(document, selection)) {
            var action = new CodeAction(fix.title());
            action.setKind(CodeActionKind.QuickFix);
            action.setDiagnostics(List.of(ranges.diagnostic(fix.problem())));
            action.setEdit(edit(document.workspace(), Map.of(document.file(), fix.edits())));
            actions.add(Either.forRight(action));
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) -> Styles.tokens(Highlighting.semantic(document), ranges));
  }

  private <T> CompletableFuture<T> on(TextDocumentIdentifier id, Request<T> request) {
    return session.answer(
        workspace ->
            Session.path(id.getUri())
                .filter(Workspace::isModel)
                .map(workspace::document)
                .map(document -> request.answer(document, new Ranges(document.text())))
                .orElse(null));
  }
}
