package org.fdistudio.lang.edit;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.names.Declarations;
import org.fdistudio.lang.names.Kind;
import org.fdistudio.lang.names.Names;
import org.fdistudio.lang.names.Role;
import org.fdistudio.lang.plant.plant.Body;
import org.fdistudio.lang.plant.plant.ComponentDecl;
import org.fdistudio.lang.plant.plant.Declaration;
import org.fdistudio.lang.plant.plant.DefDecl;
import org.fdistudio.lang.plant.plant.Element;
import org.fdistudio.lang.plant.plant.EnumDecl;
import org.fdistudio.lang.plant.plant.EventDecl;
import org.fdistudio.lang.plant.plant.EventGroup;
import org.fdistudio.lang.plant.plant.Expression;
import org.fdistudio.lang.plant.plant.InstanceDecl;
import org.fdistudio.lang.plant.plant.ModelFile;
import org.fdistudio.lang.plant.plant.On;
import org.fdistudio.lang.plant.plant.ParameterDecl;
import org.fdistudio.lang.plant.plant.Reference;
import org.fdistudio.lang.plant.plant.StateDecl;
import org.fdistudio.lang.plant.plant.VarDecl;
import org.fdistudio.lang.syntax.Nodes;
import org.fdistudio.lang.text.Edit;
import org.fdistudio.lang.text.Span;
import org.fdistudio.model.Event;
import org.fdistudio.model.Name;

/**
 * Adds one thing to a component or a plant, as a diagram's tools do. An addition returns the edits
 * of each file, or refuses with an {@link InputException} that says why. An object serves for one.
 */
public final class BodyEdit {
  /**
   * The event of a new transition.
   *
   * @param name as it is written, if it is declared; else as it was typed
   * @param declared what it is declared as, if it is new
   */
  public record Trigger(String name, Optional<Event.Kind> declared) {}

  private final Revision revision;
  private final String name;

  private BodyEdit(Revision revision, String name) {
    this.revision = revision;
    this.name = name;
  }

  /** Starts an edit of a component that a document declares or imports. */
  public static BodyEdit ofComponent(Document document, String component) {
    return new BodyEdit(new Revision(document), component);
  }

  /**
   * Starts an edit of a document's plant. If it has none, one is added, and named after the file.
   */
  public static BodyEdit ofPlant(Document document) {
    var revision = new Revision(document);
    if (document.program().plant().isEmpty()) {
      String stem =
          document
              .file()
              .getFileName()
              .toString()
              .replaceFirst("\\.[^.]*$", "")
              .replaceAll("\\W+", "_");
      String name =
          unused(
              capitalized(stem.matches("[A-Za-z].*") ? stem : "Main"), document.names().topLevel());
      ModelFile root = document.program().main().root();
      Optional<Element> last = root.getElements().stream().reduce((earlier, later) -> later);
      revision.edit(root, place -> place.body(last, "plant " + Name.quote(name)));
    }
    return new BodyEdit(revision, revision.document().program().plant().orElseThrow().getName());
  }

  /**
   * Returns the events that a transition can have, as they are written: its own, then its
   * instances'. An array stands with its binder, for all its elements.
   */
  public List<String> events() {
    Stream<String> own =
        Declarations.in(body()).stream()
            .filter(d -> Kind.of(d).isEvent())
            .map(Placement::everyElement);
    // The range of an instance's own array is written in its component's names, which are not seen
    // here.
    Stream<String> inner =
        Declarations.members(body(), InstanceDecl.class).stream()
            .flatMap(
                instance ->
                    names().members(instance).stream()
                        .filter(
                            member ->
                                member instanceof EventDecl event
                                    && event.getBinder() == null
                                    && Kind.of(event).isEvent())
                        .map(
                            event ->
                                Placement.everyElement(instance)
                                    + "."
                                    + Name.quote(event.getName())));
    return Stream.concat(own, inner).toList();
  }

