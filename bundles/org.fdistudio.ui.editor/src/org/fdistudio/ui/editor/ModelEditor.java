package org.fdistudio.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Highlighting;
import org.fdistudio.lang.ide.Navigation;
import org.fdistudio.lang.ide.Occurrence;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.PartEvents;

/** The editor of plants and specifications. */
public final class ModelEditor extends ReadingEditor {
  private static final String CONTEXT_MENU = "#" + Activator.ID + ".model";

  private static final String OCCURRENCE = Activator.ID + ".occurrence";
  private static final String SHOW_BRACKETS = "fdiMatchingBrackets";
  private static final String BRACKET_COLOUR = "fdiMatchingBracketsColor";

  private final Colouring<Token> colouring =
      new Colouring<>(this::viewer, Token::scan, tokens -> Highlighting.lexical(file(), tokens));
  private List<Occurrence> marked = List.of();

  /** Called by the workbench. */
  public ModelEditor() {
    setSourceViewerConfiguration(new ModelConfiguration(this, colouring));
    setEditorContextMenuId(CONTEXT_MENU);
  }

  /** It has an id for each language, which gives the files of each their own icon. */
  static String id(Path file) {
    return Activator.ID + (FileKind.SPECIFICATION.matches(file) ? ".specification" : ".plant");
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {Activator.ID + ".context", "org.fdistudio.ui.context"});
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    fAnnotationAccess = getAnnotationAccess();
    fOverviewRuler = createOverviewRuler(getSharedColors());
    var viewer =
        new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
    getSourceViewerDecorationSupport(viewer);
    return viewer;
  }

  @Override
  protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
    getPreferenceStore().setDefault(SHOW_BRACKETS, true);
    getPreferenceStore().setDefault(BRACKET_COLOUR, "140,140,140");
    support.setCharacterPairMatcher(new BracketMatcher(colouring));
    support.setMatchingCharacterPainterPreferenceKeys(SHOW_BRACKETS, BRACKET_COLOUR);
    super.configureSourceViewerDecorationSupport(support);
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
    viewer().doOperation(ProjectionViewer.TOGGLE);
    Verdicts.paint(this);
    PartEvents.watch(getSite().getPage(), viewer().getTextWidget(), this::retitle);
  }

  /** Puts the folder after the name while another file of that name is open. */
  private void retitle() {
    if (viewer() == null) {
      return;
    }
    IEditorInput own = getEditorInput();
    boolean shared =
        Editors.all()
            .map(other -> other.getEditorInput())
            .anyMatch(other -> !own.equals(other) && other.getName().equals(own.getName()));
    Path folder = file().getParent().getFileName();
    setPartName(shared && folder != null ? own.getName() + " (" + folder + ")" : own.getName());
  }

  @Override
  protected boolean isTabsToSpacesConversionEnabled() {
    return true;
  }

  @Override
  protected void handlePreferenceStoreChanged(PropertyChangeEvent event) {
    super.handlePreferenceStoreChanged(event);
    if (viewer() != null && event.getProperty().startsWith(PREFERENCE_COLOR_BACKGROUND)) {
      viewer().invalidateTextPresentation();
    }
  }

  ProjectionViewer viewer() {
    return (ProjectionViewer) getSourceViewer();
  }

  /** A text that is no file on disk, such as an old revision, is taken to lie in no folder. */
  Path file() {
    return Models.path(this)
        .filter(FileKind::isModel)
        .orElseGet(
            () ->
                Path.of("/", getEditorInput().getName().contains(".aslk") ? "a.aslk" : "a.plant")
                    .toAbsolutePath());
  }

  Span selection() {
    Point range = viewer().getSelectedRange();
    return new Span(range.x, range.x + range.y);
  }

  /** Reads the text afresh, since a parsed model belongs to one thread. */
  Document read() {
    return Models.workspace().with(Map.of(file(), Editors.document(this).get())).document(file());
  }

  @Override
  void paint(Reading found) {
    colouring.refine(found.runs());
    Folds.update(viewer(), found.folds());
    // An edit may have moved or removed the marks, even if the same names are to have them.
    mark(List.of());
    markOccurrences();
  }

  /** Follows the pointer while Ctrl is down, so it parses only if it must. */
  Optional<Navigation.Link> definition(int offset) {
    List<Occurrence> names =
        current().map(Reading::occurrences).orElseGet(() -> read().occurrences());
    return Navigation.definition(file(), colouring.tokens(), names, offset);
  }

  void tell(String message) {
    setStatusLineErrorMessage(message);
  }

  @Override
  void followCaret(int caret) {
    super.followCaret(caret);
    markOccurrences();
  }

  private void markOccurrences() {
    List<Occurrence> same =
        current()
            .map(last -> Occurrence.sameAs(last.occurrences(), selection().start()))
            .orElse(List.of());
    mark(same);
  }

  private void mark(List<Occurrence> same) {
    if (!same.equals(marked)) {
      marked = same;
      Map<Annotation, Position> annotations = new HashMap<>();
      for (Occurrence occurrence : same) {
        annotations.put(
            new Annotation(OCCURRENCE, false, "Occurrence of " + occurrence.symbol().name()),
            Editors.position(occurrence.span()));
      }
      Editors.annotate(this, OCCURRENCE, annotations);
    }
  }
}
