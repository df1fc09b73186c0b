package org.fdistudio.lang.ide;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.Languages;
import org.fdistudio.lang.aslk.ide.AslkIdeSetup;
import org.fdistudio.lang.plant.ide.PlantIdeSetup;
import org.fdistudio.lang.text.Brackets;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.Name;

/** Asks the grammars for their keywords, and for those that may come next. */
public final class Keywords {
  private static final Map<Injector, Set<String>> ALL = new ConcurrentHashMap<>();
  private static final Map<Injector, Injector> ASSISTANTS = new ConcurrentHashMap<>();
  private static final Set<String> BLOCKS = Set.of("component", "plant", "diagnoser", "enum");

  /** The rules whose keywords stand for names. */
  private static final Set<String> NAMES = Set.of("Name", "Word");

  /** The follow parser recurses, and a statement this long is generated rather than typed. */
  private static final int LONGEST_STATEMENT = 2_000;

  private Keywords() {}

  /** Returns the keywords of a file's language. */
  public static Set<String> all(Path file) {
    return ALL.computeIfAbsent(
        Languages.injector(file),
        language ->
            language.getInstance(ITokenDefProvider.class).getTokenDefMap().values().stream()
                .filter(name -> name.startsWith("'") && Character.isLetter(name.charAt(1)))
                .map(name -> name.replace("'", ""))
                .collect(Collectors.toUnmodifiableSet()));
  }

  /**
   * Returns the keywords that may follow some tokens. The parser is shown the last statement alone,
   * in a made-up block, so neither the size of the file nor an error further up matters.
   */
  static Set<String> after(Document document, List<Token> code) {
    Path file = document.file();
    var lines = new Lines(document.text());
    String blocks = blocks(code);
    Set<String> starters = follow(file, blocks);
    int start = code.size();
    while (start > 0 && !code.get(start - 1).is("{") && !code.get(start - 1).is("}")) {
      Token word = code.get(--start);
      // A soft word may be a name, and in a specification "fault" also ends "at most 1 fault".
      boolean doubtful =
          Name.quote(word.text()).equals(word.text())
              || (word.is("fault") && FileKind.SPECIFICATION.matches(file));
      if (starters.contains(word.text()) && (!doubtful || lines.startsLine(word))) {
        break;
      }
    }
    if (code.size() - start > LONGEST_STATEMENT) {
      return starters;
    }
    return follow(
        file,
        code.subList(start, code.size()).stream()
            .map(Token::text)
            .collect(Collectors.joining(" ", blocks, " ")));
  }

  private static String blocks(List<Token> code) {
    List<Token> braces = Brackets.open(code).stream().filter(open -> open.is("{")).toList();
    if (braces.isEmpty()) {
      return "";
    }
    int header = Token.countBefore(code, braces.get(braces.size() - 1).start());
    while (header > 0 && !BLOCKS.contains(code.get(header).text())) {
      header--;
    }
    return code.get(header).text() + " Outer { " + (braces.size() > 1 ? "state Inner { " : "");
  }

  private static Set<String> follow(Path file, String text) {
    Injector language =
        ASSISTANTS.computeIfAbsent(
            Languages.injector(file),
            runtime ->
                FileKind.SPECIFICATION.matches(file)
                    ? new AslkIdeSetup().createInjector()
                    : new PlantIdeSetup().createInjector());
    IContentAssistParser parser = language.getInstance(IContentAssistParser.class);
    Set<String> keywords = new TreeSet<>();
    language
        .getInstance(FollowElementComputer.class)
        .computeFollowElements(
            parser.getFollowElements(text, true),
            (AbstractElement element) -> {
              if (element instanceof Keyword keyword
                  && Character.isLetter(keyword.getValue().charAt(0))
                  && !NAMES.contains(GrammarUtil.containingRule(keyword).getName())) {
                keywords.add(keyword.getValue());
              }
            });
    return keywords;
  }
}
