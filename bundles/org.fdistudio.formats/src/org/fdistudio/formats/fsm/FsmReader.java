package org.fdistudio.formats.fsm;

import static org.fdistudio.formats.Quotes.quoted;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.fdistudio.formats.TextFiles;
import org.fdistudio.formats.product.Composition;
import org.fdistudio.formats.product.EdgeList;
import org.fdistudio.formats.product.IntList;
import org.fdistudio.formats.product.LineSources;
import org.fdistudio.formats.product.Part;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;
import org.fdistudio.model.input.InputFile;

/** Reads an automaton of UMDES, DESUMA or MDESops. Memory follows the lines, never the counts. */
public final class FsmReader {
  private static final String SILENT_STEP = "EMPTY_TRACE";

  /** In place of the event, where a state is mentioned to list it. */
  private static final int LISTING = -1;

  private static final byte[] UTF8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final Pattern PROBABILITY = Pattern.compile("[0-9.,]+([eE/][+-]?[0-9]+)?");

  private final FieldScanner in;
  private final Composition product;
  private final Part part;
  private final EdgeList edges = new EdgeList();

  private final NameTable eventNames = new NameTable();
  private final IntList eventIndices = new IntList();

  /** Has bit 2e if event e was seen as observable, and 2e + 1 if as hidden. */
  private final BitSet flagsSeen = new BitSet();

  /** Numbers states as they are first mentioned; the plant has them as they are listed. */
  private final NameTable stateNames = new NameTable();

  private final IntList listed = new IntList();
  private final IntList listedLines = new IntList();

  /** For each state its position in the list, or until it is listed, minus its first line. */
  private final IntList positions = new IntList();

  // Each mention of a state that is not numbered yet: its line, and the event that leads to it.
  private final IntList mentionLines = new IntList();
  private final IntList mentionEvents = new IntList();

  private boolean warnedOfFlag;

  private FsmReader(FieldScanner in, Composition product, Part part) {
    this.in = in;
    this.product = product;
    this.part = part;
  }

  /** Adds a file's automaton to a product. */
  public static void read(Path file, String name, Composition product) {
    Source whole = TextFiles.source(file);
    MessageDigest digest = InputFile.newDigest();
    try (InputStream bytes = new DigestInputStream(TextFiles.open(file), digest)) {
      Limits.require(Files.size(file), Limits.AUTOMATA_BYTES, "the file's size in bytes", whole);
      Part part = product.addPart(product.body(), name, Source.ofLine(whole.file(), 1));
      new FsmReader(new FieldScanner(narrowed(bytes, file), whole.file()), product, part).readAll();
      bytes.transferTo(OutputStream.nullOutputStream());
      product.addFile(InputFile.of(whole.file(), digest));
    } catch (IOException e) {
      throw TextFiles.unreadable(whole, e);
    }
  }

  /** Drops a byte-order mark, and turns UTF-16 into UTF-8. */
  private static InputStream narrowed(InputStream bytes, Path file) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(bytes, UTF8_MARK.length);
    byte[] head = stream.readNBytes(UTF8_MARK.length);
    if (!Arrays.equals(head, UTF8_MARK)) {
      stream.unread(head);
    }
    if (TextFiles.utf16(head).isPresent()) {
      String text = TextFiles.decode(stream.readNBytes((int) Limits.AUTOMATA_BYTES), file);
      return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
    return stream;
  }

  private void readAll() throws IOException {
    if (!in.next() || in.fields() != 1 || in.number(0) < 0) {
      throw error(
          in.source(),
          "this is not a UMDES automaton: its first line must be the number of states");
    }
    long promised = in.number(0);
    Source header = in.source();
    boolean more = readStates();
    while (more && in.next()) {
      if (atStateHeader()) {
        throw error(
            in.source(), "a state follows the EVENTS; give each automaton a file of its own");
      }
      readEvent(1);
    }
    if (listed.size() != promised) {
      throw error(
          header,
          "the first line says " + promised + " states, but the file lists " + listed.size());
    }
    for (int state = 0; state < positions.size(); state++) {
      if (positions.get(state) < 0) {
        throw error(
            Source.ofLine(header.file(), -positions.get(state)),
            "the target state " + quoted(stateNames.name(state)) + " is not listed");
      }
    }
    part.setStates(
        stateNames.inOrder(listed, positions),
        new LineSources(header.file(), listedLines),
        promised == 0 ? List.of() : List.of(0));
    edges.renumberTargets(positions::get);
    part.setEdges(edges);
  }

  /** Tells whether a list of events follows the states. */
  private boolean readStates() throws IOException {
    boolean more = in.next();
    try {
      while (more && !(in.fields() == 1 && in.is(0, "events"))) {
        readState();
        more = in.next();
      }
    } catch (InputException e) {
      settleMentions(); // They may hold an earlier error.
      throw e;
    }
    settleMentions();
    return more;
  }