  /** Returns each other component with arguments that fit it, such as {@code Bulb(false)}. */
  public List<String> components() {
    return EcoreUtil2.typeSelect(names().topLevel(), ComponentDecl.class).stream()
        .filter(component -> !component.getName().equals(name))
        .map(
            component ->
                Name.quote(component.getName())
                    + (component.getParameters().isEmpty()
                        ? ""
                        : component.getParameters().stream()
                            .map(this::argument)
                            .collect(Collectors.joining(", ", "(", ")"))))
        .toList();
  }

  /** Returns a name that starts with a word and is not taken in the body. */
  public String unusedName(String word) {
    return unused(word, Declarations.in(body()));
  }

  /** Adds a state. The first is initial. */
  public Map<Path, List<Edit>> addState(String state) {
    declareState(Revision.name(state));
    return revision.finish();
  }

  /**
   * Adds a transition.
   *
   * @param from absent for one that applies in every state
   * @param to absent, or the same, for one that stays
   */
  public Map<Path, List<Edit>> addTransition(
      Optional<String> from, Trigger trigger, Optional<String> to) {
    String event =
        trigger.declared.isPresent()
            ? Name.quote(Revision.name(trigger.name))
            : Revision.code(trigger.name);
    trigger.declared.ifPresent(
        kind -> add(EventGroup.class, kind.name().toLowerCase(Locale.ROOT) + " " + event));
    String text =
        "on " + event + (to.isEmpty() || to.equals(from) ? "" : " -> " + Name.quote(to.get()));
    if (from.isPresent()) {
      revision.edit(body(), place -> place.transition(state(from.get()), text));
    } else {
      add(On.class, text);
    }
    return revision.finish();
  }

  /**
   * Adds a fault, which leads from a state, or else from the initial one, to a new state named
   * after it.
   */
  public Map<Path, List<Edit>> addFault(String fault, Optional<String> from) {
    String event = Revision.name(fault);
    if (states().isEmpty()) {
      declareState(unusedName("Nominal"));
    }
    String source =
        from.orElseGet(
            () ->
                states().stream()
                    .filter(StateDecl::isInitial)
                    .findFirst()
                    .orElse(states().get(0))
                    .getName());
    String target =
        unusedName(capitalized(event).equals(event) ? "After_" + event : capitalized(event));
    declareState(target);
    return addTransition(
        Optional.of(source),
        new Trigger(event, Optional.of(Event.Kind.FAULT)),
        Optional.of(target));
  }

  /** Adds a variable, written as {@code level: 0..3 = 0}. */
  public Map<Path, List<Edit>> addVariable(String declaration) {
    add(VarDecl.class, "var " + Revision.code(declaration));
    return revision.finish();
  }

  /** Adds a sensor, written as {@code lit = powered and Good}. */
  public Map<Path, List<Edit>> addSensor(String declaration) {
    add(DefDecl.class, "sensor " + Revision.code(declaration));
    return revision.finish();
  }

  /**
   * Adds an instance, written as {@code bulb = Bulb(switch.On)}. An unknown component with no
   * arguments is added too, empty, and an unknown event among the arguments is declared as hidden.
   */
  public Map<Path, List<Edit>> addInstance(String declaration) {
    add(InstanceDecl.class, "instance " + Revision.code(declaration));
    InstanceDecl instance = Iterables.getLast(Declarations.members(body(), InstanceDecl.class));
    if (names().target(instance.getComponent()).isEmpty() && instance.getArguments().isEmpty()) {
      List<Element> top = ((ModelFile) body().eContainer()).getElements();
      int index = top.indexOf(body());
      Optional<Element> before = index == 0 ? Optional.empty() : Optional.of(top.get(index - 1));
      revision.edit(
          body(), place -> place.body(before, "component " + Nodes.text(instance.getComponent())));
    } else {
      declareEvents(instance.getArguments());
    }
    return revision.finish();
  }

