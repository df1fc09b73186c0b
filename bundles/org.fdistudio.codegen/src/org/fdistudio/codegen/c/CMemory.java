package org.fdistudio.codegen.c;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.codegen.code.CodeForm;
import org.fdistudio.codegen.code.CodeUnit;
import org.fdistudio.codegen.code.ConstantTable;

/**
 * Measures the text of a diagnoser in C, so that every form and option is counted as it is written.
 */
public final class CMemory {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
  private static final Pattern MEMBER = Pattern.compile("u?int(\\d+)_t \\w+(?:\\[(\\w+)])?;");

  /** An access, a call, or an operator. */
  private static final Pattern OPERATION = Pattern.compile("\\w[\\[(]|->| [-+*/%<>=!&|?]+ ");

  /** Fitted to {@code gcc -Os} for x86-64. Thumb code is shorter. */
  private static final double BYTES_PER_OPERATION = 4.4;

  private static final int ROUNDING = 100;

  private final CodeUnit unit;

  public CMemory(CodeForm form) {
    unit = CodeUnit.of(form, "d");
  }

  /** Returns the bytes of its tables, and an estimate of those of its code. */
  public long rom() {
    String code = unit.form().coreInC(unit).toString() + SourceTemplates.functions(unit);
    long operations = OPERATION.matcher(COMMENT.matcher(code).replaceAll("")).results().count();
    long tables = unit.tables().stream().mapToLong(ConstantTable::bytesInC).sum();
    return roundedUp(tables + (long) (operations * BYTES_PER_OPERATION), ROUNDING);
  }

  /** Returns the size of an instance, where each member is aligned to its own size. */
  public long ram() {
    String header = COMMENT.matcher(HeaderTemplates.header(unit, "0")).replaceAll("");
    int end = header.indexOf("} d_instance;");
    long size = 0;
    int widest = 1;
    for (Matcher member = MEMBER.matcher(header.substring(header.lastIndexOf('{', end), end));
        member.find(); ) {
      int bytes = Integer.parseInt(member.group(1)) / Byte.SIZE;
      size = roundedUp(size, bytes) + bytes * length(member.group(2), header);
      widest = Math.max(widest, bytes);
    }
    return roundedUp(size, widest);
  }

  /** Reads the length of an array, which is a number or one of the header's constants. */
  private static long length(String written, String header) {
    if (written == null || Character.isDigit(written.charAt(0))) {
      return written == null ? 1 : Long.parseLong(written);
    }
    return Long.parseLong(
        Pattern.compile("\\b" + written + " = (\\d+)")
            .matcher(header)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }

  private static long roundedUp(long amount, int unit) {
    return (amount + unit - 1) / unit * unit;
  }
}
