package org.fdistudio.ui.diagram.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Subject;
import org.fdistudio.formats.FileKind;
import org.fdistudio.lang.edit.BodyEdit;
import org.fdistudio.lang.edit.ElementEdit;
import org.fdistudio.lang.ide.Document;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.model.Event;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Source;

/**
 * What the user points at in a plant's picture.
 *
 * @param instance the one whose box it is in; the background is the plant's own body
 * @param place where it is in the scene
 */
record Target(EditingHost.Current shown, int instance, Link link, Rect place) {
  /** What can be done to a declaration or a transition. */
  enum Ability {
    RENAME,
    RELABEL,
    DELETE
  }

  /**
   * A declaration or a transition.
   *
   * @param noun what it is, as a menu has it
   */
  record Item(String noun, Function<Workspace, ElementEdit> edit, Set<Ability> abilities) {}

  static Target at(EditingHost.Current shown, Scene scene, Point point) {
    Link link = scene.linkAt(point).orElse(Link.NONE);
    Rect place =
        scene.find(found -> !link.equals(Link.NONE) && found.equals(link)).stream()
            .filter(bounds -> bounds.contains(point))
            .reduce((behind, inFront) -> inFront)
            .orElse(new Rect(point.x(), point.y(), 0, 0));
    return new Target(shown, scene.instanceAt(point).orElse(0), link, place);
  }

  /** Returns the state at a point, whatever is listed inside it. */
  static Optional<Target> stateAt(EditingHost.Current shown, Scene scene, Point point) {
    return scene
        .subjectAt(point, Subject.LocalState.class)
        .map(
            state -> {
              Shape node =
                  scene.shapes().stream()
                      .filter(shape -> shape.link().subjects().contains(state))
                      .findFirst()
                      .orElseThrow();
              return new Target(shown, state.instance(), node.link(), node.bounds());
            });
  }

  /** Tells whether the instance is written in a plant file, and not imported from automata. */
  boolean isEditable() {
    return isText(own().source());
  }

  /** Returns the name of the component, or of the plant, that an addition goes into. */
  String bodyName() {
    return shown.library() && instance == 0 ? "a new plant" : own().component();
  }

  BodyEdit body(Workspace workspace) {
    return instance == 0
        ? BodyEdit.ofPlant(document(workspace))
        : BodyEdit.ofComponent(document(workspace), own().component());
  }

  Optional<String> state() {
    return link.subject(Subject.LocalState.class)
        .map(state -> plant().variables().get(own().stateVariable()).type().format(state.state()));
  }

  boolean isInitial() {
    return link.subject(Subject.LocalState.class)
        .filter(state -> own().initialStates().contains(state.state()))
        .isPresent();
  }

  /** Returns what is pointed at, and after a transition its event. */
  List<Item> items() {
    Source source = link.source();
    if (!isText(source)) {
      return List.of();
    }
    Optional<Subject.Part> part = link.subject(Subject.Part.class);
    if (part.isPresent()) {
      return part(part.get().instance());
    }
    if (plant().instances().stream().anyMatch(each -> each.stateSources().contains(source))) {
      return List.of(item("State", source, Ability.RENAME, Ability.DELETE));
    } else if (link.subject(Subject.Signal.class).isPresent()) {
      return List.of(item(signalNoun(source), source, Ability.values()));
    } else if (own().transitions().stream()
        .anyMatch(transition -> transition.source().equals(source))) {
      return transition();
    }
    return link.subjects().size() == 1
        ? link.subject(Subject.Fired.class).flatMap(fired -> event(fired.event())).stream().toList()
        : List.of();
  }

  private String signalNoun(Source source) {
    if (plant().variables().stream().anyMatch(variable -> variable.source().equals(source))) {
      return "Variable";
    }
    return plant().sensors().stream().anyMatch(sensor -> sensor.source().equals(source))
        ? "Sensor"
        : "Def";
  }

  private List<Item> part(int index) {
    if (!shown.library()) {
      return List.of(
          index == 0
              ? item("Plant", link.source(), Ability.RENAME)
              : item("Instance", link.source(), Ability.values()));
    } else if (index == 0) {
      return List.of();
    }
    Instance part = plant().instances().get(index);
    return List.of(
        part.parent() > 0
            ? item("Instance", link.source(), Ability.values())
            : new Item(
                "Component",
                workspace -> ElementEdit.ofComponent(document(workspace), part.component()),
                Set.of(Ability.RENAME, Ability.DELETE)));
  }

  private List<Item> transition() {
    List<Subject.Step> steps =
        link.subjects().stream()
            .filter(Subject.Step.class::isInstance)
            .map(Subject.Step.class::cast)
            .toList();
    if (steps.stream().anyMatch(step -> !step.source().equals(link.source()))) {
      // One arrow can stand for several transitions, which only their labels tell apart.
      return List.of();
    }
    Optional<Item> event = steps.size() == 1 ? event(steps.get(0).event()) : Optional.empty();
    return Stream.concat(
            Stream.of(item("Transition", link.source(), Ability.RELABEL, Ability.DELETE)),
            event.stream())
        .toList();
  }

  private Optional<Item> event(int index) {
    Event event = plant().events().get(index);
    boolean madeUp = shown.library() && event.name().segments().size() == 1;
    return madeUp || !isText(event.source())
        ? Optional.empty()
        : Optional.of(
            item(
                event.isFault() ? "Fault" : "Event",
                event.source(),
                Ability.RENAME,
                Ability.DELETE));
  }

  private static Item item(String noun, Source source, Ability... abilities) {
    return new Item(noun, workspace -> ElementEdit.at(workspace, source), Set.of(abilities));
  }

  private static boolean isText(Source source) {
    return !source.file().isEmpty() && FileKind.PLANT.matches(Path.of(source.file()));
  }

  private Document document(Workspace workspace) {
    return workspace.document(Path.of(plant().source().file()));
  }

  private Plant plant() {
    return shown.problem().plant();
  }

  private Instance own() {
    return plant().instances().get(instance);
  }
}
