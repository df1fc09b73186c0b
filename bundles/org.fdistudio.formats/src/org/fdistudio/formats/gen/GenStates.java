package org.fdistudio.formats.gen;

import static org.fdistudio.formats.Quotes.quoted;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.formats.product.IntList;

/** The states of a generator. Each has an index from 1, and maybe a name. */
final class GenStates {
  private final GenScanner in;
  private final Map<Long, Integer> byIndex = new HashMap<>();
  private final Map<String, Integer> byName = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final BitSet unnamed = new BitSet();
  private final IntList lines = new IntList();
  private long highest;
  private boolean closed;

  GenStates(GenScanner in) {
    this.in = in;
  }

  int size() {
    return names.size();
  }

  /** Says that the list of states is complete. An empty one leaves them to the transitions. */
  void close() {
    closed = size() > 0;
  }

  /** Adds a state of the list; a name takes its position as its index, unless it has {@code #7}. */
  int declare(GenToken token) {
    if (token.kind() == GenToken.Kind.NUMBER) {
      return declare(index(token.text(), token), "", token);
    }
    String name = withoutIndex(token.text());
    return name.equals(token.text())
        ? declare(size() + 1L, name, token)
        : declare(index(token.text().substring(name.length() + 1), token), name, token);
  }

  int declare(long index, String name, GenToken where) {
    int state = size();
    if (!name.isEmpty() && byName.putIfAbsent(name, state) != null) {
      throw in.error(where, "state " + quoted(name) + " is listed twice");
    } else if (byIndex.putIfAbsent(index, state) != null) {
      throw in.error(where, "two states have the index " + index);
    }
    highest = Math.max(highest, index);
    names.add(name.isEmpty() ? Long.toString(index) : name);
    unnamed.set(state, name.isEmpty());
    lines.add(where.line());
    return state;
  }

  /** Returns the state that a token means. With no list of states, the first mention makes it. */
  int find(GenToken token) {
    if (!token.isSymbol() || token.text().isEmpty()) {
      throw in.error(token, "expected a state, but found " + token.shown());
    } else if (token.kind() == GenToken.Kind.NUMBER) {
      return find(index(token.text(), token), token);
    }
    Integer state = byName.get(token.text());
    if (state == null) {
      state = byName.get(withoutIndex(token.text()));
    }
    if (state == null && closed) {
      throw in.error(token, "state " + token.shown() + " is not in the list of states");
    }
    return state == null ? declare(highest + 1, token.text(), token) : state;
  }

  int find(long index, GenToken where) {
    Integer state = byIndex.get(index);
    if (state == null && closed) {
      throw in.error(where, "no state in the list of states has the index " + index);
    }
    return state == null ? declare(index, "", where) : state;
  }

  long index(String digits, GenToken where) {
    if (!GenScanner.isNumber(digits) || digits.length() > 18) {
      throw in.error(where, quoted(digits) + " is not the index of a state");
    }
    return Long.parseLong(digits);
  }

  /**
   * Returns the names. A state without one is called by its index, or where that is a name, #index.
   */
  List<String> names() {
    for (int state = unnamed.nextSetBit(0); state >= 0; state = unnamed.nextSetBit(state + 1)) {
      while (byName.containsKey(names.get(state))) {
        names.set(state, "#" + names.get(state));
      }
    }
    return List.copyOf(names);
  }

  IntList lines() {
    return lines;
  }

  private static String withoutIndex(String name) {
    int mark = name.lastIndexOf('#');
    return mark > 0 && GenScanner.isNumber(name.substring(mark + 1))
        ? name.substring(0, mark)
        : name;
  }
}
