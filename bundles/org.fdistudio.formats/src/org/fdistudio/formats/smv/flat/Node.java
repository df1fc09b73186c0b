package org.fdistudio.formats.smv.flat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fdistudio.formats.smv.syntax.SmvModule;
import org.fdistudio.formats.smv.syntax.SmvModule.Declared;
import org.fdistudio.formats.smv.syntax.Term;
import org.fdistudio.formats.smv.values.Domain;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;

/** A path of the model with all its instances written out, and what is declared by it. */
final class Node {
  /** Each element of an array, and each message on a variable, has a copy of its path. */
  private static final int LONGEST = 10_000;

  /** What a path stands for. */
  sealed interface Meaning {}

  /** Only the start of longer names, as {@code out} is of {@code out.flow}. */
  record Prefix() implements Meaning {}

  /** An instance, with its index in the plant. */
  record Instance(int index, String module) implements Meaning {}

  /** A variable or an array whose type has not been worked out. */
  record Untyped(SmvModule.VariableDeclaration declaration, Node scope) implements Meaning {}

  /** An array, whose elements lie below it. */
  record Array(long low) implements Meaning {}

  /** A variable, with its index in the plant. */
  record Variable(int index, SmvModule.Storage storage, Domain domain) implements Meaning {}

  /** A define, and the instance in whose names it is written. */
  record Define(Term body, Node scope) implements Meaning {}

  /** A parameter, and the instance in whose names its argument is written. */
  record Parameter(Term argument, Node scope) implements Meaning {}

  /** Null for the root. */
  final Node parent;

  /** A name, or an index with its brackets. */
  final String step;

  final int depth;
  private final int characters;
  final Map<String, Node> children = new LinkedHashMap<>(2);
  Meaning meaning = new Prefix();
  Source source;

  Node(Node parent, String step, Source source) {
    this.parent = parent;
    this.step = step;
    this.source = source;
    depth = parent == null ? 0 : parent.depth + 1;
    characters = parent == null ? 0 : parent.characters + step.length();
    Limits.require(depth, Limits.NESTING, "the length of a path", source);
    Limits.require(characters, LONGEST, "the number of characters in a path", source);
  }

  /** Returns its path, in which an index is a part of the segment before it. */
  Name name() {
    List<String> segments = new ArrayList<>();
    addSegments(segments);
    return new Name(segments);
  }

  private void addSegments(List<String> segments) {
    if (parent != null) {
      parent.addSegments(segments);
      segments.add(Declared.isIndex(step) ? segments.remove(segments.size() - 1) + step : step);
    }
  }

  /** Tells whether it is there only to hold other names. */
  boolean isGroup() {
    return meaning instanceof Prefix || meaning instanceof Instance;
  }

  /** Returns the index of the instance that it is, or lies in. */
  int instance() {
    return meaning instanceof Instance instance ? instance.index() : parent.instance();
  }
}
