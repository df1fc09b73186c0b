package org.fdistudio.formats.log;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fdistudio.formats.log.LogLines.Line;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.View;

/** Reads a log up to its header, which may stand below a title, behind a # or on several lines. */
final class HeaderSearch {
  /** Lines with text that may stand above the header. */
  private static final int LONGEST_TITLE = 200;

  private final LogLines lines;
  private final RowDecoder decoder;
  private final View view;
  private final Map<String, String> columns;
  private final List<Line> passed = new ArrayList<>();
  private final List<Header> incomplete = new ArrayList<>();

  /** The lines since one that left a quote open, as one. */
  private Optional<Line> open = Optional.empty();

  HeaderSearch(LogLines lines, RowDecoder decoder, View view, Map<String, String> columns) {
    this.lines = lines;
    this.decoder = decoder;
    this.view = view;
    this.columns = columns;
  }

  /** Returns the first line that has every column, or nothing for a log of one event a line. */
  Optional<Header> find() throws IOException {
    boolean needed = !view.sensors().isEmpty() || !columns.isEmpty();
    while (passed.size() < LONGEST_TITLE) {
      Optional<Line> line = nextLine();
      if (line.isEmpty()) {
        break;
      }
      String text = decoder.soleCell(line.get().text());
      if (!needed && decoder.isEvent(text) && !text.equals(Header.EVENT)) {
        passed.add(line.get());
        lines.putBack(passed);
        return Optional.empty();
      }
      Optional<Header> header = endingAt(line.get());
      if (header.isPresent()) {
        header.get().requireUnambiguous();
        return header;
      }
      passed.add(line.get());
    }
    Optional<Header> nearest = incomplete.stream().reduce((a, b) -> b.found() > a.found() ? b : a);
    if (needed || nearest.filter(line -> line.cells().size() > 1).isPresent()) {
      throw nearest
          .map(line -> nameAndValue().orElseGet(line::lackingColumns))
          .orElseGet(
              () ->
                  Header.error(
                      Source.ofLine(lines.name(), 1),
                      "the log is empty: it has not even a header"));
    }
    lines.putBack(passed);
    return Optional.empty();
  }

  /** Returns the lines above the header. */
  Set<String> title() {
    return Set.copyOf(passed.stream().map(Line::text).toList());
  }

  private Optional<Line> nextLine() throws IOException {
    Optional<Line> line = lines.next();
    while (line.isPresent() && decoder.soleCell(line.get().text()).isEmpty()) {
      line = lines.next();
    }
    return line;
  }

  private Optional<Header> endingAt(Line line) throws IOException {
    List<Line> readings = new ArrayList<>();
    open = open.map(above -> new Line(above.text() + "\n" + line.text(), above.source()));
    if (line.text().chars().filter(c -> c == '"').count() % 2 == 1) {
      open.ifPresent(readings::add);
      open = Optional.of(line);
    }
    readings.add(line);
    for (Line reading : readings) {
      Header header = Header.of(reading, view, columns);
      if (!header.isComplete()) {
        incomplete.add(header);
      } else if (header.isAllByPlace() && decoder.fits(header.cells(), header)) {
        lines.putBack(List.of(reading));
        return Optional.of(header.unnamed());
      } else {
        return Optional.of(header);
      }
    }
    return Cells.isComment(line.text()) ? commented(line) : Optional.empty();
  }

  /** A comment that names the columns is the header, unless the real one follows. */
  private Optional<Header> commented(Line comment) throws IOException {
    Line bare = new Line(Cells.withoutCommentMark(comment.text()), comment.source());
    Header header = Header.of(bare, view, columns);
    if (!header.isComplete()) {
      incomplete.add(header);
      return Optional.empty();
    }
    List<Line> below = new ArrayList<>();
    boolean another = false;
    while (below.size() < LONGEST_TITLE) {
      Optional<Line> line = nextLine();
      line.ifPresent(below::add);
      another = line.isPresent() && Header.of(line.get(), view, columns).isComplete();
      if (another || line.isEmpty() || !Cells.isComment(line.get().text())) {
        break;
      }
    }
    lines.putBack(below);
    return another ? Optional.empty() : Optional.of(header);
  }

  /** Recognises a log with one reading a row: different names stand below each other. */
  private Optional<InputException> nameAndValue() {
    Map<Integer, Set<Integer>> namesByPlace = new HashMap<>();
    Source header = null;
    for (int i = 1; i < incomplete.size(); i++) {
      Header row = incomplete.get(i);
      if (row.found() == 1 && row.cells().size() > 1) {
        header = header == null ? incomplete.get(i - 1).source() : header;
        Set<Integer> names = namesByPlace.computeIfAbsent(row.firstPlace(), p -> new HashSet<>());
        names.add(row.firstTarget());
        if (names.size() > 1 || (row.firstTarget() > 0 && view.sensors().size() == 1)) {
          return Optional.of(Header.nameAndValue(header, row.firstPlace()));
        }
      }
    }
    return Optional.empty();
  }
}
