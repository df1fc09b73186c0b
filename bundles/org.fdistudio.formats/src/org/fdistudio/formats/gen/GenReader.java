package org.fdistudio.formats.gen;

import static org.fdistudio.formats.Quotes.quoted;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.product.Composition;
import org.fdistudio.formats.product.EdgeList;
import org.fdistudio.formats.product.IntList;
import org.fdistudio.formats.product.LineSources;
import org.fdistudio.formats.product.Part;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;

/** Reads a generator of libFAUDES or DESTool, in the token dialect or the XML one. */
public final class GenReader {
  /** Sections whose loss changes neither what the automaton can do nor what is seen of it. */
  private static final Set<String> HARMLESS =
      Set.of(
          "MarkedStates",
          "M",
          "Marked",
          "Colors",
          "Color",
          "Controllable",
          "Forcible",
          "Preemptible",
          "Abstraction",
          "Flags");

  private static final Set<String> CLOCKS = Set.of("Clocks", "Timing", "Invariant");

  /** How many more states than it has characters a file may list in ranges. */
  private static final int SPARE_STATES = 100_000;

  private final GenScanner in;
  private final Composition product;
  private final GenStates states;
  private final Map<String, GenToken> alphabet = new LinkedHashMap<>();
  private final Map<String, Integer> eventNumbers = new HashMap<>();
  private final Set<String> hidden = new HashSet<>();
  private final Set<Integer> initial = new HashSet<>();
  private final Set<String> dropped = new HashSet<>();
  private final EdgeList edges = new EdgeList();
  private final long mostInRanges;
  private long inRanges;

  /** In the obsolete wrapper, a list of states that is one number is their count. */
  private boolean wrapped;

  private boolean alphabetGiven;
  private boolean transitionsGiven;

  private GenReader(String text, String file, Composition product) {
    this.in = new GenScanner(text, file);
    this.product = product;
    this.states = new GenStates(in);
    this.mostInRanges = (long) text.length() + SPARE_STATES;
  }

  /** Adds a file's generator to a product. */
  public static void read(Path file, String name, Composition product) {
    String text = TextFiles.decode(product.read(file), file);
    new GenReader(text, TextFiles.source(file).file(), product).readAll(name);
  }

  private void readAll(String name) {
    GenToken root = in.next();
    GenToken first = root;
    // libFAUDES looks for the tag, so stray tokens before it do no harm.
    while (root.kind() != GenToken.Kind.BEGIN && root.kind() != GenToken.Kind.END_OF_FILE) {
      root = in.next();
    }
    if (root.begins("cGenerator")) {
      wrapped = true;
      readGenerator(in.next());
      readFlagLists(root);
    } else {
      readGenerator(root.begins("Generator") ? root : first);
    }
    readSectionsAfter();
    Source source = in.source(root);
    Part part = product.addPart(product.body(), name, source);
    part.setStates(states.names(), new LineSources(source.file(), states.lines()), initial);
    IntList indices = new IntList();
    alphabet.forEach(
        (event, token) -> {
          int index = product.addEvent(Name.of(event), !hidden.contains(event), in.source(token));
          indices.add(index);
          part.addToAlphabet(index);
        });
    edges.renumberEvents(indices::get);
    part.setEdges(edges);
  }

  private void readGenerator(GenToken generator) {
    if (!generator.begins("Generator")) {
      throw in.error(
          generator,
          "this is not a libFAUDES generator: expected <Generator>, but found "
              + generator.shown());
    }
    if (in.peek().isSymbol()) {
      in.next();
    }
    while (in.inside(generator)) {
      GenToken section = nextSection();
      switch (section.text()) {
        case "Alphabet", "A" -> readAlphabet(section);
        case "States", "S", "StateSet" -> readStates(section);
        case "TransRel", "T", "TransitionRelation" -> readTransitions(section);
        case "InitStates", "I" -> readInitialStates(section);
        default -> drop(section);
      }
    }
    if (!transitionsGiven) {
      throw in.error(generator, "the generator has no <TransRel>");
    }
  }

  /** Other tools append their own sections, which libFAUDES never reads. */
  private void readSectionsAfter() {
    while (in.peek().kind() != GenToken.Kind.END_OF_FILE) {
      GenToken token = in.next();
      if (token.begins("Generator") || token.begins("cGenerator")) {
        throw in.error(token, "a second generator starts here; give each a file of its own");
      } else if (token.kind() != GenToken.Kind.BEGIN) {
        throw in.error(token, "the generator has ended, but " + token.shown() + " follows");
      } else if (token.begins("Observable") || token.begins("Unobservable")) {
        product.warn(
            "dropped-section",
            in.source(token),
            token.shown()
                + " stands outside the generator, and is left out; hide an event with +o+");
      }
      in.skip(token);
    }
  }

