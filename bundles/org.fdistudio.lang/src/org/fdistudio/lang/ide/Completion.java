package org.fdistudio.lang.ide;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.model.stack.DeepStack;

/** Proposes what can be written at the caret: names first, then templates, then keywords. */
public final class Completion {

  private static final Pattern FIELD = Pattern.compile("<(\\w+)>");

  /** A template is offered where its first word may stand. Fields of one name are typed as one. */
  private record Template(String text, String meaning) {}

  private static final List<Template> OF_PLANTS =
      List.of(
          new Template(
              """
              component <Name> {
                observable <tick>
                fault <fail>
                initial state <Good> { on <tick>  on <fail> -> <Broken> }
                state <Broken> { on <tick> }
              }""",
              "a component with a fault"),
          new Template(
              """
              plant <Name> {
                instance <part> = <Component>
              }""",
              "a plant with an instance"),
          new Template("enum <Name> { <First>, <Second> }", "an enumeration"),
          new Template("state <Name> { on <trigger> -> <Target> }", "a state with a transition"),
          new Template("var <name>: <min>..<max> = <start>", "an integer variable"),
          new Template("instance <part>[<i> in 1..<count>] = <Component>", "an array of instances"),
          new Template("def <name>(<x>: int) = <value>", "a def with a parameter"),
          new Template(
              "fault <name> = <condition>", "a fault that occurs as a condition becomes true"),
          new Template(
              "monitor <name> = <condition> for <count> samples of <event>",
              "a limit check with a repetition count"));

  private static final List<Template> AGGREGATES =
      List.of(
          new Template("all(<i> in <first>..<last>: <condition>)", "true for every index"),
          new Template("some(<i> in <first>..<last>: <condition>)", "true for at least one index"),
          new Template(
              "count(<i> in <first>..<last>: <condition>)", "for how many indices it is true"),
          new Template("sum(<i> in <first>..<last>: <value>)", "the sum over the indices"));

  private static final List<Template> OF_SPECIFICATIONS =
      List.of(
          new Template("FiniteDel(<condition>)", "raised some time later"),
          new Template("FiniteDel(<condition>, <deadline>)", "raised by a deadline, may then stay"),
          new Template("BoundDel(<condition>, <delay>)", "raised while the occurrence is recent"),
          new Template("ExactDel(<condition>, <delay>)", "raised exactly so many steps later"),
          new Template("alarm <Name> = FiniteDel(<condition>)", "an alarm with no deadline"),
          new Template("alarm <Name> = BoundDel(<condition>, <delay>)", "an alarm within a delay"),
          new Template("alarm <Name> = ExactDel(<condition>, <delay>)", "an alarm at a delay"),
          new Template("alarm <Name>[<f> in faults] = FiniteDel(<f>)", "an alarm for each fault"),
          new Template(
              "alarm <Name> = FiniteDel(<condition>) while <phase>", "an alarm for one phase"),
          new Template("assume at most <count> faults", "a fault budget"),
          new Template("assume at most <count> faults of <part>", "a budget for some faults"),
          new Template("clock <event> = <period> s", "the event that measures time"),
          new Template("candidate <sensor> cost <cost>", "a sensor that could be fitted"),
          new Template(
              "calibrate <sensor> = <Low> < <threshold> < <High>", "bands of a measured number"),
          new Template("recovery <Name> = <command> when <Alarm>", "a recovery rule"),
          new Template("feared <Name> = <condition>", "what must not happen"),
          new Template("assume always eventually <event>", "fairness"));

  private Completion() {}

  /** Returns the proposals that fit what has been typed of the word at an offset. */
  public static List<Proposal> at(Document document, int offset) {
    return DeepStack.call(() -> all(document, offset)).stream()
        .filter(
            proposal ->
                fits(proposal, document.text().substring(proposal.edit().span().start(), offset)))
        .toList();
  }

  /**
   * Tells whether the proposals are wanted unasked: in a path after its dot, or in an import's file
   * name. A fast typist may be well past the character that called for them.
   */
  public static boolean isInvited(String text, int offset) {
    List<Token> tokens = Token.scan(text);
    Optional<Token> quoted = Token.quotedAt(tokens, offset);
    if (quoted.isPresent()) {
      return Imports.in(tokens).contains(quoted.get());
    }
    int last = Token.countBefore(tokens, offset) - 1;
    if (last < 1 || tokens.get(last).end() < offset) {
      return false;
    }
    int dot = tokens.get(last).type() == Token.Type.WORD ? last - 1 : last;
    return tokens.get(dot).is(".") && (dot == 0 || tokens.get(dot - 1).type() != Token.Type.NUMBER);
  }

