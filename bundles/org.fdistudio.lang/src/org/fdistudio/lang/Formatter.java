package org.fdistudio.lang;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.fdistudio.lang.aslk.aslk.FaultDecl;
import org.fdistudio.lang.aslk.aslk.FaultMark;
import org.fdistudio.lang.plant.plant.Assignment;
import org.fdistudio.lang.plant.plant.Chain;
import org.fdistudio.lang.plant.plant.Element;
import org.fdistudio.lang.plant.plant.Import;
import org.fdistudio.lang.plant.plant.LiteralDecl;
import org.fdistudio.lang.plant.plant.Parenthesized;
import org.fdistudio.lang.syntax.ModelResource;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.InputException;

/**
 * Lays out plants and specifications. Where lines break is the author's choice; the formatter sets
 * the indentation, the spaces within a line and the blank lines, and changes nothing but blanks.
 */
public final class Formatter {
  private static final int INDENT = 2;
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ")", "[", "]", ":", ".", "..");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", ".", "..");

  /** A token or a comment, and the blanks before it. */
  private record Piece(String text, int offset, String gap, boolean comment) {
    boolean is(String token) {
      return text.equals(token);
    }
  }

  private final List<Piece> pieces = new ArrayList<>();
  private final String lineEnd;
  private final StringBuilder out = new StringBuilder();

  /** The offsets at which a declaration, a transition or a literal starts. */
  private final BitSet starts = new BitSet();

  /** The offsets of the parentheses that open a list of arguments or parameters. */
  private final BitSet lists = new BitSet();

  /** The offsets of the signs that touch what follows: a negation, and a bound's {@code <=}. */
  private final BitSet prefixes = new BitSet();

  /** The offsets of the tokens that decimals are made of. */
  private final BitSet decimals = new BitSet();

  /** The offsets at which an update starts. */
  private final BitSet updates = new BitSet();

  /**
   * The column of this transition's first update, under which the others go; 0 if there is none.
   */
  private int updateColumn;

  private int lineStart;
  private int braces;
  private int parentheses;

  private Formatter(ModelResource file) {
    Matcher first = LINE_END.matcher(file.text());
    lineEnd = first.find() ? first.group() : "\n";
    for (Iterator<EObject> elements = file.getAllContents(); elements.hasNext(); ) {
      EObject element = elements.next();
      boolean entry = element instanceof FaultMark || element instanceof FaultDecl;
      if ((element instanceof Element && !entry) || element instanceof LiteralDecl) {
        starts.set(Nodes.source(element).offset());
      } else if (element instanceof Assignment) {
        updates.set(Nodes.source(element).offset());
      }
    }
    String gap = "";
    for (ILeafNode leaf : file.getParseResult().getRootNode().getLeafNodes()) {
      String text = file.text().substring(leaf.getTotalOffset(), leaf.getTotalEndOffset());
      if (leaf.isHidden() && !text.startsWith("/")) {
        gap = text;
      } else if (!text.isEmpty()) {
        classify(leaf, text);
        pieces.add(new Piece(text, leaf.getTotalOffset(), gap, leaf.isHidden()));
        gap = "";
      }
    }
  }

  /** Formats a text in the language of a file; a syntax error is an {@link InputException}. */
  public static String format(Path file, String text) {
    ModelResource parsed = Languages.files(Map.of()).open(file, text);
    if (parsed.limit().isPresent()) {
      throw parsed.limit().get();
    }
    if (!parsed.syntaxErrors().isEmpty()) {
      throw new InputException(parsed.syntaxErrors());
    }
    return (text.startsWith("\uFEFF") ? "\uFEFF" : "") + new Formatter(parsed).write();
  }

  private void classify(ILeafNode leaf, String text) {
    if (leaf.getGrammarElement() != null
        && GrammarUtil.containingRule(leaf.getGrammarElement()).getName().equals("Decimal")) {
      decimals.set(leaf.getTotalOffset());
    } else if (text.equals("(")) {
      EObject owner = leaf.getSemanticElement();
      lists.set(
          leaf.getTotalOffset(), !(owner instanceof Parenthesized || owner instanceof Import));
    } else if (text.equals("-") || text.equals("<=")) {
      prefixes.set(leaf.getTotalOffset(), !(leaf.getSemanticElement() instanceof Chain));
    }
  }

  private String write() {
    int next = 0;
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      while (next < pieces.size() && (next < i || pieces.get(next).comment)) {
        next++;
      }
      braces -= piece.is("}") ? 1 : 0;
      parentheses -= piece.is(")") ? 1 : 0;
      if (i > 0) {
        separate(
            pieces.get(i - 1), piece, next < pieces.size() ? indentation(pieces.get(next)) : 0);
      }
      followUpdates(piece);
      out.append(piece.text.startsWith("//") ? piece.text.stripTrailing() : piece.text);
      braces += piece.is("{") ? 1 : 0;
      parentheses += piece.is("(") ? 1 : 0;
    }
    return pieces.isEmpty() ? "" : out.append(lineEnd).toString();
  }

  private void followUpdates(Piece piece) {
    if (starts.get(piece.offset) || piece.is("->")) {
      updateColumn = 0;
    } else if (updateColumn == 0 && updates.get(piece.offset)) {
      updateColumn = out.length() - lineStart;
    }
  }

  private void separate(Piece before, Piece piece, int indentation) {
    long breaks = LINE_END.matcher(piece.gap).results().count();
    if (breaks == 0) {
      out.append(spaces(before, piece));
    } else {
      boolean blankLine = breaks > 1 && !before.is("{") && !piece.is("}");
      lineStart = out.append(lineEnd.repeat(blankLine ? 2 : 1)).length();
      out.append(" ".repeat(indentation));
    }
  }

  /** Returns the indentation of a line that starts with a token, or with a comment before it. */
  private int indentation(Piece token) {
    if (starts.get(token.offset) || token.is("{") || token.is("}")) {
      return INDENT * braces;
    }
    boolean amongUpdates = updateColumn > 0 && !token.is("->");
    if (amongUpdates && updates.get(token.offset)) {
      return updateColumn;
    }
    int further = token.is(")") ? parentheses : Math.max(1, parentheses);
    return (amongUpdates ? updateColumn : INDENT * braces) + INDENT * further;
  }

  private String spaces(Piece before, Piece piece) {
    if (piece.comment) {
      // Comments may be aligned in a column.
      return piece.gap.matches(" +") ? piece.gap : " ";
    } else if (before.comment) {
      return " ";
    } else if (starts.get(piece.offset) && !before.is("{") && !before.is(",")) {
      return "  ";
    }
    boolean tight =
        TIGHT_BEFORE.contains(piece.text)
            || TIGHT_AFTER.contains(before.text)
            || lists.get(piece.offset)
            || prefixes.get(before.offset)
            || (decimals.get(before.offset) && decimals.get(piece.offset))
            || (before.is("{") && piece.is("}"));
    return tight ? "" : " ";
  }
}
