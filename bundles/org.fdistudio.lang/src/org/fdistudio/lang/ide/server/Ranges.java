package org.fdistudio.lang.ide.server;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Source;

/** Converts between the offsets of a text and the protocol's lines and UTF-16 columns. */
final class Ranges {
  private final Lines lines;

  Ranges(String text) {
    lines = new Lines(text);
  }

  int offset(Position position) {
    Span line = lines.line(Math.max(0, position.getLine()));
    return line.start() + Math.max(0, Math.min(position.getCharacter(), line.length()));
  }

  Position position(int offset) {
    int line = lines.lineOf(offset);
    return new Position(line, offset - lines.line(line).start());
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  Range range(Source source) {
    return range(lines.span(source));
  }

  List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.span()), edit.text())).toList();
  }

  org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic found) {
    return new org.eclipse.lsp4j.Diagnostic(
        range(found.source()),
        found.message(),
        found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
        "fdi",
        found.code());
  }

  /** Cuts a span at the ends of lines, which a semantic token may not cross. */
  List<Span> byLine(Span span) {
    return IntStream.rangeClosed(lines.lineOf(span.start()), lines.lineOf(span.end()))
        .mapToObj(lines::line)
        .map(
            line ->
                new Span(Math.max(line.start(), span.start()), Math.min(line.end(), span.end())))
        .filter(part -> part.length() > 0)
        .toList();
  }
}