  /**
   * Tells whether a proposal's label, or a part of it after a dot or slash, starts as typed, in any
   * case. A closing quote ends what is being typed, and nothing fits then.
   */
  public static boolean fits(Proposal proposal, String typed) {
    int opening = proposal.edit().text().startsWith("\"") ? 1 : 0;
    if (typed.indexOf('"', opening) >= 0 || typed.matches("`.*`")) {
      return false;
    }
    String whole =
        "." + proposal.label().replace("`", "").replace('/', '.').toLowerCase(Locale.ROOT);
    return whole.contains(
        "." + typed.replaceAll("[`\"]", "").replace('/', '.').toLowerCase(Locale.ROOT));
  }

  private static List<Proposal> all(Document document, int offset) {
    Optional<Token> quoted = Token.quotedAt(document.tokens(), offset);
    List<Token> code = Token.code(document.text());
    int before = Token.countBefore(code, offset);
    if (quoted.isPresent() && quoted.get().type() != Token.Type.WORD) {
      Token string = quoted.get();
      return Imports.in(code).contains(string)
          ? files(document, new Span(string.start() + 1, string.end()), offset, "")
          : List.of();
    }
    var word = new Span(offset, offset);
    if (before > 0 && code.get(before - 1).end() >= offset) {
      Token touched = code.get(before - 1);
      if (touched.type() == Token.Type.WORD) {
        // An open backtick would claim the rest of the line.
        boolean open = quoted.isPresent() && !touched.isClosed();
        word = new Span(touched.start(), open ? offset : touched.end());
        before--;
      } else if (touched.type() == Token.Type.NUMBER || touched.end() > offset) {
        return List.of();
      }
    }
    return before > 0 && code.get(before - 1).is("import")
        ? files(document, word, word.start(), "\"")
        : words(document, code, before, word);
  }

  private static List<Proposal> words(Document document, List<Token> code, int before, Span word) {
    var place = NameProposals.at(document, code, before, word);
    List<Proposal> proposals = new ArrayList<>(place.map(NameProposals::all).orElse(List.of()));
    Set<String> keywords = Keywords.after(document, code.subList(0, before));
    if (keywords.contains("sum")) {
      keywords.addAll(Names.BUILT_IN);
    }
    place.ifPresent(known -> keywords.removeIf(known::rulesOut));
    boolean specification = FileKind.SPECIFICATION.matches(document.file());
    for (Template template :
        Iterables.concat(specification ? OF_SPECIFICATIONS : OF_PLANTS, AGGREGATES)) {
      if (keywords.contains(Token.scan(template.text()).get(0).text())) {
        proposals.add(expand(template, word, document));
      }
    }
    for (String keyword : keywords) {
      proposals.add(new Proposal(keyword, Style.KEYWORD, "", new Edit(word, keyword), List.of()));
    }
    return proposals;
  }

  private static Proposal expand(Template template, Span word, Document document) {
    List<Span> fields = new ArrayList<>();
    Matcher field =
        FIELD.matcher(template.text().replace("\n", new Lines(document.text()).separator()));
    while (field.find()) {
      int start = field.start() - 2 * fields.size();
      fields.add(new Span(start, start + field.group(1).length()));
    }
    String text = field.replaceAll("$1");
    String label = text.replaceFirst("(?s)\\R.*", " ... }");
    return new Proposal(label, Style.TEMPLATE, template.meaning(), new Edit(word, text), fields);
  }

  /** Offers the files in and below the folder that has been typed so far. */
  private static List<Proposal> files(Document document, Span name, int offset, String opening) {
    String typed = document.text().substring(name.start(), offset);
    Path file = document.file();
    return Imports.choices(file, typed.substring(0, typed.lastIndexOf('/') + 1)).stream()
        .map(
            path ->
                new Proposal(path, Style.FILE, "", new Edit(name, opening + path + '"'), List.of()))
        .toList();
  }
}