  private GenToken nextSection() {
    GenToken section = in.next();
    if (section.kind() != GenToken.Kind.BEGIN) {
      throw in.error(
          section, "expected a section such as <TransRel>, but found " + section.shown());
    }
    return section;
  }

  /** Reads the lists that follow the generator in the obsolete wrapper. */
  private void readFlagLists(GenToken wrapper) {
    while (in.inside(wrapper)) {
      GenToken section = nextSection();
      if (section.begins("EventAttributes") && wrapper.begins("cGenerator")) {
        readFlagLists(section);
      } else if (section.begins("Observable")) {
        hidden.addAll(alphabet.keySet());
        while (in.inside(section)) {
          hidden.remove(knownEvent(in.next()));
        }
      } else if (section.begins("Unobservable")) {
        while (in.inside(section)) {
          hidden.add(knownEvent(in.next()));
        }
      } else {
        drop(section);
      }
    }
  }

  private void readAlphabet(GenToken section) {
    requireBeforeTransitions(section);
    while (in.inside(section)) {
      alphabetGiven = true;
      GenToken token = in.next();
      if (token.begins("Event")) {
        String event = declareEvent(in.attribute(token, "name"), token);
        while (in.inside(token)) {
          readEventAttribute(event, in.next());
        }
      } else {
        String event = declareEvent(eventName(token), token);
        while (atAttribute("Event")) {
          readEventAttribute(event, in.next());
        }
      }
    }
  }

  private String declareEvent(String event, GenToken where) {
    if (event.isEmpty()) {
      throw in.error(where, "an event's name is empty");
    }
    if (alphabet.putIfAbsent(event, where) == null) {
      eventNumbers.put(event, eventNumbers.size());
    }
    return event;
  }

  private String eventName(GenToken token) {
    if (!token.isSymbol()) {
      throw in.error(token, "expected an event, but found " + token.shown());
    }
    return token.text();
  }

  private String knownEvent(GenToken token) {
    return knownEvent(eventName(token), token);
  }

  private String knownEvent(String event, GenToken where) {
    if (alphabetGiven && !alphabet.containsKey(event)) {
      throw in.error(where, "event " + quoted(event) + " is not in the alphabet");
    }
    return declareEvent(event, where);
  }

  private void readEventAttribute(String event, GenToken token) {
    String text = token.text();
    if (token.kind() == GenToken.Kind.OPTION) {
      if (text.contains("o") || text.contains("O")) {
        setObservable(event, !text.contains("o"));
      }
    } else if (token.kind() == GenToken.Kind.HEXADECIMAL) {
      setObservable(event, hasObservableBit(text, token));
    } else if (token.begins("Flags")) {
      setObservable(event, hasObservableBit(in.attribute(token, "value"), token));
      in.skip(token);
    } else if (token.begins("Observable")) {
      setObservable(event, readSwitch(token));
    } else {
      drop(token);
    }
  }

  private boolean hasObservableBit(String flags, GenToken where) {
    try {
      return (Long.decode(flags) & 2) != 0;
    } catch (NumberFormatException e) {
      throw in.error(where, "flags are a number such as 0x2, and " + quoted(flags) + " is none");
    }
  }

  /** Reads an element such as {@code <Initial/>}, which is true unless its value says otherwise. */
  private boolean readSwitch(GenToken element) {
    String value = element.attributes().getOrDefault("value", "true").toLowerCase(Locale.ROOT);
    if (!Set.of("true", "false", "1", "0").contains(value)) {
      throw in.error(element, "the value of " + element.shown() + " must be true or false");
    } else if (in.inside(element)) {
      throw in.error(
          element, element.shown() + " holds nothing; write value=\"false\" to clear it");
    }
    return value.equals("true") || value.equals("1");
  }

  private void setObservable(String event, boolean observable) {
    if (observable) {
      hidden.remove(event);
    } else {
      hidden.add(event);
    }
  }

  private void readStates(GenToken section) {
    requireBeforeTransitions(section);
    while (in.inside(section)) {
      GenToken token = in.next();
      if (token.begins("Consecutive")) {
        readRange(token, index -> states.declare(index, "", token));
      } else if (wrapped && isWholeList(token)) {
        take(
            1, states.index(token.text(), token), token, index -> states.declare(index, "", token));
      } else if (token.begins("State")) {
        readStateElement(token);
      } else if (token.isSymbol()) {
        states.declare(token);
      } else {
        drop(token);
      }
    }
    states.close();
  }