  /**
   * Some tools write a fourth number, such as whether the state is secret. It means nothing here.
   */
  private boolean atStateHeader() {
    return (in.fields() == 3 || (in.fields() == 4 && in.number(3) >= 0))
        && (in.is(1, "0") || in.is(1, "1"))
        && in.number(2) >= 0;
  }

  private void refuseSecondAutomaton() {
    if (listedLines.size() > 0 && in.fields() == 1 && in.number(0) >= 0) {
      throw error(in.source(), "a second automaton starts here; give each a file of its own");
    }
  }

  private void readState() throws IOException {
    if (!atStateHeader()) {
      refuseSecondAutomaton();
      String hint =
          listedLines.size() == 0
              ? ""
              : "; is the count of transitions on line "
                  + listedLines.get(listedLines.size() - 1)
                  + " too small?";
      throw error(
          in.source(),
          "expected a state: its name, 0 or 1 for marked, and its number of transitions" + hint);
    }
    int position = listedLines.size();
    listedLines.add(in.line());
    mention(0, LISTING);
    long count = in.number(2);
    int headerFields = in.fields();
    for (long found = 0; found < count; found++) {
      if (!in.next() || (atStateHeader() && in.fields() <= headerFields)) {
        settleMentions();
        throw error(
            Source.ofLine(in.source().file(), listedLines.get(position)),
            "state "
                + quoted(stateNames.name(listed.get(position)))
                + " says "
                + count
                + " transitions, but has "
                + found);
      } else if (in.fields() < 2) {
        throw error(in.source(), "expected a transition: its event and its target state");
      }
      mention(1, readEvent(2));
    }
  }

  private void mention(int field, int event) {
    in.defer(field, stateNames);
    mentionLines.add(in.line());
    mentionEvents.add(event);
    if (stateNames.hasBatch()) {
      settleMentions();
    }
  }

  private void settleMentions() {
    int[] states = stateNames.internDeferred();
    for (int i = 0; i < states.length; i++) {
      if (states[i] == positions.size()) {
        positions.add(-mentionLines.get(i));
      }
      if (mentionEvents.get(i) == LISTING) {
        list(states[i], mentionLines.get(i));
      } else {
        edges.add(listed.size() - 1, mentionEvents.get(i), states[i]);
      }
    }
    mentionLines.clear();
    mentionEvents.clear();
  }

  private void list(int state, int line) {
    if (positions.get(state) >= 0) {
      throw error(
          Source.ofLine(in.source().file(), line),
          "state "
              + quoted(stateNames.name(state))
              + " is already listed on line "
              + listedLines.get(positions.get(state)));
    }
    positions.set(state, listed.size());
    listed.add(state);
  }

  /** Returns the index in the plant of the line's event. */
  private int readEvent(int firstFlag) {
    int event = in.intern(0, eventNames);
    boolean hidden = readFlags(firstFlag);
    int seen = 2 * event + (hidden ? 1 : 0);
    if (!flagsSeen.get(seen)) {
      flagsSeen.set(seen);
      String name = eventNames.name(event);
      // A silent step is the automaton's own: it never waits for another's.
      int index =
          name.equals(SILENT_STEP)
              ? product.addEvent(part.name().child(name), false, in.source())
              : product.addEvent(Name.of(name), !hidden, in.source());
      if (event == eventIndices.size()) {
        eventIndices.add(index);
        part.addToAlphabet(index);
      }
    }
    return eventIndices.get(event);
  }

  /** Tells whether the flags, which are known by their spelling, hide the event. */
  private boolean readFlags(int first) {
    boolean hidden = false;
    for (int field = first; field < in.fields(); field++) {
      if (in.is(field, "uo")) {
        hidden = true;
      } else if (!in.is(field, "o") && !in.is(field, "c") && !in.is(field, "uc")) {
        readOddFlag(field, field - first);
      }
    }
    return hidden;
  }

  private void readOddFlag(int field, int place) {
    String flag = in.text(field);
    boolean typedZero = place == 1 && flag.equals("0");
    if (!typedZero && PROBABILITY.matcher(flag).matches()) {
      return;
    }
    if (flag.contains(" ")) {
      throw error(in.source(), quoted(flag) + " is not a flag; this line mixes tabs and blanks");
    } else if (!warnedOfFlag) {
      warnedOfFlag = true;
      product.warn(
          "unknown-flag",
          in.source(),
          quoted(flag) + " is none of the flags c, uc, o and uo; only uo hides an event");
    }
  }

  private static InputException error(Source source, String message) {
    return new InputException("fsm-syntax", source, message);
  }
}
