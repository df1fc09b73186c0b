package org.fdistudio.formats.gen;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Source;

/** Splits a libFAUDES file, which only looks like XML, into tokens. An empty tag gives two. */
final class GenScanner {
  private static final Pattern HEXADECIMAL = Pattern.compile("0x[0-9a-fA-F]+");

  /** An option with blanks, such as {@code +C o+}, whose parts would pass for names. */
  private static final Pattern SPACED_OPTION =
      Pattern.compile("\\+([A-Za-z]{0,8}[ \\t][A-Za-z \\t]{0,30})\\+(?![^\\s<])");

  private static final Map<String, String> ASIDES =
      Map.of("<!--", "-->", "<![CDATA[", "]]>", "<?", "?>", "<!DOCTYPE", ">");

  private final String text;
  private final String file;
  private final Deque<GenToken> ahead = new ArrayDeque<>();
  private final Matcher spacedOption;
  private int at;
  private int line = 1;

  GenScanner(String text, String file) {
    this.text = text;
    this.file = file;
    this.spacedOption = SPACED_OPTION.matcher(text);
  }

  GenToken peek() {
    if (ahead.isEmpty()) {
      scan();
    }
    return ahead.getFirst();
  }

  GenToken next() {
    peek();
    return ahead.removeFirst();
  }

  /** Tells whether a section goes on, and otherwise takes its end. */
  boolean inside(GenToken begin) {
    GenToken token = peek();
    if (token.kind() != GenToken.Kind.END && token.kind() != GenToken.Kind.END_OF_FILE) {
      return true;
    } else if (token.kind() != GenToken.Kind.END || !token.text().equals(begin.text())) {
      throw error(
          token,
          begin.shown() + " of line " + begin.line() + " is not closed before " + token.shown());
    }
    next();
    return false;
  }

  /** Skips the rest of a section, with all that is nested in it. */
  void skip(GenToken begin) {
    Deque<GenToken> open = new ArrayDeque<>(List.of(begin));
    while (!open.isEmpty()) {
      if (!inside(open.peek())) {
        open.pop();
      } else if (peek().kind() == GenToken.Kind.BEGIN) {
        open.push(next());
        Limits.require(open.size(), Limits.NESTING, "the nesting of tags", source(open.peek()));
      } else {
        next();
      }
    }
  }

  String attribute(GenToken tag, String name) {
    String value = tag.attributes().get(name);
    if (value == null) {
      throw error(tag, tag.shown() + " lacks the attribute " + name);
    }
    return value;
  }

  Source source(GenToken token) {
    return Source.ofLine(file, token.line());
  }

  InputException error(GenToken token, String message) {
    return new InputException("gen-syntax", source(token), message);
  }

  static boolean isNumber(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return !word.isEmpty();
  }

  private InputException errorHere(String message) {
    return new InputException("gen-syntax", Source.ofLine(file, line), message);
  }

  private void scan() {
    skipAsides();
    int start = line;
    if (at == text.length()) {
      add(GenToken.Kind.END_OF_FILE, "", start);
    } else if (sees('<')) {
      scanTag();
    } else if (sees('"') || sees('\'')) {
      add(GenToken.Kind.NAME, quoted(), start);
    } else if (sees('+') && spacedOption.region(at, text.length()).lookingAt()) {
      add(GenToken.Kind.OPTION, spacedOption.group(1), start);
      at = spacedOption.end();
    } else {
      String word = word("<>");
      if (word.length() > 1 && word.startsWith("+") && word.endsWith("+")) {
        add(GenToken.Kind.OPTION, word.substring(1, word.length() - 1), start);
      } else if (word.startsWith("0x") && HEXADECIMAL.matcher(word).matches()) {
        add(GenToken.Kind.HEXADECIMAL, word, start);
      } else {
        add(isNumber(word) ? GenToken.Kind.NUMBER : GenToken.Kind.NAME, word, start);
      }
    }
  }

  private void add(GenToken.Kind kind, String content, int start) {
    ahead.add(new GenToken(kind, content, Map.of(), start));
  }

  private void skipAsides() {
    while (true) {
      skipBlanks();
      if (sees('%')) {
        while (at < text.length() && !sees('\n') && !sees('\r')) {
          at++;
        }
      } else if (!sees('<') || !skipMarkup()) {
        return;
      }
    }
  }

  /** Skips a comment or a declaration of XML; a DTD that one names is never loaded. */
  private boolean skipMarkup() {
    for (Map.Entry<String, String> aside : ASIDES.entrySet()) {
      if (text.startsWith(aside.getKey(), at)) {
        int end = text.indexOf(aside.getValue(), at + aside.getKey().length());
        if (end < 0) {
          throw errorHere(aside.getKey() + " is not closed");
        } else if (aside.getValue().equals(">") && text.substring(at, end).contains("[")) {
          throw errorHere("a DOCTYPE with declarations of its own is not supported");
        }
        advanceTo(end + aside.getValue().length());
        return true;
      }
    }
    return false;
  }

  private void scanTag() {
    int start = line;
    at++;
    boolean closing = take('/');
    String name = word("<>/");
    Map<String, String> attributes = new HashMap<>();
    skipBlanks();
    while (!sees('>') && !sees('/')) {
      String key = word("<>/=");
      skipBlanks();
      if (!take('=')) {
        throw errorHere("the tag <" + name + "> is not closed");
      }
      skipBlanks();
      attributes.put(key, sees('"') || sees('\'') ? quoted() : word("<>/"));
      skipBlanks();
    }
    ahead.add(
        new GenToken(closing ? GenToken.Kind.END : GenToken.Kind.BEGIN, name, attributes, start));
    if (take('/')) {
      add(GenToken.Kind.END, name, start);
    }
    if (!take('>')) {
      throw errorHere("the tag <" + name + "> is not closed");
    }
  }

  private String quoted() {
    int end = text.indexOf(text.charAt(at), at + 1);
    String content = end < 0 ? "\n" : text.substring(at + 1, end);
    if (content.indexOf('\n') >= 0 || content.indexOf('\r') >= 0) {
      throw errorHere("this quoted name is not closed on its line");
    }
    at = end + 1;
    return decoded(content);
  }

  private String word(String stops) {
    int start = at;
    while (at < text.length() && text.charAt(at) > ' ' && stops.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw errorHere(
          at == text.length()
              ? "the file ends inside a tag"
              : "expected a name before '" + text.charAt(at) + "'");
    }
    return decoded(text.substring(start, at));
  }

  private static String decoded(String raw) {
    return raw.indexOf('&') < 0
        ? raw
        : raw.replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&quot;", "\"")
            .replace("&apos;", "'")
            .replace("&amp;", "&");
  }

  private boolean sees(char c) {
    return at < text.length() && text.charAt(at) == c;
  }

  private boolean take(char c) {
    boolean there = sees(c);
    at += there ? 1 : 0;
    return there;
  }

  private void skipBlanks() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      advanceTo(at + 1);
    }
  }

  private void advanceTo(int end) {
    while (at < end) {
      char c = text.charAt(at++);
      if (c == '\n' || (c == '\r' && !sees('\n'))) {
        line++;
      }
    }
  }
}
