package org.fdistudio.formats.smv.flat;

import static org.fdistudio.formats.Quotes.quoted;
import static org.fdistudio.formats.smv.syntax.SmvErrors.wrong;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fdistudio.formats.smv.syntax.SmvModule.Moment;
import org.fdistudio.formats.smv.values.Reads;
import org.fdistudio.model.InputException;
import org.fdistudio.model.Source;

/** Holds the assignments to their rules: each value is given once, and none waits for itself. */
final class Assignments {
  private static final int MOST_NAMED = 5;

  private record Entry(Node variable, Moment moment, Reads reads, Source source) {
    @Override
    public String toString() {
      return switch (moment) {
        case INITIAL -> "init(" + variable.name() + ")";
        case NEXT -> "next(" + variable.name() + ")";
        case ALWAYS -> variable.name().toString();
      };
    }
  }

  /** A part of the search: what is left to look at, and the assignment that led there, if any. */
  private record Visit(Reads reads, Iterator<Reads> left, Optional<Entry> through) {}

  private final Map<Integer, Entry> initial = new LinkedHashMap<>();
  private final Map<Integer, Entry> next = new LinkedHashMap<>();

  void add(Node variable, Moment moment, Reads reads, Source source) {
    var entry = new Entry(variable, moment, reads, source);
    if (moment != Moment.NEXT) {
      enter(initial, entry);
    }
    if (moment != Moment.INITIAL) {
      enter(next, entry);
    }
  }

  private static void enter(Map<Integer, Entry> entries, Entry entry) {
    Entry earlier = entries.putIfAbsent(((Node.Variable) entry.variable.meaning).index(), entry);
    if (earlier != null) {
      String other = earlier.moment == entry.moment ? "" : " as " + quoted(earlier);
      throw wrong(
          entry.source,
          quoted(entry) + " is assigned twice, also" + other + " on line " + earlier.source.line());
    }
  }

  /** Requires that no first value and no next value depends on itself. */
  void checkCircles() {
    new Search(initial).run();
    new Search(next).run();
  }

  /** A depth-first search with its own stack, since a chain of assignments can be very long. */
  private static final class Search {
    private final Map<Integer, Entry> entries;
    private final Map<Reads, Boolean> finished = new HashMap<>();
    private final Deque<Visit> path = new ArrayDeque<>();

    Search(Map<Integer, Entry> entries) {
      this.entries = entries;
    }

    void run() {
      for (Entry entry : entries.values()) {
        follow(entry);
        while (!path.isEmpty()) {
          Visit top = path.peek();
          if (top.left.hasNext()) {
            visit(top.left.next(), Optional.empty());
          } else {
            finished.put(path.pop().reads, true);
          }
        }
      }
    }

    private void follow(Entry entry) {
      if (entry.moment != Moment.NEXT || entry.reads.next().isPresent()) {
        visit(entry.reads, Optional.of(entry));
      }
    }

    private void visit(Reads reads, Optional<Entry> through) {
      Boolean done = finished.putIfAbsent(reads, false);
      if (done == null) {
        path.push(new Visit(reads, waitedFor(reads).iterator(), through));
        Optional.ofNullable(entries.get(reads.variable())).ifPresent(this::follow);
      } else if (!done) {
        throw circle(reads, through);
      }
    }

    /** A next value waits only for next values: the state before the step is given. */
    private static List<Reads> waitedFor(Reads reads) {
      return reads.next().isEmpty()
          ? reads.parts()
          : reads.parts().stream().filter(part -> part.next().isPresent()).toList();
    }

    private InputException circle(Reads start, Optional<Entry> closing) {
      Deque<Entry> round = new ArrayDeque<>();
      closing.ifPresent(round::push);
      for (Visit visit : path) {
        visit.through.ifPresent(round::push);
        if (visit.reads.equals(start)) {
          break;
        }
      }
      List<Entry> members = round.stream().distinct().toList();
      String others =
          members.stream()
              .skip(1)
              .limit(MOST_NAMED)
              .map(entry -> quoted(entry))
              .collect(Collectors.joining(", "));
      return new InputException(
          "cycle",
          members.get(0).source,
          quoted(members.get(0))
              + " depends on itself"
              + (others.isEmpty() ? "" : ", through " + others)
              + (members.size() > MOST_NAMED + 1 ? " and more" : ""));
    }
  }
}
