package org.fdistudio.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** One self-contained HTML page for a design review. */
public final class Report {
  private Report() {}

  /** Returns the page. The same results give the same text. */
  public static String html(Review review) {
    return new ReportPage(review, new ReportText(review), styleSheet())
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
