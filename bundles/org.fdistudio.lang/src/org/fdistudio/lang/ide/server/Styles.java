package org.fdistudio.lang.ide.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.fdistudio.lang.ide.Highlighting;
import org.fdistudio.lang.ide.Style;
import org.fdistudio.lang.text.Span;

/** The protocol's nearest words for each {@link Style}. */
final class Styles {
  private static final List<String> TYPES =
      Arrays.stream(Style.values()).map(Styles::tokenType).distinct().toList();
  private static final List<Style> MODIFIED = List.of(Style.OBSERVABLE, Style.HIDDEN, Style.FAULT);

  private Styles() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        TYPES, MODIFIED.stream().map(style -> style.name().toLowerCase(Locale.ROOT)).toList());
  }

  static SemanticTokens tokens(List<Highlighting.Run> runs, Ranges ranges) {
    List<Integer> data = new ArrayList<>();
    var last = new Position(0, 0);
    for (Highlighting.Run run : runs) {
      for (Span part : ranges.byLine(run.span())) {
        Position at = ranges.position(part.start());
        int down = at.getLine() - last.getLine();
        data.add(down);
        data.add(at.getCharacter() - (down == 0 ? last.getCharacter() : 0));
        data.add(part.length());
        data.add(TYPES.indexOf(tokenType(run.style())));
        data.add(MODIFIED.contains(run.style()) ? 1 << MODIFIED.indexOf(run.style()) : 0);
        last = at;
      }
    }
    return new SemanticTokens(data);
  }

  private static String tokenType(Style style) {
    return switch (style) {
      case OBSERVABLE, HIDDEN, FAULT, EVENT_PARAMETER -> "event";
      case PARAMETER -> "parameter";
      case SENSOR -> "property";
      case VARIABLE, INSTANCE -> "variable";
      case DEFINITION, ALARM -> "function";
      case CONSTANT -> "macro";
      case STATE -> "type";
      case LITERAL -> "enumMember";
      case ENUMERATION -> "enum";
      case COMPONENT, PLANT -> "class";
      case KEYWORD, TEMPLATE -> "keyword";
      case COMMENT -> "comment";
      case STRING, FILE -> "string";
      case NUMBER -> "number";
    };
  }

  static SymbolKind symbol(Style style) {
    return switch (style) {
      case OBSERVABLE, HIDDEN, FAULT, EVENT_PARAMETER -> SymbolKind.Event;
      case SENSOR -> SymbolKind.Property;
      case DEFINITION, ALARM -> SymbolKind.Function;
      case CONSTANT -> SymbolKind.Constant;
      case STATE, LITERAL -> SymbolKind.EnumMember;
      case ENUMERATION -> SymbolKind.Enum;
      case COMPONENT, PLANT -> SymbolKind.Class;
      case INSTANCE -> SymbolKind.Object;
      default -> SymbolKind.Variable;
    };
  }

  static CompletionItemKind completion(Style style) {
    return switch (style) {
      case KEYWORD -> CompletionItemKind.Keyword;
      case TEMPLATE -> CompletionItemKind.Snippet;
      case FILE -> CompletionItemKind.File;
      case INSTANCE -> CompletionItemKind.Module;
      default -> CompletionItemKind.valueOf(symbol(style).name());
    };
  }
}
