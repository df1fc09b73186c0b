package org.fdistudio.lang.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.On;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Lines;
import org.fdistudio.lang.text.Span;
import org.fdistudio.lang.text.Token;
import org.fdistudio.lang.text.Typing;
import org.fdistudio.model.Name;

/** Finds where a declaration goes in a text, and what goes with it when it is removed. */
final class Placement {
  /** The order in which the members of a body usually stand. */
  private static final List<Class<?>> ORDER =
      List.of(
          EventGroup.class,
          VarDecl.class,
          DefDecl.class,
          StateDecl.class,
          On.class,
          InstanceDecl.class);

  private final String text;
  private final Lines lines;
  private final List<Token> tokens;

  Placement(String text) {
    this.text = text;
    this.lines = new Lines(text);
    this.tokens = Token.scan(text);
  }

  static Placement in(EObject element) {
    return new Placement(ModelResource.of(element).text());
  }

  static Span span(EObject element) {
    return Span.of(Nodes.source(element));
  }

  /** Adds an entry to a list in parentheses, or starts one after its owner. */
  static Edit appended(Span owner, List<? extends EObject> list, String entry) {
    return list.isEmpty()
        ? Edit.insert(owner.end(), "(" + entry + ")")
        : Edit.insert(span(list.get(list.size() - 1)).end(), ", " + entry);
  }

  /** Tells whether a path is one name, with no index. */
  static boolean isOneName(Reference path) {
    Segment first = path.getSegments().get(0);
    return path.getSegments().size() == 1 && first.getIndex() == null && first.getBinder() == null;
  }

  /** Returns the path that stands for each element of an array, or the name of anything else. */
  static String everyElement(Declaration declaration) {
    IndexDecl binder = Binders.of(declaration);
    return Name.quote(declaration.getName())
        + (binder == null ? "" : "[" + Nodes.text(binder) + "]");
  }

  /** Returns the tokens that start in a span, comments too. */
  List<Token> tokens(Span span) {
    return tokens.subList(
        Token.countBefore(tokens, span.start()), Token.countBefore(tokens, span.end()));
  }

  boolean hasComment(Span span) {
    return tokens(span).stream().anyMatch(token -> token.type() == Token.Type.COMMENT);
  }

  Optional<Token> first(Span span, String sign) {
    return tokens(span).stream().filter(token -> token.is(sign)).findFirst();
  }

  /**
   * Adds a member after the last of its class, or else of the nearest class before that, or else
   * first.
   */
  Edit member(Body body, Class<?> type, String member) {
    for (int rank = ORDER.indexOf(type); rank >= 0; rank--) {
      List<?> earlier = Declarations.members(body, ORDER.get(rank));
      if (!earlier.isEmpty()) {
        return after((EObject) earlier.get(earlier.size() - 1), member);
      }
    }
    Span whole = span(body);
    var inside = new Span(first(whole, "{").orElseThrow().end(), whole.end() - 1);
    String indent = lines.indentAt(whole.start());
    return inside.in(text).matches("[ \t]*")
        ? new Edit(
            inside,
            lines.separator() + indent + Typing.INDENT + member + lines.separator() + indent)
        : lineAfter(inside.start(), indent + Typing.INDENT, member);
  }

  /** Adds a transition to a state, on the state's line unless the others have their own. */
  Edit transition(StateDecl state, String transition) {
    List<On> others = state.getTransitions();
    Span whole = span(state);
    Optional<Token> brace = first(whole, "{");
    if (!others.isEmpty()) {
      return after(others.get(others.size() - 1), transition);
    } else if (brace.isEmpty()) {
      return Edit.insert(whole.end(), " { " + transition + " }");
    }
    var inside = new Span(brace.get().end(), whole.end() - 1);
    return inside.in(text).matches("[ \t]*")
        ? new Edit(inside, " " + transition + " ")
        : lineAfter(inside.start(), lines.indentAt(whole.start()) + Typing.INDENT, transition);
  }

  /** Adds an empty body after an element of the top level, or at the start of the text. */
  Edit body(Optional<? extends EObject> after, String heading) {
    String end = lines.separator();
    String body = heading + " {" + end + "}";
    return after
        .map(element -> lineAfter(span(element).end(), end, body))
        .orElseGet(
            () ->
                Edit.insert(
                    text.startsWith("\uFEFF") ? 1 : 0, body + end + (text.isBlank() ? "" : end)));
  }

  Edit after(EObject element, String added) {
    Span last = span(element);
    return lineAfter(last.end(), lines.indentAt(last.start()), added);
  }

  /** Adds a line after an offset and its line's comment; where more code follows, just the text. */
  Edit lineAfter(int offset, String indent, String added) {
    int end = lines.line(lines.lineOf(offset)).end();
    boolean last =
        tokens(new Span(offset, end)).stream()
            .allMatch(token -> token.type() == Token.Type.COMMENT && token.end() <= end);
    return last
        ? Edit.insert(end, lines.separator() + indent + added)
        : Edit.insert(
            offset, (text.startsWith("{", offset - 1) || added.equals("}") ? " " : "  ") + added);
  }

  /** Removes some spans with the blanks beside them, and each line that is left empty. */
  List<Edit> removal(List<Span> spans) {
    List<Span> joined = new ArrayList<>();
    for (Span next : spans.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
      Span last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null
          && (next.start() <= last.end()
              || text.substring(last.end(), next.start()).matches("[ \t]*"))) {
        joined.set(joined.size() - 1, new Span(last.start(), Math.max(last.end(), next.end())));
      } else {
        joined.add(next);
      }
    }
    return joined.stream().map(span -> new Edit(withBlanks(span), "")).toList();
  }

  private Span withBlanks(Span span) {
    int lastLine = lines.lineOf(span.end());
    int lineStart = lines.line(lines.lineOf(span.start())).start();
    String before = text.substring(lineStart, span.start());
    String after = text.substring(span.end(), lines.line(lastLine).end());
    if (before.isBlank() && after.isBlank()) {
      return new Span(lineStart, lines.line(lastLine + 1).start());
    }
    boolean leads = before.isBlank() || before.stripTrailing().endsWith("{");
    return leads && !after.isBlank()
        ? new Span(span.start(), span.end() + after.length() - after.stripLeading().length())
        : new Span(lineStart + before.stripTrailing().length(), span.end());
  }

  /** Returns what goes when one of several entries between commas does: it, and a comma. */
  List<Span> entry(List<? extends EObject> entries, EObject entry) {
    int index = entries.indexOf(entry);
    int left = Math.max(0, index - 1);
    int start = span(entries.get(left)).end();
    int end = span(entries.get(left + 1)).start();
    var between = new Span(start, end);
    return List.of(span(entry), first(between, ",").orElseThrow().span());
  }
}
