package org.fdistudio.diagram.plant;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fdistudio.diagram.Font;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.figure.Card;
import org.fdistudio.diagram.figure.EventStyle;
import org.fdistudio.diagram.figure.Excerpt;
import org.fdistudio.diagram.figure.Figure;
import org.fdistudio.diagram.figure.Framing;
import org.fdistudio.diagram.figure.Glyphs;
import org.fdistudio.diagram.figure.Mosaic;
import org.fdistudio.diagram.figure.Prose;
import org.fdistudio.diagram.graph.StateNode;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.words.Phrases;

/**
 * Draws a card for each instance, or for those that look alike, with their own instances inside.
 */
final class InstanceCards {
  static final int MOST_INSTANCES = 120;

  /** Once this many states and arrows are laid out, further instances are drawn folded. */
  private static final int MOST_WORK = 1200;

  private static final int MOST_NAMES = 24;

  /**
   * The instances that share a card.
   *
   * @param front the one that is drawn
   */
  private record Group(List<Integer> members, int front) {}

  private final Problem problem;
  private final Plant plant;
  private final PlantFocus focus;
  private final Arrangement earlier;
  private final Page page;
  private final InstanceFacts instanceFacts;
  private final Lookalikes lookalikes;
  private final Map<Integer, List<Integer>> children;
  private final IdentityHashMap<Card, LtsDrawing.Form> formOfCard = new IdentityHashMap<>();
  private final Map<List<String>, LtsDrawing.Form> forms = new HashMap<>();
  private final Map<List<String>, Mosaic.Packing> packings = new HashMap<>();
  private int drawn;
  private int work;
  private boolean abridged;

  InstanceCards(Problem problem, PlantFocus focus, Arrangement earlier, Page page) {
    this.problem = problem;
    this.plant = problem.plant();
    this.focus = focus;
    this.earlier = earlier;
    this.page = page;
    this.instanceFacts = new InstanceFacts(problem);
    this.lookalikes = new Lookalikes(problem, instanceFacts);
    this.children = InstanceFacts.children(plant);
  }

  Arranged draw() {
    Optional<Integer> only = focus.only().flatMap(name -> ShortNames.indexOf(plant, name));
    List<Group> groups = new ArrayList<>();
    if (only.isPresent()) {
      groups.add(groupOf(only.get()));
    } else {
      if (!instanceFacts.isBare(0) || children(0).isEmpty()) {
        groups.add(groupOf(0));
      }
      groups.addAll(groupsBelow(0));
    }
    Figure content = pack(List.of(), groups, page);
    List<Figure> legend = new ArrayList<>(EventStyle.legend());
    if (!problem.view().sensors().isEmpty()) {
      legend.add(Framing.key(Glyphs.dial(Ink.SEEN), "sensor"));
    }
    String title = ShortNames.of(plant, only.orElse(0));
    return new Arranged(
        Framing.of(
            title, abridged ? "too large to draw in full" : "", content, legend, page.medium()),
        earlier.withBoxes(forms, packings));
  }

  private List<Integer> children(int index) {
    return children.getOrDefault(index, List.of());
  }

  private Name name(int index) {
    return plant.instances().get(index).name();
  }

  private Group groupOf(int index) {
    List<Integer> members =
        lookalikes.below(plant.instances().get(index).parent(), page.medium()).stream()
            .filter(group -> group.contains(index))
            .findFirst()
            .orElse(List.of(index));
    return new Group(members, index);
  }

  private List<Group> groupsBelow(int parent) {
    Comparator<Integer> foremost =
        Comparator.comparing(i -> focus.inFront().indexOf(name(i)), Integer::compareUnsigned);
    return lookalikes.below(parent, page.medium()).stream()
        .map(members -> new Group(members, Collections.min(members, foremost)))
        .toList();
  }

  /** Returns the components that lead to an instance, by which an arrangement knows its card. */
  private List<String> key(int index) {
    return Stream.iterate(index, i -> i > 0, i -> plant.instances().get(i).parent())
        .map(i -> plant.instances().get(i).component())
        .toList();
  }

  /** Draws the cards that there is room for, and the remark on the others. */
  private Figure pack(List<String> holder, List<Group> groups, Page room) {
    List<List<Card>> cards = new ArrayList<>();
    while (cards.size() < groups.size() && drawn < MOST_INSTANCES) {
      drawn++;
      cards.add(card(groups.get(cards.size()), room));
    }
    List<List<String>> keys =
        groups.stream().limit(cards.size()).map(group -> key(group.front)).toList();
    Comparator<Card> fitting =
        Comparator.comparingDouble(card -> room.merit(card.width(), card.height()));
    Mosaic mosaic =
        earlier
            .packing(holder)
            .map(
                packing ->
                    Mosaic.like(
                        packing,
                        keys,
                        cards.stream().map(shapes -> Collections.max(shapes, fitting)).toList(),
                        room))
            .orElseGet(() -> Mosaic.of(cards, room));
    packings.put(holder, mosaic.packing(keys));
    for (int c = 0; c < cards.size(); c++) {
      LtsDrawing.Form form = formOfCard.get(mosaic.cards().get(c));
      if (form != null) {
        forms.put(keys.get(c), form);
      }
    }
    int rest = groups.stream().skip(cards.size()).mapToInt(group -> group.members.size()).sum();
    abridged |= rest > 0;
    String remark = rest > 0 ? Phrases.count(rest, "instance") + " not drawn" : "";
    return Figure.column(
        6, Figure.START, List.of(mosaic.figure(), Prose.aside(remark, StateNode.LIST_WIDTH)));
  }

