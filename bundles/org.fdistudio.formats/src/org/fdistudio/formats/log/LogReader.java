package org.fdistudio.formats.log;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.log.LogLines.Line;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.LimitException;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.model.run.Observer;

/** Reads a log one row at a time. Bad input is an {@link InputException} with its line. */
public final class LogReader implements AutoCloseable {
  private final String name;
  private final RowDecoder decoder;
  private final LogLines lines;

  /** Absent in a log of one event a line. */
  private final Optional<Rows> rows;

  /**
   * Reads up to the header. It never waits for more than the row that is asked for.
   *
   * @param name what messages call the log
   * @param observer is asked only at the first row, so that a bad header needs no exploration
   * @param warnings is told of them as rows are read, and at the log's end or on closing
   */
  public LogReader(
      InputStream in,
      String name,
      Problem problem,
      LogSettings settings,
      Supplier<Observer> observer,
      Consumer<Diagnostic> warnings) {
    this.name = name;
    var columns = new Columns(problem, settings, Source.ofFile(name));
    this.decoder = new RowDecoder(problem, columns, settings, observer, Source.ofFile(name));
    try {
      this.lines = new LogLines(in, name);
      HeaderSearch search = new HeaderSearch(lines, decoder, columns);
      Optional<Header> header = search.find();
      if (header.isEmpty() && settings.sampling().isPresent()) {
        throw Header.error(Source.ofFile(name), "the log has one event a line, and so no times");
      }
      this.rows =
          header.isEmpty()
              ? Optional.empty()
              : Optional.of(
                  new Rows(lines, header.get(), search.title(), decoder, settings, warnings));
    } catch (IOException e) {
      throw TextFiles.unreadable(Source.ofFile(name), e);
    }
  }

  /** Opens a file. */
  public static LogReader open(
      Path file,
      Problem problem,
      LogSettings settings,
      Supplier<Observer> observer,
      Consumer<Diagnostic> warnings) {
    InputStream in = TextFiles.open(file);
    try {
      return new LogReader(
          in, TextFiles.source(file).file(), problem, settings, observer, warnings);
    } catch (InputException | LimitException refusal) {
      try {
        in.close();
      } catch (IOException e) {
        refusal.addSuppressed(e);
      }
      throw refusal;
    }
  }

  /** Returns the headers as they were written; {@code event} for a log that has none. */
  public List<String> header() {
    return rows.map(Rows::header).orElse(List.of(Header.EVENT));
  }

  /** Returns the next row that is not empty, or nothing at the end. */
  public Optional<LogRow> next() {
    try {
      return rows.isPresent() ? rows.get().next() : nextEvent();
    } catch (IOException e) {
      throw TextFiles.unreadable(Source.ofFile(name), e);
    }
  }

  private Optional<LogRow> nextEvent() throws IOException {
    for (Optional<Line> line = lines.next(); line.isPresent(); line = lines.next()) {
      String cell = decoder.soleCell(line.get().text());
      if (!cell.isEmpty() && (!Cells.isComment(cell) || decoder.isEvent(cell))) {
        return Optional.of(decoder.decode(cell, line.get().source()));
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    rows.ifPresent(Rows::end);
    try {
      lines.close();
    } catch (IOException e) {
      throw TextFiles.unreadable(Source.ofFile(name), e);
    }
  }
}
