package org.fdistudio.codegen.c;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fdistudio.codegen.text.Identifiers;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Source;

/**
 * What the identifiers and the include guard of a diagnoser in C start with.
 *
 * @param warning why they might be those of another diagnoser too
 */
public record CPrefix(String name, Optional<Diagnostic> warning) {
  /** Up to this length, the functions' names differ in the 31 characters that linkers must see. */
  private static final int LONGEST = 23;

  /** Up to this length, no line of the code comes near the 4,095 characters that C99 allows. */
  private static final int LONGEST_GIVEN = 255;

  private static final Pattern GIVEN = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  /** Takes the prefix that was asked for, or if that is empty, makes one of the file's name. */
  public static CPrefix of(String given, Path file) {
    return given.isEmpty() ? derived(Identifiers.stem(file), file) : checked(given, file);
  }

  private static CPrefix derived(String stem, Path file) {
    String plain = Identifiers.ascii(stem, LONGEST).toLowerCase(Locale.ROOT);
    String name = Character.isDigit(plain.charAt(0)) ? "d" + plain : plain;
    return letters(plain) >= letters(stem)
        ? new CPrefix(name, Optional.empty())
        : doubtful(
            name,
            file,
            "the file's name is cut to '"
                + name
                + "' in the C identifiers, which another diagnoser may then share; choose a prefix");
  }

  private static CPrefix checked(String given, Path file) {
    if (!GIVEN.matcher(given).matches()) {
      throw Identifiers.unwritable(
          file,
          "'"
              + given
              + "' cannot be a prefix in C: start with a letter, and use only ASCII letters, digits and underscores");
    }
    if (given.length() > LONGEST_GIVEN) {
      throw Identifiers.unwritable(
          file, "a prefix in C may have at most " + LONGEST_GIVEN + " characters");
    }
    // Every identifier gets an underscore after the prefix anyway.
    String name = given.replaceFirst("_+$", "");
    return name.length() <= LONGEST
        ? new CPrefix(name, Optional.empty())
        : doubtful(
            name,
            file,
            "the prefix has more than "
                + LONGEST
                + " characters, and C99 lets a linker cut a function's name at 31");
  }

  private static CPrefix doubtful(String name, Path file, String message) {
    Source source = Source.ofFile(file.toAbsolutePath().toString());
    return new CPrefix(name, Optional.of(Diagnostic.warning("name-cut", source, message)));
  }

  private static long letters(String text) {
    return text.codePoints().filter(Character::isLetterOrDigit).count();
  }
}
