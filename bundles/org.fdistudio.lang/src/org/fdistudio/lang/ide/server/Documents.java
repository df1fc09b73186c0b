package org.fdistudio.lang.ide.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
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
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.fdistudio.formats.FileKind;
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
import org.fdistudio.lang.text.Brackets;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Typing;
import org.fdistudio.model.Source;

/** Answers the protocol's requests about a document from the editor services. */
final class Documents implements TextDocumentService {
  /** The command that stands for a quick fix, for a client that takes no code actions. */
  static final String APPLY_FIX = "fdi.applyFix";

  private final ClientFiles files;
  private final VerdictSource verdicts;
  private volatile Abilities abilities;

  /** The edits of the commands that were offered last, by their argument. */
  private final Map<String, WorkspaceEdit> offered = new ConcurrentHashMap<>();

  private int fixNumber;

  /** A request about a document that is a model. */
  private interface Request<T> {
    T answer(Document document, Ranges ranges);
  }

  Documents(ClientFiles files, VerdictSource verdicts) {
    this.files = files;
    this.verdicts = verdicts;
  }

  void serve(Abilities client) {
    abilities = client;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    files.edited(params.getTextDocument().getUri(), params.getTextDocument().getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    offered.clear();
    params
        .getContentChanges()
        .forEach(change -> files.edited(params.getTextDocument().getUri(), change.getText()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    files.closed(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    files.changedOnDisk(params.getTextDocument().getUri());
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
    item.setKind(abilities.known(Styles.completion(proposal.style())));
    item.setDetail(proposal.detail());
    item.setSortText(String.format(Locale.ROOT, "%06d", rank));
    item.setInsertTextMode(abilities.insertsAsIs() ? InsertTextMode.AsIs : null);
    String text = proposal.edit().text();
    if (abilities.takesSnippets()
        && !proposal.fields().isEmpty()
        && !text.matches("(?s).*([$\\\\]|`.*}).*")) {
      List<Edit> stops = new ArrayList<>();
      int number = 0;
      for (List<Span> alike : proposal.fieldGroups()) {
        int stop = ++number;
        for (Span field : alike) {
          stops.add(new Edit(field, "${" + stop + ":" + field.in(text) + "}"));
        }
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
      return new Location(files.addresses().uri(file), new Range(start, start));
    }
    return new Location(
        files.addresses().uri(file), new Ranges(workspace.text(file)).range(source));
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
                        .map(
                            found ->
                                new Location(
                                    files.addresses().uri(file), there.range(found.span())))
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

  WorkspaceEdit edit(Workspace workspace, Map<Path, List<Edit>> edits) {
    Map<String, List<TextEdit>> changes = new TreeMap<>();
    edits.forEach(
        (file, some) ->
            changes.put(files.addresses().uri(file), new Ranges(workspace.text(file)).edits(some)));
    return new WorkspaceEdit(changes);
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) -> {
          List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
          for (Outline entry : Outline.of(document)) {
            if (abilities.nestsSymbols()) {
              symbols.add(Either.forRight(symbol(entry, ranges)));
            } else {
              addFlat(symbol(entry, ranges), null, params.getTextDocument().getUri(), symbols);
            }
          }
          return symbols;
        });
  }

  @SuppressWarnings("deprecation") // It is all that some clients take.
  private static void addFlat(
      DocumentSymbol symbol,
      String container,
      String uri,
      List<Either<SymbolInformation, DocumentSymbol>> all) {
    var place = new Location(uri, symbol.getRange());
    all.add(
        Either.forLeft(
            new SymbolInformation(symbol.getName(), symbol.getKind(), place, container)));
    symbol.getChildren().forEach(child -> addFlat(child, symbol.getName(), uri, all));
  }

  private DocumentSymbol symbol(Outline entry, Ranges ranges) {
    return new DocumentSymbol(
        entry.name(),
        abilities.known(Styles.symbol(entry.style())),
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
                .limit(abilities.mostFolds())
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
          offered.clear();
          for (Fix fix :
              asksForFixes(params) ? QuickFixes.at(document, selection) : List.<Fix>of()) {
            var action = new CodeAction(fix.title());
            action.setKind(CodeActionKind.QuickFix);
            action.setDiagnostics(List.of(ranges.diagnostic(fix.problem())));
            action.setEdit(edit(document.workspace(), Map.of(document.file(), fix.edits())));
            actions.add(
                abilities.takesCodeActions()
                    ? Either.forRight(action)
                    : Either.forLeft(command(action)));
          }
          return actions;
        });
  }

  private static boolean asksForFixes(CodeActionParams params) {
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    return only == null
        || only.isEmpty()
        || only.contains(CodeActionKind.QuickFix)
        || only.contains(CodeActionKind.Empty);
  }

  private Command command(CodeAction action) {
    offered.put(Integer.toString(++fixNumber), action.getEdit());
    return new Command(action.getTitle(), APPLY_FIX, List.of(fixNumber));
  }

  CompletableFuture<Object> applyFix(String number) {
    WorkspaceEdit edit = offered.remove(number);
    if (edit == null) {
      throw new ResponseErrorException(
          new ResponseError(ResponseErrorCode.ContentModified, "the fix is out of date", null));
    }
    return files.client().applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(applied -> null);
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return on(
        params.getTextDocument(),
        (document, ranges) -> Styles.tokens(Highlighting.semantic(document), ranges));
  }

  private <T> CompletableFuture<T> on(TextDocumentIdentifier id, Request<T> request) {
    return files.answer(
        workspace ->
            files
                .addresses()
                .path(id.getUri())
                .filter(FileKind::isModel)
                .map(workspace::document)
                .map(document -> request.answer(document, new Ranges(document.text())))
                .orElse(null));
  }
}