  /** Returns the shapes that a card can take. */
  private List<Card> card(Group group, Page room) {
    page.checkCancelled();
    int index = group.front;
    boolean folded = group.members.stream().map(this::name).anyMatch(focus.folded()::contains);
    if (folded || work > MOST_WORK) {
      abridged |= !folded;
      return List.of(foldedCard(group));
    }
    var lts = new LtsDrawing(problem, index, focus.region(name(index)), page.medium());
    work += lts.size();
    abridged |= !lts.note().isEmpty();
    Figure inner =
        index == 0 || children(index).isEmpty()
            ? Figure.EMPTY
            : pack(key(index), groupsBelow(index), room.narrowed(2 * Card.PADDING));
    Figure below = Figure.column(8, Figure.START, List.of(lts.general(), inner));
    if (lts.size() == 0) {
      return List.of(openCard(group, lts.note(), Figure.EMPTY, below));
    }
    List<Card> shapes = new ArrayList<>();
    lts.draw(earlier.form(key(index)), room)
        .forEach(
            (form, states) -> {
              Card card = openCard(group, lts.note(), states, below);
              // A single state says nothing about the direction that suits the machine that it
              // grows into.
              if (lts.size() > 1) {
                formOfCard.put(card, form);
              }
              shapes.add(card);
            });
    return shapes;
  }

  private Card openCard(Group group, String note, Figure states, Figure below) {
    int index = group.front;
    double width = Math.max(states.width(), below.width());
    List<Figure> facts = new ArrayList<>(instanceFacts.declarations(index));
    facts.add(index == 0 ? instanceFacts.urgent(width) : Figure.EMPTY);
    facts.add(note.isEmpty() ? Figure.EMPTY : summary(index, note));
    return new Card(
        heading(group, true),
        Figure.flow(14, width, facts),
        states,
        below,
        instanceFacts.link(index, List.of()));
  }

  private Card foldedCard(Group group) {
    int index = group.front;
    Instance instance = plant.instances().get(index);
    List<Subject> activities = new ArrayList<>();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(index));
    while (!waiting.isEmpty()) {
      int next = waiting.remove();
      activities.add(new Subject.Activity(next));
      waiting.addAll(next == 0 ? List.of() : children(next));
    }
    List<String> contents = new ArrayList<>();
    if (instance.hasStates()) {
      contents.add(Phrases.count(LtsDrawing.stateCount(plant, instance), "state"));
    }
    if (activities.size() > 1) {
      contents.add(Phrases.count(activities.size() - 1, "instance"));
    }
    Figure summary =
        contents.isEmpty() ? Figure.EMPTY : summary(index, String.join(", ", contents));
    return new Card(
        heading(group, false),
        summary,
        Figure.EMPTY,
        Figure.EMPTY,
        instanceFacts.link(index, activities));
  }

  /** Draws a remark, in whose place a run's state is shown, since its node may not be there. */
  private Figure summary(int index, String text) {
    Instance instance = plant.instances().get(index);
    Figure words = Prose.of(text, Font.BODY, Ink.MUTED).wrap(StateNode.LIST_WIDTH);
    return instance.hasStates() ? instanceFacts.slot(instance.stateVariable(), words) : words;
  }

  private Figure heading(Group group, boolean open) {
    List<String> names =
        group.members.stream().map(i -> i == 0 ? plant.name() : name(i).last()).toList();
    Figure words =
        instanceFacts.heading(
            group.front,
            Excerpt.join(ShortNames.ranges(names), MOST_NAMES, ", "),
            InstanceFacts.WIDTH);
    if (page.medium() != Page.Medium.SCREEN) {
      return words;
    }
    Figure sign = Glyphs.chevron(open);
    Link link = Link.of(new Subject.Fold(group.front), Source.NONE, open ? "Fold" : "Unfold");
    return Glyphs.before(
        sign.on(Shape.Box.area(sign.bounds().grown(4), Shape.Kind.TRIM, link)),
        names.size() == 1 ? words : tabs(group));
  }

  /** Draws the names around the one in front, and then the component's. */
  private Figure tabs(Group group) {
    int all = group.members.size();
    int first =
        Math.max(
            0, Math.min(group.members.indexOf(group.front) - MOST_NAMES / 2, all - MOST_NAMES));
    List<Figure> tabs = new ArrayList<>();
    group.members.stream()
        .skip(first)
        .limit(MOST_NAMES)
        .forEach(i -> tabs.add(tab(i, i == group.front)));
    tabs.add(Prose.aside(Excerpt.rest(all, MOST_NAMES), InstanceFacts.WIDTH));
    tabs.add(
        Prose.of(plant.instances().get(group.front).component(), Font.BODY, Ink.MUTED)
            .wrap(InstanceFacts.WIDTH));
    return Figure.flow(4, InstanceFacts.WIDTH, tabs);
  }

  private Figure tab(int index, boolean inFront) {
    List<Subject> subjects =
        inFront
            ? List.of(new Subject.Tab(index))
            : List.of(new Subject.Tab(index), new Subject.Activity(index));
    return Prose.of(name(index).last(), Font.HEADING, inFront ? Ink.TEXT : Ink.MUTED)
        .wrap(InstanceFacts.WIDTH)
        .padded(5, 0)
        .boxed(
            Shape.Kind.TRIM,
            4,
            inFront ? Ink.NODE : Ink.NONE,
            inFront ? Stroke.solid(Ink.LINE, 1) : Stroke.NONE,
            instanceFacts.link(index, subjects));
  }
}
