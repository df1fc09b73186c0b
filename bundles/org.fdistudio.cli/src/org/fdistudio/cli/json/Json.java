package org.fdistudio.cli.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** A JSON object that is built in one expression. Its fields keep their order. */
public final class Json {
  private final JsonObject object = new JsonObject();

  /**
   * Adds a field. A value is a string, a number, a boolean, another object, a list of values, or an
   * optional one, which is null if it is absent.
   */
  public Json with(String name, Object value) {
    object.add(name, element(value));
    return this;
  }

  /** Adds a field with a list, made from the items of another. */
  public <T> Json with(String name, List<T> items, Function<T, ?> convert) {
    return with(name, items.stream().map(convert).toList());
  }

  /** Returns the fields without the braces around them, for an object that is being streamed. */
  public String fields() {
    String text = toString();
    return text.substring(1, text.length() - 1);
  }

  @Override
  public String toString() {
    return object.toString();
  }

  private static JsonElement element(Object value) {
    if (value instanceof Json json) {
      return json.object;
    } else if (value instanceof Optional<?> optional) {
      return optional.isPresent() ? element(optional.get()) : JsonNull.INSTANCE;
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? element(optional.getAsInt()) : JsonNull.INSTANCE;
    } else if (value instanceof List<?> list) {
      var array = new JsonArray();
      list.forEach(item -> array.add(element(item)));
      return array;
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    }
    return value instanceof Boolean truth
        ? new JsonPrimitive(truth)
        : new JsonPrimitive((String) value);
  }
}
