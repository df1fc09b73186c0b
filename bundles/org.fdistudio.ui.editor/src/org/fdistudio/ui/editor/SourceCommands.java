package org.fdistudio.ui.editor;

import java.util.List;
import java.util.function.Function;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.fdistudio.lang.Formatter;
import org.fdistudio.lang.text.Brackets;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Token;
import org.fdistudio.lang.text.Typing;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;

/** Runs the commands of the Source menu on the active editor. */
public final class SourceCommands extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor editor) {
      try {
        run(event.getCommand().getId().substring(Activator.ID.length() + 1), editor);
      } catch (InputException | LimitException e) {
        editor.tell(e.getMessage());
      } catch (PartInitException e) {
        throw new ExecutionException(e.getMessage(), e);
      }
    }
    return null;
  }

  private static void run(String command, ModelEditor editor) throws PartInitException {
    int caret = editor.selection().start();
    switch (command) {
      case "openDeclaration" ->
          editor
              .definition(caret)
              .ifPresentOrElse(
                  link -> Highlights.reveal(link.target(), true),
                  () -> editor.tell("There is no declared name at the caret."));
      case "findReferences" -> ReferencesView.search(editor);
      case "rename" -> InPlaceRename.start(editor);
      case "quickOutline" -> new QuickOutline(editor).open();
      case "toggleComment" -> edit(editor, text -> Typing.toggleComment(text, editor.selection()));
      case "format" ->
          edit(editor, text -> Edit.between(text, Formatter.format(editor.file(), text)));
      case "matchingBracket" ->
          Brackets.at(Token.scan(Editors.document(editor).get()), caret)
              .map(pair -> caret <= pair.start() + 1 ? pair.end() : pair.start() + 1)
              .ifPresent(partner -> editor.selectAndReveal(partner, 0));
      default -> throw new IllegalArgumentException(command);
    }
  }

  private static void edit(ModelEditor editor, Function<String, List<Edit>> edits) {
    if (Editors.mayEdit(editor)) {
      IDocument document = Editors.document(editor);
      Editors.apply(document, edits.apply(document.get()));
    }
  }
}
