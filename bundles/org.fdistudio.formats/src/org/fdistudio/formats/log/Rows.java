package org.fdistudio.formats.log;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fdistudio.formats.log.LogLines.Line;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** The rows below a header, without the comments, units and repeated headers between them. */
final class Rows {
  private static final int MOST_WARNINGS = 20;

  /** In so many rows of a log with no column for the event, one that holds events is looked for. */
  private static final int ROWS_SEARCHED = 100;

  private final LogLines lines;
  private final Header header;
  private final Set<String> title;
  private final RowDecoder decoder;
  private final Consumer<Diagnostic> warnings;
  private final Iterator<CSVRecord> records;
  private final CarriedColumns carried;
  private final Optional<Gaps> gaps;
  private int rowsToSearch;
  private boolean belowHeader = true;
  private int widest;
  private int warned;

  Rows(
      LogLines lines,
      Header header,
      Set<String> title,
      RowDecoder decoder,
      LogSettings settings,
      Consumer<Diagnostic> warnings)
      throws IOException {
    this.lines = lines;
    this.header = header;
    this.title = title;
    this.decoder = decoder;
    this.warnings = warnings;
    this.records = CSVParser.parse(lines, header.format()).iterator();
    this.carried = new CarriedColumns(header);
    this.gaps = settings.sampling().map(sampling -> new Gaps(sampling, header));
    this.rowsToSearch = header.hasEvent() || !decoder.seesEvents() ? 0 : ROWS_SEARCHED;
    if (header.hasEvent() && settings.event().isPresent()) {
      warn(
          "log-event-column",
          header.source(),
          "the log has a column for the event, so the event that was named is not used");
    }
  }

  List<String> header() {
    return header.cells();
  }

  /** Returns the next row that is not empty, or nothing at the end. */
  Optional<LogRow> next() throws IOException {
    for (Optional<Line> line = lines.next(); line.isPresent(); line = lines.next()) {
      if (isRemark(line.get().text())) {
        continue;
      }
      Source source = line.get().source();
      List<String> cells = parse(line.get());
      if (header.isRepeatedBy(cells)) {
        belowHeader = true;
      } else if (Cells.filled(cells) > 0 && !(belowHeader && decoder.areUnits(cells, header))) {
        belowHeader = false;
        widest = Math.max(widest, cells.size());
        return Optional.of(decode(fitted(cells, source), source));
      }
    }
    end();
    return Optional.empty();
  }

  /** Gives the warnings that are about all the rows, once. */
  void end() {
    int width = Cells.filled(header.cells());
    if (widest > 0 && widest < width) {
      warn(
          "log-short-rows",
          header.source(),
          "the header has %d columns, but no row has more than %d; unless it is the last that they lack, the readings are taken from the wrong columns"
              .formatted(width, widest));
    }
    if (widest > 0) {
      gaps.flatMap(Gaps::doubt).ifPresent(doubt -> warn("log-period", header.source(), doubt));
    }
    widest = 0;
  }

  private boolean isRemark(String line) {
    if (!Cells.isComment(line)) {
      return !title.isEmpty() && title.contains(line) && !looksLikeARow(line);
    }
    // A row may start with a cell such as #12 or #N/A, or with an event of such a name.
    boolean markIsText =
        line.startsWith("#N/A") || (carried.firstMayHoldText() && !line.startsWith("# "));
    return !((markIsText || !header.isCarried(0)) && looksLikeARow(line));
  }

  private boolean looksLikeARow(String line) {
    return decoder.fits(header.split(line), header);
  }

  private List<String> parse(Line first) throws IOException {
    lines.startRow(first);
    List<String> cells;
    try {
      cells = Arrays.asList(records.next().values());
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw error(
            first.source(),
            "a quoted cell of this row is not closed, or has text after its closing quote");
      }
      throw e.getCause();
    }
    List<Line> spanned = lines.row();
    if (spanned.size() > 1
        && spanned.stream().filter(line -> looksLikeARow(line.text().replace("\"", ""))).count()
            > 1) {
      warn(
          "log-quote",
          first.source(),
          "a quote in this row is not closed until line %d, so lines that look like rows are read as the text of one cell; if they are rows, remove the quote"
              .formatted(spanned.get(spanned.size() - 1).source().line()));
    }
    return cells;
  }

  /** Returns one cell for each column. Empty cells at a row's end may be missing or extra. */
  private List<String> fitted(List<String> cells, Source source) {
    int width = header.cells().size();
    if (cells.size() == width) {
      return cells;
    }
    int filled = Cells.filled(cells);
    if (filled > width || cells.size() <= header.firstPlace()) {
      throw refusal(
          cells,
          source,
          "the header has %d columns, but this row has %d; check its separators"
              .formatted(width, filled));
    }
    String[] row = Arrays.copyOf(cells.toArray(String[]::new), width);
    Arrays.fill(row, filled, width, "");
    return Arrays.asList(row);
  }

  private LogRow decode(List<String> cells, Source source) {
    String event = header.event(cells);
    if (decoder.isObserved(cells, header)) {
      boolean hasEvent = !Cells.isEmpty(event);
      Optional<String> lacking = hasEvent ? Optional.empty() : carried.lackingStamp(cells);
      Optional<String> breach = carried.breach(cells, hasEvent);
      if (breach.isPresent()) {
        throw refusal(
            cells,
            source,
            breach.get()
                + ", so this is no row of readings; remove it, or start it with # and a blank");
      } else if (lacking.isPresent()) {
        warn(
            "log-summary",
            source,
            "unlike those above, this row has no '%s'; it is read as readings, so remove it if it is a summary"
                .formatted(lacking.get()));
      }
    }
    try {
      boolean afterGap = gaps.isPresent() && gaps.get().precedes(cells, source);
      LogRow row = decoder.decode(cells, header, afterGap, source);
      searchForEvents(cells, source);
      return row;
    } catch (InputException refusal) {
      throw header.rivalIn(cells, source).orElse(refusal);
    }
  }

  private void searchForEvents(List<String> cells, Source source) {
    for (int place = 0; place < cells.size() && rowsToSearch > 0; place++) {
      if (header.isCarried(place) && decoder.isSeenEvent(cells.get(place))) {
        rowsToSearch = 0;
        warn(
            "log-event-column",
            source,
            "every row is taken to have the same event, but the column '%s' seems to hold events; if so, map it (--column %1$s=event)"
                .formatted(header.cells().get(place)));
      }
    }
    rowsToSearch = Math.max(0, rowsToSearch - 1);
  }

  private void warn(String code, Source source, String message) {
    if (++warned <= MOST_WARNINGS) {
      String last = warned == MOST_WARNINGS ? " (the last warning given for this log)" : "";
      warnings.accept(Diagnostic.warning(code, source, message + last));
    }
  }

  private InputException refusal(List<String> cells, Source source, String message) {
    return header.rivalIn(cells, source).orElse(error(source, message));
  }

  private static InputException error(Source source, String message) {
    return new InputException("log-syntax", source, message);
  }
}
