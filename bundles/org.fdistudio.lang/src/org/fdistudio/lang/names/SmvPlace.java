package org.fdistudio.lang.names;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.fdistudio.formats.smv.flat.FlatModel;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Source;

/** What a path of an SMV model leads to: a value, an array, or an instance with its members. */
public final class SmvPlace {
  private final Name path;
  private final SmvPlace array;
  private final Map<String, SmvPlace> members = new LinkedHashMap<>(2);
  private final NavigableMap<Long, SmvPlace> elements = new TreeMap<>();
  private final Source source;
  private String module = "";
  private FlatModel.Entry entry;

  /** For a parameter whose argument is a path, what that leads to. */
  private SmvPlace referent = this;

  private SmvPlace(Name path, SmvPlace array, Source source) {
    this.path = path;
    this.array = array;
    this.source = source;
  }

  /** Returns the place of {@code main}, with all others below it. */
  static SmvPlace root(FlatModel model) {
    var root = new SmvPlace(Name.ROOT, null, model.plant().source());
    for (Instance instance : model.plant().instances()) {
      root.make(instance.name(), instance.source()).module = instance.component();
    }
    model.entries().forEach(entry -> root.make(entry.path(), entry.source()).entry = entry);
    model
        .aliases()
        .forEach(
            (alias, named) ->
                root.make(alias, root.source).referent = root.make(named, root.source));
    return root;
  }

  private SmvPlace make(Name below, Source declared) {
    SmvPlace place = this;
    for (String segment : below.segments()) {
      place = place.make(segment, declared);
    }
    return place;
  }

  /** An element is a member too, under its whole segment, since it can be named in backticks. */
  private SmvPlace make(String segment, Source declared) {
    SmvPlace member = members.get(segment);
    if (member == null) {
      int open = segment.endsWith("]") ? segment.lastIndexOf('[') : -1;
      SmvPlace owner = open < 0 ? null : make(segment.substring(0, open), declared);
      member = new SmvPlace(path.child(segment), owner, declared);
      members.put(segment, member);
      if (owner != null) {
        owner.elements.put(Long.valueOf(segment.substring(open + 1, segment.length() - 1)), member);
      }
    }
    return member;
  }

  /** Returns its own path, which leads through no parameter. */
  public Name path() {
    return path;
  }

  Source source() {
    return source;
  }

  /** Returns the name of an instance's module, and for anything else nothing. */
  String module() {
    return module;
  }

  /** Returns the variable or the define that it is. */
  public Optional<FlatModel.Entry> entry() {
    return Optional.ofNullable(entry);
  }

  /** Returns what a segment leads to from here. */
  public Optional<SmvPlace> member(String segment) {
    return Optional.ofNullable(members.get(segment)).map(member -> member.referent);
  }

  /** Returns the names of its members, without the elements of arrays. */
  List<String> memberNames() {
    return members.keySet().stream().filter(name -> members.get(name).array == null).toList();
  }

  /** Tells whether an index can follow it. */
  public boolean isArray() {
    return !elements.isEmpty();
  }

  /** Returns the element at an index. */
  public Optional<SmvPlace> element(long index) {
    return Optional.ofNullable(elements.get(index));
  }

  /** Returns the first and the last index of an array, as a range. */
  public String indices() {
    return elements.firstKey() + ".." + elements.lastKey();
  }

  /** Returns what is no array: itself, or its first element at the greatest depth. */
  public SmvPlace innermost() {
    return isArray() ? elements.firstEntry().getValue().innermost() : this;
  }

  /** Tells whether it is a variable or an input, and no define. */
  boolean isVariable() {
    return entry != null && entry.value().filter(Expr.Var.class::isInstance).isPresent();
  }

  /** Returns what is seen of it: a value, each element of an array, or an instance's variables. */
  public List<SmvPlace> readings() {
    if (entry != null) {
      return List.of(this);
    }
    List<SmvPlace> found = new ArrayList<>();
    elements.values().forEach(element -> found.addAll(element.readings()));
    addVariables(found);
    return found;
  }

  private void addVariables(List<SmvPlace> found) {
    for (SmvPlace member : members.values()) {
      if (member.isVariable()) {
        found.add(member);
      }
      member.addVariables(found);
    }
  }
}
