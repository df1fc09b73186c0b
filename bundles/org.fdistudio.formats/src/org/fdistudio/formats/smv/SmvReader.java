package org.fdistudio.formats.smv;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fdistudio.formats.smv.flat.FlatModel;
import org.fdistudio.formats.smv.flat.Flattener;
import org.fdistudio.formats.smv.syntax.SmvParser;
import org.fdistudio.formats.smv.syntax.SmvScanner;
import org.fdistudio.formats.smv.syntax.SmvToken;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;
import org.fdistudio.model.stack.DeepStack;

/** Reads the text of an SMV model. */
public final class SmvReader {
  private static final Pattern BARE_RETURN = Pattern.compile("\r[^\n]");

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
            throw new InputException(
                Stream.concat(parsed.errors().stream(), warnings(text, file).stream()).toList());
          }
          return Flattener.flatten(parsed.modules(), name, file);
        });
  }

  /** Warns of the first comment that takes in what an editor shows as further lines. */
  public static List<Diagnostic> warnings(String text, Source file) {
    if (!BARE_RETURN.matcher(text).find()) {
      return List.of();
    }
    return Stream.generate(new SmvScanner(file.file(), text)::next)
        .takeWhile(token -> token.kind() != SmvToken.Kind.END)
        .filter(token -> token.text().startsWith("--") && token.text().strip().contains("\r"))
        .limit(1)
        .map(
            comment ->
                Diagnostic.warning(
                    "long-comment",
                    comment.source(),
                    "this comment goes on past a carriage return, since only a line feed ends it;"
                        + " save the file with LF or CRLF line ends"))
        .toList();
  }
}
