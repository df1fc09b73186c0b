package org.fdistudio.formats.smv;

import org.fdistudio.formats.smv.flat.FlatModel;
import org.fdistudio.formats.smv.flat.Flattener;
import org.fdistudio.formats.smv.syntax.SmvParser;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.stack.DeepStack;

/** Reads the text of an SMV model. */
public final class SmvReader {
  private SmvReader() {}

  /**
   * Returns a model's plant, under a name. Bad input is an {@link InputException}.
   *
   * @param file the place of the whole text
   */
  public static FlatModel read(String text, String name, Source file) {
    return DeepStack.call(
        () -> {
          SmvParser.Parsed parsed = SmvParser.parse(file.file(), text);
          if (!parsed.errors().isEmpty()) {
            throw new InputException(parsed.errors());
          }
          return Flattener.flatten(parsed.modules(), name, file);
        });
  }
}
