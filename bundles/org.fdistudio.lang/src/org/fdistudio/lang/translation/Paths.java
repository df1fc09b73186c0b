package org.fdistudio.lang.translation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.aslk.aslk.AlarmDecl;
import org.fdistudio.lang.messages.Codes;
import org.fdistudio.lang.messages.Wording;
import org.fdistudio.lang.names.Binders;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.Conditional;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.IndexDecl;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.Segment;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.model.Expr;
import org.fdistudio.model.Limits;
import org.fdistudio.model.Plant;

/** Follows paths through instances and arrays, and gives binders their values. */
final class Paths {
  private final Names names;
  private final Expressions expressions;
  private final Expansion expansion;

  Paths(Names names, Expressions expressions, Expansion expansion) {
    this.names = names;
    this.expressions = expressions;
    this.expansion = expansion;
  }

  /** Returns the elements of an array in a frame, or the one that any other declaration is. */
  List<Slot> elements(Environment there, Declaration declaration) {
    return range(there, declaration).stream()
        .map(index -> new Slot(there.frame(), declaration, index))
        .toList();
  }

  /** Returns the values of a binder, which are counted against the limits before any is made. */
  List<Index> values(IndexDecl binder, Environment here) {
    if (binder.isFaults()) {
      if (here.specified().plant() == null) {
        throw here.frame()
            .error(Codes.CYCLE, binder, "the faults cannot be used to say what the faults are");
      }
      expansion.repeat(binder, here.specified().faults().size());
      return here.specified().faults();
    }
    int low = bound(binder, binder.getLow(), here);
    int count = Math.max(0, bound(binder, binder.getHigh(), here) - low + 1);
    expansion.repeat(binder, count);
    return IntStream.range(0, count).mapToObj(i -> new Index(low + i, null)).toList();
  }

  private int bound(IndexDecl binder, Expression bound, Environment here) {
    return binder.eContainer() instanceof AlarmDecl
        ? expressions.natural(bound, here, "an index", Limits.RANGE_BOUND)
        : expressions.constant(bound, here, "an index", Limits.RANGE_BOUND);
  }

  /** Visits a path once for each value of its binders, and of those that its line needs. */
  void each(Reference path, Environment here, Consumer<Environment> visitor) {
    List<IndexDecl> binders = new ArrayList<>();
    borrowed(path).forEach(other -> binders.addAll(Binders.in(other)));
    binders.addAll(Binders.in(path));
    Extents.require(binders.size(), Limits.NESTING, "the nesting of binders", path);
    bind(binders, here, visitor);
  }

  private void bind(List<IndexDecl> binders, Environment here, Consumer<Environment> visitor) {
    if (binders.isEmpty()) {
      visitor.accept(here);
      return;
    }
    for (Index index : values(binders.get(0), here)) {
      bind(binders.subList(1, binders.size()), here.with(binders.get(0), index), visitor);
    }
  }

  /** Returns the other paths of a line whose indices are read where this one is, in their order. */
  private List<Reference> borrowed(Reference path) {
    EObject line = path.eContainer();
    List<Reference> binding = names.bindingPaths(line);
    if (binding.isEmpty() || binding.equals(List.of(path))) {
      return List.of();
    }
    Set<Declaration> needed = new HashSet<>();
    List<String> own = Binders.in(path).stream().map(IndexDecl::getName).toList();
    line.eContents().stream()
        .filter(part -> !part.eContainmentFeature().equals(path.eContainmentFeature()))
        .forEach(part -> needed.addAll(named(part)));
    needed.removeIf(index -> own.contains(index.getName()));
    needed.addAll(named(path));
    Deque<Reference> borrowed = new ArrayDeque<>();
    for (int i = binding.size() - 1; i >= 0; i--) {
      Reference other = binding.get(i);
      if (!other.equals(path) && Binders.in(other).stream().anyMatch(needed::contains)) {
        borrowed.addFirst(other);
        needed.addAll(named(other));
      }
    }
    return List.copyOf(borrowed);
  }

  private List<Declaration> named(EObject part) {
    return EcoreUtil2.eAllOfType(part, Reference.class).stream()
        .flatMap(reference -> names.target(reference).stream())
        .toList();
  }

  /** Returns what a path leads to. It is no literal, no local name, and nothing imported. */
  Slot locate(Reference reference, Environment here) {
    List<Declaration> path = names.resolve(reference);
    Body body = Declarations.body(path.get(0));
    Frame frame =
        body == null
            ? expressions.top
            : body.equals(here.frame().body) ? here.frame() : here.plant();
    if (frame == null) {
      throw expressions.top.error(
          Codes.NOT_CONSTANT,
          reference,
          Nodes.quoted(reference)
              + " is inside the plant, and a value after 'with' is needed to make that");
    }
    Slot slot = null;
    for (int i = 0; i < path.size(); i++) {
      frame = slot == null ? frame : frame(slot);
      Index index = index(reference.getSegments().get(i), path.get(i), frame, here);
      slot = new Slot(frame, path.get(i), index);
    }
    return slot;
  }

