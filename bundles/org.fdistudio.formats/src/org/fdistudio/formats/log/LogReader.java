package org.fdistudio.formats.log;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Source;
import org.fdistudio.model.View;
import org.fdistudio.model.run.Observer;

/** Reads a log one row at a time. Bad input is an {@link InputException} with its line. */
public final class LogReader implements AutoCloseable {
  /** Lines with text that may stand above the header. */
  private static final int LONGEST_TITLE = 200;

  /** What a spreadsheet calls a row of sums, whose numbers would pass for readings. */
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "grand total", "sum", "average", "mean");

  private record Line(String text, Source source) {}

  private final String name;
  private final View view;
  private final RowDecoder decoder;
  private final Lines lines;

  /** Absent in a log of one event a line. */
  private final Optional<Header> header;

  private final Deque<Line> readAhead = new ArrayDeque<>();
  private Iterator<CSVRecord> records = Collections.emptyIterator();

  /**
   * Reads up to the header. It never waits for more than the row that is asked for.
   *
   * @param name what messages call the log
   * @param columns the path, or {@code event}, that each of some headers stands for
   */
  public LogReader(InputStream in, String name, Observer observer, Map<String, String> columns) {
    this.name = name;
    this.view = observer.view();
    this.decoder = new RowDecoder(observer);
    Header.checkMapping(columns, view, Source.ofFile(name));
    try {
      this.lines = new Lines(in, name);
      this.header = findHeader(columns);
      if (header.isPresent()) {
        header.get().requireUsable();
        records = CSVParser.parse(lines, header.get().format()).iterator();
      }
    } catch (IOException e) {
      throw TextFiles.unreadable(Source.ofFile(name), e);
    }
  }

  /** Opens a file. */
  public static LogReader open(Path file, Observer observer, Map<String, String> columns) {
    InputStream in = TextFiles.open(file);
    try {
      return new LogReader(in, TextFiles.source(file).file(), observer, columns);
    } catch (InputException | LimitException refusal) {
      try {
        in.close();
      } catch (IOException e) {
        refusal.addSuppressed(e);
      }
      throw refusal;
    }
  }

  /** Returns the first line that has every column, or failing that the one that comes nearest. */
  private Optional<Header> findHeader(Map<String, String> columns) throws IOException {
    boolean needed = !view.sensors().isEmpty() || !columns.isEmpty();
    Header best = null;
    while (readAhead.size() < LONGEST_TITLE) {
      Optional<Line> line = nextLine();
      if (line.isEmpty()) {
        break;
      }
      Header candidate = Header.of(line.get().text(), line.get().source(), view, columns);
      String text = soleCell(line.get().text());
      boolean isEvent = !needed && decoder.isEvent(text) && !text.equals(Header.EVENT);
      if (candidate.isComplete() && !isEvent) {
        readAhead.clear();
        return Optional.of(candidate);
      }
      readAhead.add(line.get());
      if (isEvent) {
        return Optional.empty();
      } else if (best == null || candidate.found() > best.found()) {
        best = candidate;
      }
    }
    return needed
        ? Optional.of(required(best))
        : Optional.ofNullable(best).filter(line -> line.cells().size() > 1);
  }

  private Header required(Header nearest) {
    if (nearest == null) {
      throw new InputException(
          "log-column", Source.ofLine(name, 1), "the log is empty: it has not even a header");
    }
    return nearest;
  }

  private Optional<Line> nextLine() throws IOException {
    for (Optional<String> text = lines.next(); text.isPresent(); text = lines.next()) {
      if (!soleCell(text.get()).isEmpty()) {
        return Optional.of(new Line(text.get(), Source.ofLine(name, lines.number())));
      }
    }
    return Optional.empty();
  }

  /** Returns the event on a line of its own, without the quotes and separators of a spreadsheet. */
  private String soleCell(String line) {
    if (decoder.isEvent(line)) {
      return line;
    }
    int end = line.length();
    while (end > 0 && ",;\t ".indexOf(line.charAt(end - 1)) >= 0) {
      end--;
    }
    String text = Cells.trimmed(line.substring(0, end));
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text;
  }

  /** Returns the headers as they were written; {@code event} for a log that has none. */
  public List<String> header() {
    return header.map(Header::cells).orElse(List.of(Header.EVENT));
  }

  /** Returns the next row that is not empty, or nothing at the end. */
  public Optional<LogRow> next() {
    try {
      return header.isPresent() ? nextRecord(header.get()) : nextEvent();
    } catch (IOException e) {
      throw TextFiles.unreadable(Source.ofFile(name), e);
    }
  }

  private Optional<LogRow> nextEvent() throws IOException {
    return (readAhead.isEmpty() ? nextLine() : Optional.of(readAhead.remove()))
        .map(
            line -> {
              String cell = soleCell(line.text());
              return new LogRow(line.source(), List.of(cell), decoder.finish(cell, line.source()));
            });
  }

  private Optional<LogRow> nextRecord(Header columns) throws IOException {
    while (true) {
      Source source = Source.ofLine(name, lines.number() + 1);
      lines.startRow();
      try {
        if (!records.hasNext()) {
          return Optional.empty();
        }
      } catch (UncheckedIOException e) {
        if (e.getCause() instanceof CSVException) {
          throw new InputException(
              "log-syntax",
              source,
              "a quoted cell of this row is not closed, or has text after its closing quote");
        }
        throw e.getCause();
      }
      String[] cells = records.next().values();
      int filled = cells.length;
      while (filled > 0 && Cells.isEmpty(cells[filled - 1])) {
        filled--;
      }
      if (filled > 0) {
        return Optional.of(decode(fitted(cells, filled, columns, source), columns, source));
      }
    }
  }

  /** Returns one cell for each column. Empty cells at a row's end may be missing or extra. */
  private static String[] fitted(String[] cells, int filled, Header columns, Source source) {
    int width = columns.cells().size();
    if (cells.length == width) {
      return cells;
    } else if (filled > width || cells.length <= columns.firstPlace()) {
      throw new InputException(
          "log-syntax",
          source,
          "the header has "
              + width
              + " columns, but this row has "
              + filled
              + "; check its separators");
    }
    String[] row = Arrays.copyOf(cells, width);
    Arrays.fill(row, filled, width, "");
    return row;
  }

  private static boolean isSummary(String firstCell) {
    return !firstCell.isEmpty()
        && Character.isLetter(firstCell.charAt(0))
        && SUMMARIES.contains(Vocabulary.folded(firstCell));
  }

  private LogRow decode(String[] cells, Header columns, Source source) {
    for (int sensor = 0; sensor < view.sensors().size(); sensor++) {
      decoder.readSensor(sensor, cells[columns.sensorPlace(sensor)], source);
    }
    String event = columns.eventPlace() < 0 ? "" : cells[columns.eventPlace()];
    if (columns.firstPlace() > 0 && event.isEmpty() && isSummary(cells[0])) {
      throw new InputException(
          "log-syntax",
          source,
          "'" + cells[0] + "' starts a summary, not a row of readings; remove it");
    }
    return new LogRow(source, Arrays.asList(cells), decoder.finish(event, source));
  }

  @Override
  public void close() {
    try {
      lines.close();
    } catch (IOException e) {
      throw TextFiles.unreadable(Source.ofFile(name), e);
    }
  }
}
