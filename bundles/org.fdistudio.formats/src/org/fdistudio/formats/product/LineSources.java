package org.fdistudio.formats.product;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.fdistudio.model.Source;

/** Places in one file, kept as line numbers since there may be millions. */
public final class LineSources extends AbstractList<Source> implements RandomAccess {
  private final String file;
  private final IntList lines;

  /** Takes the lines over. */
  public LineSources(String file, IntList lines) {
    this.file = file;
    this.lines = lines;
  }

  @Override
  public Source get(int index) {
    return Source.ofLine(file, lines.get(Objects.checkIndex(index, size())));
  }

  @Override
  public int size() {
    return lines.size();
  }
}
