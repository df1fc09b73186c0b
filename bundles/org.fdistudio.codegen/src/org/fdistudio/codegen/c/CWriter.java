package org.fdistudio.codegen.c;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.code.CodeUnit;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.codegen.code.TestVectors;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.codegen.text.LineFiller;
import org.fdistudio.codegen.text.Texts;
import org.fdistudio.model.input.UserText;

/** Writes a diagnoser as C99: a header, its core behind that, and on request a test. */
public final class CWriter {
  private final CodeUnit unit;
  private final String header;
  private final List<ConstantTable> tables;
  private final String core;
  private final String checksum;

  public CWriter(CodeForm form, Path file, CPrefix prefix) {
    this.unit = CodeUnit.of(form, prefix.name());
    this.header = headerOf(file).getFileName().toString();
    this.tables = unit.tables();
    this.core = form.coreInC(unit).toString().replace("\r\n", "\n");
    int seed =
        Objects.hash(
            unit.signature().checksum(),
            form.fieldsInC(unit).toString().lines().toList(),
            core,
            SourceTemplates.functions(unit).toString().lines().toList(),
            unit.keepsReadings());
    this.checksum =
        Integer.toHexString(
            tables.stream()
                .flatMapToInt(ConstantTable::stream)
                .reduce(seed, (sum, entry) -> sum * 16_777_619 + entry));
  }

  public static Path headerOf(Path file) {
    String stem = Identifiers.stem(file);
    if (!UserText.line(stem).equals(stem)
        || Stream.of("\"", "\\", "'", "??").anyMatch(stem::contains)) {
      throw Identifiers.unwritable(
          file, "C cannot include a header with this name; choose a plainer one");
    }
    return file.resolveSibling(stem + ".h");
  }

  public static Path testOf(Path file) {
    return file.resolveSibling(Identifiers.stem(file) + "_test.c");
  }

  public void writeHeader(Writer out) throws IOException {
    Texts.write(out, HeaderTemplates.header(unit, checksum));
  }

  public void writeSource(Writer out) throws IOException {
    Texts.write(out, SourceTemplates.opening(unit, header, checksum));
    Texts.write(out, SourceTemplates.deviations());
    for (ConstantTable table : tables) {
      write(table, out);
    }
    out.write("\n" + core);
    Texts.write(out, SourceTemplates.functions(unit));
  }

  public void writeTest(Writer out) throws IOException {
    TestVectors vectors = unit.form().vectors();
    Texts.write(out, SourceTemplates.opening(unit, header, checksum));
    Texts.write(out, HarnessTemplates.includes());
    for (ConstantTable table : HarnessTables.of(unit, vectors)) {
      write(table, out);
    }
    Texts.write(out, HarnessTemplates.harness(unit, vectors));
  }

  private void write(ConstantTable table, Writer out) throws IOException {
    Texts.write(out, SourceTemplates.tableHead(unit, table));
    LineFiller line = new LineFiller(out, " ", "  ");
    for (int i = 0; i < table.size(); i++) {
      line.add(table.entries().applyAsInt(i) + ",");
    }
    out.write(table.size() == 0 ? " 0 /* C has no empty array. */\n};\n" : "\n};\n");
  }
}