  /** Returns the frame of an instance, which is made when it is first needed. */
  Frame frame(Slot instance) {
    return instance
        .frame()
        .children
        .computeIfAbsent(
            instance,
            key -> new Frame(names.component((InstanceDecl) key.declaration()).orElseThrow(), key));
  }

  private Index index(Segment segment, Declaration array, Frame owner, Environment here) {
    IndexDecl binder = Binders.of(array);
    if (binder == null) {
      return Index.NONE;
    }
    List<Index> range = range(here.in(owner), array);
    if (binder.isFaults()) {
      return fault((Reference) Nodes.bare(segment.getIndex()), here);
    }
    int value = number(segment, here);
    int low = range.isEmpty() ? 0 : range.get(0).value();
    if (value < low || value - low >= range.size()) {
      String valid =
          range.isEmpty()
              ? "it is empty"
              : "its indices are " + low + ".." + (low + range.size() - 1);
      throw here.frame()
          .error(
              Codes.RANGE,
              segment,
              Wording.name(array.getName()) + " has no index " + value + "; " + valid);
    }
    return range.get(value - low);
  }

  /** Returns the number in a segment's brackets, or the value that its binder has here. */
  int number(Segment segment, Environment here) {
    return segment.getBinder() != null
        ? here.local(segment.getBinder()).index().value()
        : expressions.constant(segment.getIndex(), here, "an index", Limits.RANGE_BOUND);
  }

  private Index fault(Reference path, Environment here) {
    int event = eventOrFault(path, here);
    Plant plant = here.specified().plant();
    if (!plant.isFault(event)) {
      throw here.frame()
          .error(Codes.RANGE, path, Nodes.quoted(path) + " is no fault, so it is no index here");
    }
    return new Index(event, plant.events().get(event).name());
  }

  private List<Index> range(Environment there, Declaration declaration) {
    IndexDecl binder = Binders.of(declaration);
    if (binder == null) {
      return List.of(Index.NONE);
    }
    Frame frame = there.frame();
    List<Index> range = frame.ranges.get(declaration);
    if (range == null) {
      range = expressions.guarded(new Slot(frame, binder), () -> values(binder, there));
      frame.ranges.put(declaration, range);
    }
    return range;
  }

  /** Returns the value of the index, or of the def's parameter, that a path names. */
  Environment.Local local(Reference reference, Environment here) {
    Environment.Local local = here.local(names.target(reference).orElseThrow());
    if (local == null) {
      throw here.frame()
          .error(
              Codes.NOT_CONSTANT,
              reference,
              Nodes.quoted(reference) + " has no value yet in this range");
    }
    return local;
  }

  /** Returns the index of the event that a path names, which is that of some steps. */
  int event(Reference reference, Environment here) {
    int event = eventOrFault(reference, here);
    Plant plant = here.specified().plant();
    if (plant != null && plant.events().get(event).hasCondition()) {
      throw here.frame()
          .error(
              Codes.WRONG_KIND,
              reference,
              Wording.quoted(plant.events().get(event).name().written())
                  + " is a fault with a condition, but an event is needed here");
    }
    return event;
  }

  /** Returns the index of the event, or of the fault with a condition, that a path names. */
  int eventOrFault(Reference reference, Environment here) {
    Declaration target = names.target(reference).orElseThrow();
    if (Binders.isLocal(target)) {
      return local(reference, here).index().value();
    }
    return names
        .imported(target)
        .map(meaning -> ((Expr.Fired) meaning.value()).event())
        .orElseGet(() -> event(locate(reference, here)));
  }

  /** Returns the path in an event parameter's argument, among which constants may choose. */
  Reference chosenEvent(Expression argument, Environment here) {
    Expression chosen = Nodes.bare(argument);
    while (chosen instanceof Conditional choice) {
      boolean holds =
          expressions.constant(choice.getCondition(), here, "what chooses an event").signum() != 0;
      chosen = Nodes.bare(holds ? choice.getThen() : choice.getOtherwise());
    }
    return (Reference) chosen;
  }

  /** Follows an event parameter from argument to argument, in a loop, as the way may be long. */
  int event(Slot start) {
    Set<Slot> way = new LinkedHashSet<>();
    Slot slot = start;
    while (slot.declaration() instanceof ParameterDecl parameter
        && slot.frame().parent != null
        && !slot.frame().events.containsKey(parameter)) {
      Environment declaring = slot.frame().declared.inside(Environment.of(slot.frame()));
      Reference argument = chosenEvent(slot.frame().argument(parameter), declaring);
      if (!way.add(slot)) {
        throw Expressions.cycle(slot, way, argument);
      }
      slot = locate(argument, declaring);
    }
    int event = slot.frame().events.getOrDefault(slot.declaration(), slot.number());
    way.forEach(passed -> passed.frame().events.put(passed.declaration(), event));
    return event;
  }
}