  private boolean isWholeList(GenToken token) {
    return states.size() == 0
        && token.kind() == GenToken.Kind.NUMBER
        && in.peek().kind() == GenToken.Kind.END;
  }

  private void readStateElement(GenToken element) {
    String id = element.attributes().get("id");
    long index = id == null ? states.size() + 1L : states.index(id, element);
    int state = states.declare(index, element.attributes().getOrDefault("name", ""), element);
    while (in.inside(element)) {
      GenToken token = in.next();
      if (!token.begins("Initial")) {
        drop(token);
      } else if (readSwitch(token)) {
        initial.add(state);
      }
    }
  }

  private void readInitialStates(GenToken section) {
    while (in.inside(section)) {
      GenToken token = in.next();
      if (token.begins("Consecutive")) {
        readRange(token, index -> initial.add(states.find(index, token)));
      } else if (token.begins("State")) {
        boolean byName =
            !token.attributes().containsKey("id") && token.attributes().containsKey("name");
        initial.add(
            byName
                ? states.find(
                    new GenToken(
                        GenToken.Kind.NAME, in.attribute(token, "name"), Map.of(), token.line()))
                : stateAt(token, "id"));
        in.skip(token);
      } else if (token.isSymbol()) {
        initial.add(states.find(token));
      } else {
        drop(token);
      }
    }
  }

  private void readRange(GenToken range, LongConsumer taker) {
    boolean xml = !range.attributes().isEmpty();
    long from = states.index(xml ? in.attribute(range, "from") : in.next().text(), range);
    long to = states.index(xml ? in.attribute(range, "to") : in.next().text(), range);
    if (in.inside(range)) {
      throw in.error(range, "<Consecutive> takes a first and a last index, and nothing else");
    }
    take(from, to, range, taker);
  }

  private void take(long from, long to, GenToken range, LongConsumer taker) {
    inRanges += Math.max(0, to - from + 1);
    Limits.require(
        inRanges,
        mostInRanges,
        "for a file of this size, the number of states in ranges",
        in.source(range));
    for (long index = from; index <= to; index++) {
      taker.accept(index);
    }
  }

  private void readTransitions(GenToken section) {
    transitionsGiven = true;
    while (in.inside(section)) {
      GenToken token = in.next();
      if (token.begins("Transition")) {
        int event = eventNumbers.get(knownEvent(in.attribute(token, "event"), token));
        edges.add(stateAt(token, "x1"), event, stateAt(token, "x2"));
        while (in.inside(token)) {
          drop(in.next());
        }
      } else {
        edges.add(
            states.find(token), eventNumbers.get(knownEvent(in.next())), states.find(in.next()));
        while (atAttribute("Transition")) {
          drop(in.next());
        }
      }
    }
  }

  private int stateAt(GenToken element, String attribute) {
    String value = in.attribute(element, attribute);
    GenToken.Kind kind = GenScanner.isNumber(value) ? GenToken.Kind.NUMBER : GenToken.Kind.NAME;
    return states.find(new GenToken(kind, value, Map.of(), element.line()));
  }

  /** Tells whether the next token belongs to the element before it, in a list of some elements. */
  private boolean atAttribute(String elementTag) {
    GenToken token = in.peek();
    return token.kind() == GenToken.Kind.OPTION
        || token.kind() == GenToken.Kind.HEXADECIMAL
        || (token.kind() == GenToken.Kind.BEGIN && !token.begins(elementTag));
  }

  private void requireBeforeTransitions(GenToken section) {
    if (transitionsGiven) {
      throw in.error(section, section.shown() + " must come before the transitions");
    }
  }

  /** Passes over an option or a section of a plug-in, with a warning if it may mean something. */
  private void drop(GenToken token) {
    if (token.kind() != GenToken.Kind.BEGIN) {
      return;
    }
    boolean empty = in.peek().kind() == GenToken.Kind.END && token.attributes().isEmpty();
    in.skip(token);
    boolean timed = CLOCKS.contains(token.text());
    if (!empty
        && !HARMLESS.contains(token.text())
        && dropped.add(timed ? "Clocks" : token.text())) {
      product.warn(
          "dropped-section",
          in.source(token),
          (timed ? "clocks are" : token.shown() + " is")
              + " not supported and left out, so the plant may have more runs than the generator");
    }
  }
}
