package org.fdistudio.ui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.texteditor.SimpleMarkerAnnotation;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.Diagnostic;

/** Shows errors and warnings in the editors and the Problems view. */
final class Problems {
  static final String CODE = "code";

  private static final String MARKER = Activator.ID + ".problem";
  private static final String ANNOTATION = Activator.ID + ".problem.";

  private Problems() {}

  /** Replaces the markers of a file, wherever the workspace shows it. */
  static void mark(Path path, String text, List<Diagnostic> problems) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    for (IFile file : workspace.getRoot().findFilesForLocationURI(path.toUri())) {
      try {
        if (!problems.isEmpty()
            || file.findMarkers(MARKER, false, IResource.DEPTH_ZERO).length > 0) {
          workspace.run(
              monitor -> replace(file, text, problems), null, IWorkspace.AVOID_UPDATE, null);
        }
      } catch (CoreException e) {
        // A file may go at any moment, with its markers. If it is back by now, it is queued again.
        int code = e.getStatus().getCode();
        if (code != IResourceStatus.RESOURCE_NOT_FOUND
            && code != IResourceStatus.PROJECT_NOT_OPEN
            && file.exists()) {
          throw e;
        }
      }
    }
  }

  private static void replace(IFile file, String text, List<Diagnostic> problems)
      throws CoreException {
    file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
    var lines = new Lines(text);
    for (Diagnostic problem : problems) {
      Span span = visible(lines, text, problem);
      file.createMarker(
          MARKER,
          Map.of(
              CODE,
              problem.code(),
              IMarker.MESSAGE,
              problem.message(),
              IMarker.SEVERITY,
              problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
              IMarker.LINE_NUMBER,
              lines.lineOf(span.start()) + 1,
              IMarker.CHAR_START,
              span.start(),
              IMarker.CHAR_END,
              span.end()));
    }
  }

  /** Shows the problems of a file outside the workspace, which can have no markers. */
  static void annotate(ITextEditor editor, Reading reading) {
    var lines = new Lines(reading.text());
    Map<Annotation, Position> annotations = new HashMap<>();
    for (Diagnostic problem : reading.problems()) {
      String type = ANNOTATION + (problem.isError() ? "error" : "warning");
      annotations.put(
          new Annotation(type, false, problem.message()),
          Editors.position(visible(lines, reading.text(), problem)));
    }
    Editors.annotate(editor, ANNOTATION, annotations);
  }

  /** Tells whether an annotation is an error or a warning about a model. */
  static boolean isProblem(Annotation annotation) {
    return annotation instanceof SimpleMarkerAnnotation marked
        ? MARKER.equals(MarkerUtilities.getMarkerType(marked.getMarker()))
        : annotation.getType().startsWith(ANNOTATION);
  }

  /** Something that is missing has no length, and is marked on the character before it. */
  private static Span visible(Lines lines, String text, Diagnostic problem) {
    Span span = lines.span(problem.source());
    if (span.length() > 0) {
      return span;
    }
    int end = text.substring(0, span.end()).stripTrailing().length();
    return new Span(Math.max(0, end - 1), end);
  }
}
