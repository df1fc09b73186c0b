package org.fdistudio.codegen;

import java.io.IOException;
import java.io.Writer;

/** What goes into a text file. It is streamed, since a diagnoser's may be larger than memory. */
@FunctionalInterface
public interface FileText {
  /** Writes all of it. */
  void writeTo(Writer out) throws IOException;
}
