package org.fdistudio.lang.syntax;

import java.util.function.UnaryOperator;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.fdistudio.model.Name;

/** Takes the backticks off names and the quotes off strings. Neither has escapes. */
public final class ValueConverters extends AbstractDeclarativeValueConverterService {
  /** Converts names. */
  @ValueConverter(rule = "Name")
  public IValueConverter<String> names() {
    return new Quoted('`', Name::quote);
  }

  /** Converts the name of a parameter's type in a specification. */
  @ValueConverter(rule = "TypeName")
  public IValueConverter<String> typeNames() {
    return names();
  }

  /** Converts strings. */
  @ValueConverter(rule = "STRING")
  public IValueConverter<String> strings() {
    return new Quoted('"', text -> '"' + text + '"');
  }

  static String unquote(String text, char quote) {
    return text.length() >= 2 && text.charAt(0) == quote
        ? text.substring(1, text.length() - 1)
        : text;
  }

  private record Quoted(char quote, UnaryOperator<String> writer)
      implements IValueConverter<String> {
    @Override
    public String toValue(String text, INode node) {
      return text == null ? null : unquote(text, quote);
    }

    @Override
    public String toString(String value) {
      return writer.apply(value);
    }
  }
}
