package org.fdistudio.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.Source;
import org.fdistudio.ui.common.Models;

/** Finds, opens and annotates text editors. Call it on the UI thread. */
public final class Editors {
  private Editors() {}

  /** Returns the text editors that have been created, in all windows. */
  static Stream<ITextEditor> all() {
    return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Arrays.stream(window.getPages()))
        .flatMap(page -> Arrays.stream(page.getEditorReferences()))
        .map(reference -> Adapters.adapt(reference.getEditor(false), ITextEditor.class))
        .filter(Objects::nonNull);
  }

  static IWorkbenchPage page() {
    var workbench = PlatformUI.getWorkbench();
    var active = workbench.getActiveWorkbenchWindow();
    return (active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage();
  }

  static Optional<ITextEditor> open(Path file, boolean activate) {
    IEditorInput input =
        Models.file(file)
            .filter(IFile::exists)
            .<IEditorInput>map(FileEditorInput::new)
            .orElseGet(
                () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri())));
    String other = FileKind.SMV.matches(file) ? SmvEditor.ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
    String id = FileKind.isModel(file) ? ModelEditor.id(file) : other;
    try {
      return Optional.ofNullable(
          Adapters.adapt(page().openEditor(input, id, activate), ITextEditor.class));
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  static IDocument document(ITextEditor editor) {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  static int caret(ITextEditor editor) {
    return ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset();
  }

  /** Returns the text of a place, or its line where only that is known, if the text has it. */
  static Optional<Position> position(IDocument document, Source source) {
    if (source.offset() >= 0) {
      return source.offset() + source.length() <= document.getLength()
          ? Optional.of(new Position(source.offset(), source.length()))
          : Optional.empty();
    }
    try {
      IRegion line = document.getLineInformation(source.line() - 1);
      return Optional.of(new Position(line.getOffset(), line.getLength()));
    } catch (BadLocationException e) {
      return Optional.empty();
    }
  }

  static Position position(Span span) {
    return new Position(span.start(), span.length());
  }

  /** Replaces an editor's annotations whose type starts with a prefix. */
  static void annotate(ITextEditor editor, String prefix, Map<Annotation, Position> annotations) {
    var provider = editor.getDocumentProvider();
    IAnnotationModel model =
        provider == null ? null : provider.getAnnotationModel(editor.getEditorInput());
    if (model instanceof IAnnotationModelExtension batch) {
      List<Annotation> old = new ArrayList<>();
      model
          .getAnnotationIterator()
          .forEachRemaining(
              annotation -> {
                if (annotation.getType().startsWith(prefix)) {
                  old.add(annotation);
                }
              });
      batch.replaceAnnotations(old.toArray(Annotation[]::new), annotations);
    }
  }

  /** Tells whether an editor's file may change, after offering to make it writable. */
  static boolean mayEdit(ITextEditor editor) {
    return !(editor instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState();
  }

  static TextEdit textEdit(List<Edit> edits) {
    var all = new MultiTextEdit();
    edits.forEach(
        edit ->
            all.addChild(new ReplaceEdit(edit.span().start(), edit.span().length(), edit.text())));
    return all;
  }

  /** Edits a file in its editor, and leaves it to be saved. Tells whether it could be edited. */
  public static boolean edit(Path file, List<Edit> edits) {
    Optional<ITextEditor> editor = open(file, true).filter(Editors::mayEdit);
    if (editor.isPresent()) {
      apply(document(editor.get()), edits);
      Edit first = edits.get(0);
      editor.get().selectAndReveal(first.span().start() + first.text().length(), 0);
    }
    return editor.isPresent();
  }

  /** Makes some edits as one step of Undo. */
  static void apply(IDocument document, List<Edit> edits) {
    var undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    undo.beginCompoundChange();
    try {
      new RewriteSessionEditProcessor(document, textEdit(edits), TextEdit.NONE).performEdits();
    } catch (BadLocationException e) {
      throw new IllegalStateException("The text changed under an edit", e);
    } finally {
      undo.endCompoundChange();
    }
  }
}
