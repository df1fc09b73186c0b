package org.fdistudio.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** One self-contained HTML page for a design review. */
public final class Report {
  private Report() {}

  /**
   * Returns the page. The same results give the same text.
   *
   * @param allowance is called before a graph is laid out, and returns what tells whether that has
   *     taken too long; the page then has a notice in place of the picture
   */
  public static String html(Review review, Supplier<BooleanSupplier> allowance) {
    return new ReportPage(review, new ReportText(review, allowance), styleSheet())
        .page()
        .toString()
        .replace("\r\n", "\n");
  }

  private static String styleSheet() {
    try (InputStream in = Report.class.getResourceAsStream("report.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
