package org.fdistudio.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;

/** Keeps an editor's folds in step with its text. Those that stay are left open or closed. */
final class Folds {
  private Folds() {}

  static void update(ProjectionViewer viewer, List<Span> folds) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    var lines = new Lines(viewer.getDocument().get());
    Set<Position> wanted = new HashSet<>();
    for (Span fold : folds) {
      int start = lines.line(lines.lineOf(fold.start())).start();
      wanted.add(new Position(start, lines.line(lines.lineOf(fold.end()) + 1).start() - start));
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    if (!gone.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }
  }
}
