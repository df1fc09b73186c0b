package org.fdistudio.codegen.c;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.fdistudio.codegen.diagnoser.Heading;
import org.fdistudio.codegen.tables.CodeUnit;
import org.fdistudio.codegen.tables.ConstantTable;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.codegen.text.LineFiller;
import org.fdistudio.codegen.text.Texts;
import org.fdistudio.model.result.Diagnoser;

/** Writes a diagnoser as C99: a header, constant tables with the step, and on request a test. */
public final class CWriter {
  private final Diagnoser diagnoser;
  private final CodeUnit unit;
  private final String header;
  private final List<ConstantTable> tables;
  private final String checksum;

  public CWriter(Heading heading, Path file, CPrefix prefix) {
    this.diagnoser = heading.diagnoser();
    this.unit = CodeUnit.of(heading, prefix.name());
    this.header = headerOf(file).getFileName().toString();
    this.tables = ConstantTable.of(diagnoser);
    this.checksum =
        Integer.toHexString(
            tables.stream()
                .flatMapToInt(ConstantTable::stream)
                .reduce(unit.signature().checksum(), (sum, entry) -> sum * 16_777_619 + entry));
  }

  public static Path headerOf(Path file) {
    String stem = Identifiers.stem(file);
    if (!Texts.line(stem).equals(stem)
        || Stream.of("\"", "\\", "'", "??").anyMatch(stem::contains)) {
      throw Identifiers.unwritable(
          file, "C cannot include a header with this name; choose a plainer one");
    }
    return file.resolveSibling(stem + ".h");
  }

  /** Returns text for a C comment: it neither ends nor begins one, and has no trigraph. */
  static String forC(Object text) {
    String safe = Texts.line(text).replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ");
    return safe.stripTrailing().endsWith("\\") ? safe + "." : safe;
  }

  public static Path testOf(Path file) {
    return file.resolveSibling(Identifiers.stem(file) + "_test.c");
  }

  public void writeHeader(Writer out) throws IOException {
    Texts.write(out, CTemplates.header(unit, checksum));
  }

  public void writeSource(Writer out) throws IOException {
    Texts.write(out, CTemplates.opening(unit, header, checksum));
    for (ConstantTable table : tables) {
      write(table, out);
    }
    Texts.write(out, CTemplates.functions(unit));
  }

  public void writeTest(Writer out) throws IOException {
    TestVectors vectors = new TestVectors(diagnoser);
    Texts.write(out, CTemplates.opening(unit, header, checksum));
    for (ConstantTable table : vectors.tables()) {
      write(table, out);
    }
    Texts.write(out, CTemplates.harness(unit, vectors.size(), diagnoser.transitions()));
  }

  private static void write(ConstantTable table, Writer out) throws IOException {
    Texts.write(out, CTemplates.tableHead(table, typeOf(table)));
    LineFiller line = new LineFiller(out, " ", "  ");
    for (int i = 0; i < table.size(); i++) {
      line.add(table.entries().applyAsInt(i) + ",");
    }
    out.write(table.size() == 0 ? " 0 /* C has no empty array. */\n};\n" : "\n};\n");
  }

  private static String typeOf(ConstantTable table) {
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
