package org.fdistudio.report;

import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.pair.PairDiagram;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.result.Witness;
import org.fdistudio.model.run.Observer;
import org.fdistudio.words.WitnessWords;
import org.fdistudio.words.pair.PairTable;

/** Draws a critical pair with the words that the command line and the workbench have for it. */
public final class WitnessPicture {
  private WitnessPicture() {}

  /** Draws a witness beside the rival that explains most, under the sentence that sums it up. */
  public static Scene of(Observer observer, Outcome.Decided failed) {
    Witness witness = failed.witness().orElseThrow();
    var words = new WitnessWords(observer, failed);
    int rivals = witness.rivals().size();
    String which = rivals > 1 ? " " + words.rivalTitle(words.firstRival()) + "." : "";
    return draw(observer, witness, words, words.firstRival(), words.sentence() + "." + which);
  }

  static Scene draw(
      Observer observer, Witness witness, WitnessWords words, int rival, String headline) {
    String noRival = witness.rivals().isEmpty() ? words.noRival() : "";
    return PairDiagram.of(
        PairTable.of(observer, witness, rival),
        new PairDiagram.Captions(headline, words.runTitle(), noRival, words.deadline().orElse("")));
  }
}
