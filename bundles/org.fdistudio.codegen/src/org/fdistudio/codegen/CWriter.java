package org.fdistudio.codegen;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.Diagnoser;

/** Writes a diagnoser as C99: a header, constant tables with the step, and on request a test. */
final class CWriter {
  private final Diagnoser diagnoser;
  private final Unit unit;
  private final String header;
  private final List<Table> tables;
  private final int checksum;

  CWriter(Heading heading, Path file, CPrefix prefix) {
    this.diagnoser = heading.diagnoser();
    this.unit = Unit.of(heading, prefix.name());
    this.header = headerOf(file).getFileName().toString();
    this.tables = Table.of(diagnoser);
    int constants = unit.signature().checksum();
    this.checksum =
        tables.stream()
            .flatMapToInt(Table::stream)
            .reduce(constants, (sum, entry) -> sum * 16_777_619 + entry);
  }

  static Path headerOf(Path file) {
    String stem = Identifiers.stem(file);
    if (!Texts.line(stem).equals(stem)
        || Stream.of("\"", "\\", "'", "??").anyMatch(stem::contains)) {
      throw new InputException(
          "unwritable-name",
          Source.ofFile(file.toAbsolutePath().toString()),
          "C cannot include a header with this name; choose a plainer one");
    }
    return file.resolveSibling(stem + ".h");
  }

  static Path testOf(Path file) {
    return file.resolveSibling(Identifiers.stem(file) + "_test.c");
  }

  void writeHeader(Writer out) throws IOException {
    Texts.write(out, CTemplates.header(unit, Integer.toHexString(checksum)));
  }

  void writeSource(Writer out) throws IOException {
    Texts.write(out, CTemplates.opening(unit, header, Integer.toHexString(checksum)));
    for (Table table : tables) {
      write(table, out);
    }
    Texts.write(out, CTemplates.functions(unit));
  }

  void writeTest(Writer out) throws IOException {
    TestVectors vectors = new TestVectors(diagnoser);
    Texts.write(out, CTemplates.opening(unit, header, Integer.toHexString(checksum)));
    for (Table table : vectors.tables()) {
      write(table, out);
    }
    Texts.write(out, CTemplates.harness(unit, vectors.size(), diagnoser.transitions()));
  }

  private static void write(Table table, Writer out) throws IOException {
    Texts.write(out, CTemplates.tableHead(table, typeOf(table)));
    LineFiller line = new LineFiller(out, " ", "  ");
    for (int i = 0; i < table.size(); i++) {
      line.add(table.entries().applyAsInt(i) + ",");
    }
    out.write(table.size() == 0 ? " 0 /* C has no empty array. */\n};\n" : "\n};\n");
  }

  private static String typeOf(Table table) {
    IntSummaryStatistics range = table.stream().summaryStatistics();
    if (range.getMin() < 0) {
      return range.getMin() >= -Short.MAX_VALUE && range.getMax() <= Short.MAX_VALUE
          ? "int16_t"
          : "int32_t";
    } else if (range.getMax() <= 0xFF) {
      return "uint8_t";
    }
    return range.getMax() <= 0xFFFF ? "uint16_t" : "int32_t";
  }
}
