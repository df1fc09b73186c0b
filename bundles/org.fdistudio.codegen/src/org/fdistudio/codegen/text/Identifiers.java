package org.fdistudio.codegen.text;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** Hands out names that differ from each other, each as near to the wanted one as it can be. */
public final class Identifiers {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^A-Za-z0-9]+");

  private final Set<String> taken;
  private final Map<String, Integer> tried = new HashMap<>();

  public Identifiers(Collection<String> reserved) {
    taken = new HashSet<>(reserved);
  }

  /** Returns the wanted name if it is free, and otherwise that with a number. */
  public String fresh(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "_" + tried.merge(wanted, 2, (last, unused) -> last + 1);
    }
    return name;
  }

  /** Returns any text as ASCII letters, digits and single inner underscores, up to a length. */
  public static String ascii(String text, int longest) {
    String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    String words = NOT_ALPHANUMERIC.matcher(plain).replaceAll(" ").strip();
    String brief = words.substring(0, Math.min(words.length(), longest)).strip();
    return brief.isEmpty() ? "x" : brief.replace(' ', '_');
  }

  /** Returns the error that a name cannot stand in a file that is to be written. */
  public static InputException unwritable(Path file, String message) {
    return new InputException(
        "unwritable-name", Source.ofFile(file.toAbsolutePath().toString()), message);
  }

  /** Returns the name of a file without its ending. */
  public static String stem(Path file) {
    String name = file.getFileName().toString();
    return name.substring(0, name.lastIndexOf('.'));
  }
}