  /**
   * Adds a parameter, written as {@code powered: bool}, and an argument for it to each instance.
   */
  public Map<Path, List<Edit>> addParameter(String declaration) {
    if (!(body() instanceof ComponentDecl component)) {
      throw Revision.refusal("A plant has no parameters.");
    }
    int count = component.getParameters().size();
    revision.edit(
        component,
        List.of(
            Placement.appended(
                Span.of(Nodes.nameSource(component)),
                component.getParameters(),
                Revision.code(declaration))));
    List<ParameterDecl> parameters = ((ComponentDecl) body()).getParameters();
    if (parameters.size() != count + 1) {
      throw Revision.refusal("Add one parameter at a time.");
    }
    String argument = argument(parameters.get(count));
    for (Optional<InstanceDecl> lacking = instanceWith(count);
        lacking.isPresent();
        lacking = instanceWith(count)) {
      InstanceDecl instance = lacking.get();
      var holder = new BodyEdit(revision, Declarations.body(instance).getName());
      int index = holder.body().getMembers().indexOf(instance);
      revision.edit(
          instance,
          List.of(Placement.appended(Placement.span(instance), instance.getArguments(), argument)));
      holder.declareEvents(((InstanceDecl) holder.body().getMembers().get(index)).getArguments());
    }
    return revision.finish();
  }

  private Optional<InstanceDecl> instanceWith(int arguments) {
    return EcoreUtil2.typeSelect(names().topLevel(), Body.class).stream()
        .flatMap(holder -> Declarations.members(holder, InstanceDecl.class).stream())
        .filter(
            instance ->
                instance.getArguments().size() == arguments
                    && names().component(instance).equals(Optional.of(body())))
        .findFirst();
  }

  private void declareEvents(List<Expression> arguments) {
    List<String> unknown =
        EcoreUtil2.typeSelect(arguments, Reference.class).stream()
            .filter(
                event ->
                    names().role(event) == Role.EVENT
                        && Placement.isOneName(event)
                        && names().target(event).isEmpty())
            .map(Nodes::text)
            .distinct()
            .toList();
    if (!unknown.isEmpty()) {
      add(EventGroup.class, "hidden " + String.join(", ", unknown));
    }
  }

  private String argument(ParameterDecl parameter) {
    if (names().target(parameter.getEnumeration()).orElse(null) instanceof EnumDecl enumeration) {
      return Name.of(enumeration.getName(), enumeration.getLiterals().get(0).getName()).written();
    } else if (Kind.of(parameter).isEvent()) {
      return Name.quote(parameter.getName());
    }
    return "int".equals(parameter.getKeyword()) ? "1" : "false";
  }

  private void declareState(String state) {
    add(StateDecl.class, (states().isEmpty() ? "initial state " : "state ") + Name.quote(state));
  }

  private void add(Class<?> type, String member) {
    int count = body().getMembers().size();
    revision.edit(body(), place -> place.member(body(), type, member));
    if (body().getMembers().size() != count + 1) {
      throw Revision.refusal("Add one declaration at a time.");
    }
  }

  private Names names() {
    return revision.document().names();
  }

  private Body body() {
    return EcoreUtil2.typeSelect(names().topLevel(), Body.class).stream()
        .filter(body -> body.getName().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Revision.refusal(
                    "'"
                        + name
                        + "' is not declared in a plant file, so it cannot be edited here."));
  }

  private List<StateDecl> states() {
    return Declarations.members(body(), StateDecl.class);
  }

  private StateDecl state(String state) {
    return states().stream()
        .filter(each -> each.getName().equals(state))
        .findFirst()
        .orElseThrow(() -> Revision.refusal("'" + name + "' has no state '" + state + "'."));
  }

  private static String capitalized(String word) {
    int first = word.offsetByCodePoints(0, 1);
    return word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first);
  }

  private static String unused(String word, List<Declaration> declared) {
    Set<String> taken = declared.stream().map(Declaration::getName).collect(Collectors.toSet());
    return Stream.iterate(1, n -> n + 1)
        .map(n -> n == 1 ? word : word + n)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }
}
