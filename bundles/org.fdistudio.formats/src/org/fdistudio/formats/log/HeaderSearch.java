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

/** Reads a log up to its header, which may stand below a title, behind a # or on several lines. */
final class HeaderSearch {
  /** Lines with text that may stand above the header. */
  private static final int LONGEST_TITLE = 200;

  /** Characters that are searched. Each line is kept, and split in every way. */
  private static final int LONGEST_SEARCH = 1 << 20;

  private final LogLines lines;
  private final RowDecoder decoder;
  private final Columns columns;
  private final List<Line> passed = new ArrayList<>();
  private final List<Header> incomplete = new ArrayList<>();

  /** The lines since one that left a quote open, as one. */
  private Optional<Line> open = Optional.empty();

  private long searched;

  HeaderSearch(LogLines lines, RowDecoder decoder, Columns columns) {
    this.lines = lines;
    this.decoder = decoder;
    this.columns = columns;
  }

  /** Returns the first line that has every column, or nothing for a log of one event a line. */
  Optional<Header> find() throws IOException {
    boolean needed = columns.needHeader();
    while (goesOn(passed)) {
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
          .map(line -> nameAndValue().orElseGet(() -> lacking(line)))
          .orElseGet(
              () ->
                  Header.error(
                      Source.ofLine(lines.name(), 1),
                      "the log is empty: it has not even a header"));
    }
    lines.putBack(passed);
    return Optional.empty();
  }

  private boolean goesOn(List<Line> read) {
    return read.size() <= LONGEST_TITLE && searched <= LONGEST_SEARCH;
  }

  private InputException lacking(Header nearest) {
    boolean mayBeBelow = !goesOn(passed) && nearest.found() == 0;
    return nearest.lackingColumns(
        mayBeBelow
            ? ". No header is looked for below line "
                + passed.get(passed.size() - 1).source().line()
            : "");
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
    searched += line.map(found -> found.text().length()).orElse(0);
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
      Header header = Header.of(reading, columns);
      if (!header.isComplete()) {
        incomplete.add(header);
      } else if (header.isAllByPlace() && decoder.fits(header.cells(), header)) {
        lines.putBack(List.of(reading));
        return Optional.of(header.unnamed());
      } else if (!isOutdone(header)) {
        return Optional.of(header);
      }
    }
    return Cells.isComment(line.text()) ? commented(line) : Optional.empty();
  }

  /**
   * Tells whether a line that lacks only the event belongs to the title, since the real header
   * stands between it and the first row.
   */
  private boolean isOutdone(Header header) throws IOException {
    if (header.hasEvent() || !decoder.seesEvents()) {
      return false;
    }
    List<Line> below = new ArrayList<>();
    boolean outdone = false;
    while (!outdone && goesOn(below)) {
      Optional<Line> line = nextLine();
      line.ifPresent(below::add);
      if (line.isEmpty()) {
        break;
      }
      Line bare = new Line(Cells.withoutCommentMark(line.get().text()), line.get().source());
      Header other = Header.of(bare, columns);
      outdone = other.isComplete() && other.hasEvent();
      if (decoder.fits(header.split(line.get().text()), header)) {
        break;
      }
    }
    lines.putBack(below);
    return outdone;
  }

  /** A comment that names the columns is the header, unless the real one follows. */
  private Optional<Header> commented(Line comment) throws IOException {
    Line bare = new Line(Cells.withoutCommentMark(comment.text()), comment.source());
    Header header = Header.of(bare, columns);
    if (!header.isComplete()) {
      incomplete.add(header);
      return Optional.empty();
    } else if (isOutdone(header)) {
      return Optional.empty();
    }
    List<Line> below = new ArrayList<>();
    boolean another = false;
    while (goesOn(below)) {
      Optional<Line> line = nextLine();
      line.ifPresent(below::add);
      another = line.isPresent() && Header.of(line.get(), columns).isComplete();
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
        if (names.size() > 1 || (row.firstTarget() > 0 && columns.targets() == 2)) {
          return Optional.of(Header.nameAndValue(header, row.firstPlace()));
        }
      }
    }
    return Optional.empty();
  }
}
