package org.fdistudio.codegen.java;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.code.CodeUnit;
import org.fdistudio.codegen.code.ConstantTable;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.codegen.text.Texts;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;
import org.fdistudio.model.input.UserText;

/**
 * Writes a diagnoser as one Java class. Its tables are strings, since a method has room for few
 * numbers.
 */
public final class JavaWriter {
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

  /** Java's keywords, and the names that the class itself uses. */
  private static final Set<String> RESERVED =
      Set.of(
          """
          _ abstract assert boolean break byte case catch char class const continue default do \
          double else enum extends false final finally float for goto if implements import \
          instanceof int interface long native new null package permits private protected public \
          record return sealed short static strictfp super switch synchronized this throw throws \
          transient true try var void volatile while yield java String Status Verdict \
          IllegalArgumentException\
          """
              .split(" ", -1));

  private static final Pattern CONSTANT = Pattern.compile("static final int \\w+ = (\\d+);");

  /** A class's pool has 65,535 entries, of which its methods and tables need some. */
  private static final int MOST_ENTRIES = 64_000;

  private static final int LINE = 88;

  /** Lines of one string constant, which may have 65,535 bytes. */
  private static final int LINES = 600;

  private JavaWriter() {}

  public static void checkPackage(String name, Path file) {
    if (!name.isEmpty()
        && !Stream.of(name.split("\\.", -1)).allMatch(p -> p.equals("java") || isIdentifier(p))) {
      throw Identifiers.unwritable(file, "'" + name + "' is not the name of a Java package");
    }
  }

  /** Returns text for Javadoc, in ASCII, with no markup, tag or Unicode escape. */
  public static String forJavadoc(Object text) {
    StringBuilder safe = new StringBuilder();
    UserText.line(text)
        .codePoints()
        .forEach(
            c ->
                safe.append(
                    c > '~' || "&<>@\\*{}".indexOf(c) >= 0
                        ? "&#" + c + ";"
                        : Character.toString(c)));
    return safe.toString();
  }

  private static boolean isIdentifier(String name) {
    return IDENTIFIER.matcher(name).matches() && !RESERVED.contains(name);
  }

  public static void write(CodeForm form, Path file, String javaPackage, Writer out)
      throws IOException {
    String stem = Identifiers.stem(file);
    // Only a class that is not public may have another name than its file.
    boolean usable = isIdentifier(stem);
    CodeUnit unit = CodeUnit.of(form, usable ? stem : "Diagnoser_" + Identifiers.ascii(stem, 60));
    String head = JavaTemplates.head(unit, javaPackage, usable).toString();
    requireRoom(head, file);
    Texts.write(out, head);
    for (ConstantTable table : unit.tables()) {
      Texts.write(out, JavaTemplates.tableHead(table));
      writePacked(table, out);
    }
    out.write("}\n");
  }

  /** Each constant's name takes an entry of the class's pool, and so does each different value. */
  private static void requireRoom(String code, Path file) {
    List<String> values = CONSTANT.matcher(code).results().map(found -> found.group(1)).toList();
    Limits.require(
        values.size() + values.stream().distinct().count(),
        MOST_ENTRIES,
        "in one Java class, the number of constants and of their different values",
        Source.ofFile(file.toAbsolutePath().toString()));
  }

  /** Writes each number in groups of four bits, low ones first: 'a' + bits, and last 'A' + bits. */
  private static void writePacked(ConstantTable table, Writer out) throws IOException {
    StringBuilder line = new StringBuilder();
    int lines = 0;
    for (int i = 0; i < table.size(); i++) {
      int entry = table.entries().applyAsInt(i);
      while (entry >>> 4 != 0) {
        line.append((char) ('a' + (entry & 15)));
        entry >>>= 4;
      }
      line.append((char) ('A' + entry));
      if (line.length() > LINE - 8 || i + 1 == table.size()) {
        out.append(lines++ % LINES == 0 ? ",\n      \"" : "\n      + \"").append(line).append('"');
        line.setLength(0);
      }
    }
    out.write(");\n");
  }
}
