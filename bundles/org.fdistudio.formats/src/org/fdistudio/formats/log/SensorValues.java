package org.fdistudio.formats.log;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.fdistudio.formats.Quotes;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Sensor;
import org.fdistudio.model.Source;
import org.fdistudio.model.Type;

/** Reads the cells of one sensor. */
final class SensorValues {
  /** A number, also as a spreadsheet or a data frame writes an integer: 3.0, 3,00 or 3E+00. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?[0-9]{1,20}([.,][0-9]{1,20})?([eE][+-]?[0-9]{1,2})?");

  /** A number whose point or comma may just as well separate thousands. */
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  /** Thousands that can be nothing else: set off by blanks or apostrophes, or more than once. */
  private static final Pattern THOUSANDS =
      Pattern.compile(
          "[+-]?[1-9][0-9]{0,2}(([\\p{Zs}'\u2019][0-9]{3}){1,3}|(,[0-9]{3}){2,3}|(\\.[0-9]{3}){2,3})");

  /** In pairs, of which the first is false. */
  private static final List<String> BOOLEANS = List.of("false", "true", "off", "on", "no", "yes");

  private static final int REMEMBERED = 4096;

  private final Sensor sensor;
  private final List<String> words;
  private final Vocabulary vocabulary;
  private final Map<String, Integer> known = new HashMap<>();

  SensorValues(Sensor sensor) {
    this.sensor = sensor;
    if (sensor.type() instanceof Type.Enumeration enumeration) {
      words = enumeration.literals();
    } else {
      words = sensor.type() instanceof Type.Bool ? BOOLEANS : List.of();
    }
    vocabulary = new Vocabulary(words);
  }

  /** Returns the value of a cell that is not empty. */
  Integer read(String cell, Source source) {
    Integer value = known.get(cell);
    if (value == null) {
      value = parse(cell, source);
      if (known.size() < REMEMBERED && cell.length() < 100) {
        known.put(cell, value);
      }
    }
    return value;
  }

  boolean isValue(String cell) {
    try {
      read(cell, Source.NONE);
      return true;
    } catch (InputException refusal) {
      return false;
    }
  }

  boolean isNumeric() {
    return sensor.type() instanceof Type.Range;
  }

  private int parse(String cell, Source source) {
    Type type = sensor.type();
    String text = Cells.trimmed(cell);
    int word = vocabulary.find(cell);
    if (word == Vocabulary.UNKNOWN
        && type instanceof Type.Enumeration e
        && text.startsWith(e.name() + ".")) {
      word = vocabulary.find(text.substring(e.name().length() + 1));
    }
    if (word >= 0) {
      return type instanceof Type.Bool ? word % 2 : word;
    }
    OptionalInt number =
        type instanceof Type.Enumeration
            ? OptionalInt.empty()
            : number(text.replace('\u2212', '-'), source);
    if (number.isPresent()) {
      return number.getAsInt();
    }
    String values = type instanceof Type.Range ? "the integers " + type : Quotes.some(words);
    throw Cells.badReading(
        sensor,
        source,
        text,
        (word == Vocabulary.AMBIGUOUS ? "fits more than one" : "is none")
            + " of its values: "
            + values);
  }

  private OptionalInt number(String text, Source source) {
    if (THOUSANDS.matcher(text).matches()) {
      return number(text.replaceAll("[^0-9+-]", ""), source);
    } else if (!NUMBER.matcher(text).matches()) {
      return OptionalInt.empty();
    }
    BigDecimal value = new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
    if (GROUPED.matcher(text).matches() && fits(value.movePointRight(3))) {
      throw Cells.badReading(
          sensor,
          source,
          text,
          "could be "
              + value.toPlainString()
              + " or "
              + value.movePointRight(3).toPlainString()
              + "; write it with digits alone");
    }
    return fits(value) ? OptionalInt.of(value.intValueExact()) : OptionalInt.empty();
  }

  private boolean fits(BigDecimal value) {
    return value.scale() <= 0
        && value.compareTo(BigDecimal.valueOf(sensor.type().min())) >= 0
        && value.compareTo(BigDecimal.valueOf(sensor.type().max())) <= 0;
  }
}
