package org.fdistudio.diagram.pair;

import java.util.Optional;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.words.pair.Cell;
import org.fdistudio.words.pair.Row;

/** One run's half of the picture. */
enum Side {
  RUN(Ink.FAULT, Ink.FAULT_TEXT, -1),
  RIVAL(Ink.RIVAL, Ink.RIVAL, 1);

  final Ink ink;
  final Ink text;

  /** The direction along x that leads away from the middle. */
  final int outward;

  Side(Ink ink, Ink text, int outward) {
    this.ink = ink;
    this.text = text;
    this.outward = outward;
  }

  Optional<Cell> cell(Row row) {
    return this == RUN ? row.run() : row.rival();
  }

  int position(Row row) {
    return this == RUN ? row.runPosition() : row.rivalPosition();
  }

  double align() {
    return this == RUN ? Figure.END : Figure.START;
  }
}
