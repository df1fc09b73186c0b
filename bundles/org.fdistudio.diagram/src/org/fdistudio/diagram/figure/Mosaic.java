package org.fdistudio.diagram.figure;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Shape;

/** Packs cards, in their order, into shelves of stacks, and stretches them to leave no hole. */
public final class Mosaic {
  private static final double GAP = 10;
  private static final int MOST_ON_A_SHELF = 10;
  private static final int MOST_TO_TURN = 16;
  private static final int ROUNDS = 2;

  /** The shelf of a card, and its stack on that. */
  public record Slot(int shelf, int stack) {}

  /** The slot of each card, which is known by its key. */
  public record Packing(List<?> keys, List<Slot> slots) {}

  /** The room that some cards take, stacked or on a shelf. */
  private record Stack(int first, int end, double width, double height) {}

  private record Shelf(List<Stack> stacks, double width, double height) {}

  private record Plan(List<Shelf> shelves, double width, double height) {
    Plan with(Shelf shelf) {
      return new Plan(
          Stream.concat(shelves.stream(), Stream.of(shelf)).toList(),
          Math.max(width, shelf.width),
          height + GAP + shelf.height);
    }
  }

  private final List<Card> cards;
  private final Page page;
  private final double[] widths;
  private final double[] heights;
  private Plan chosen;

  private Mosaic(List<Card> cards, Page page) {
    this.page = page;
    this.cards = cards;
    this.widths = cards.stream().mapToDouble(Card::width).toArray();
    this.heights = cards.stream().mapToDouble(Card::height).toArray();
  }

  /**
   * Fills a page; if it would then be too small to read, its width, to be scrolled downwards.
   *
   * @param choices for each card, the shapes that it can take
   */
  public static Mosaic of(List<List<Card>> choices, Page page) {
    Comparator<Card> fitting =
        Comparator.comparingDouble(card -> Math.max(card.width(), page.legibleWidth()));
    Mosaic best =
        Stream.of(
                fitting.thenComparingDouble(card -> card.width() * card.height()),
                fitting.thenComparingDouble(Card::height))
            .map(
                order ->
                    new Mosaic(
                        choices.stream().map(shapes -> Collections.min(shapes, order)).toList(),
                        page))
            .max(Comparator.comparingDouble(Mosaic::score))
            .orElseThrow();
    double score = best.score();
    // Cards of one size change together, so that the instances of a component look alike.
    List<List<Double>> sizes =
        choices.stream().filter(shapes -> shapes.size() > 1).map(Mosaic::size).distinct().toList();
    for (int round = 0; round < ROUNDS && choices.size() <= MOST_TO_TURN; round++) {
      for (List<Double> size : sizes) {
        for (int shape = 0; shape < size.size() / 2; shape++) {
          Mosaic other = best.turned(choices, size, shape);
          double otherScore = other.score();
          if (otherScore > score) {
            best = other;
            score = otherScore;
          }
        }
      }
    }
    best.chosen = best.plan();
    return best;
  }

  /** Packs cards as their earlier versions were. A new one goes after the card that it follows. */
  public static Mosaic like(Packing earlier, List<?> keys, List<Card> cards, Page page) {
    var mosaic = new Mosaic(cards, page);
    List<Integer> before = Renames.match(earlier.keys, keys);
    List<Slot> slots = new ArrayList<>();
    for (int c = 0; c < cards.size(); c++) {
      slots.add(
          before.get(c) >= 0 ? earlier.slots.get(before.get(c)) : mosaic.newSlot(slots, earlier));
    }
    mosaic.chosen = mosaic.planOf(slots);
    return mosaic;
  }

  /** Returns the cards, each in the shape that was chosen for it. */
  public List<Card> cards() {
    return cards;
  }

  /** Draws the cards in their places. */
  public Figure figure() {
    return draw(chosen);
  }

  /** Returns where the cards went, given a key for each. */
  public Packing packing(List<?> keys) {
    List<Slot> slots = new ArrayList<>();
    for (int shelf = 0; shelf < chosen.shelves.size(); shelf++) {
      List<Stack> stacks = chosen.shelves.get(shelf).stacks;
      for (int s = 0; s < stacks.size(); s++) {
        slots.addAll(
            Collections.nCopies(stacks.get(s).end - stacks.get(s).first, new Slot(shelf, s)));
      }
    }
    return new Packing(List.copyOf(keys), slots);
  }

  /**
   * Finds a slot for the card after some others: beside them while there is room, and else below.
   */
  private Slot newSlot(List<Slot> slots, Packing earlier) {
    if (slots.isEmpty()) {
      return new Slot(-1, 0);
    }
    Slot last = Iterables.getLast(slots);
    var beside = new Slot(last.shelf, last.stack + 1);
    if (earlier.slots.contains(beside)) {
      return last;
    }
    double taken = Iterables.getLast(planOf(slots).shelves).width;
    return taken + GAP + widths[slots.size()] <= page.legibleWidth()
        ? beside
        : new Slot(earlier.slots.size() + slots.size(), 0);
  }

  private Plan planOf(List<Slot> slots) {
    var plan = new Plan(List.of(), 0, -GAP);
    List<Stack> stacks = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= slots.size(); end++) {
      boolean shelfEnds = end == slots.size() || slots.get(end).shelf != slots.get(first).shelf;
      if (shelfEnds || slots.get(end).stack != slots.get(first).stack) {
        stacks.add(stack(first, end));
        first = end;
      }
      if (shelfEnds) {
        double width = stacks.stream().mapToDouble(stack -> stack.width + GAP).sum() - GAP;
        double height = stacks.stream().mapToDouble(Stack::height).max().orElseThrow();
        plan = plan.with(new Shelf(List.copyOf(stacks), width, height));
        stacks.clear();
      }
    }
    return plan;
  }

  /** Returns the width and the height of each shape. */
  private static List<Double> size(List<Card> shapes) {
    return shapes.stream().flatMap(card -> Stream.of(card.width(), card.height())).toList();
  }

  /** Returns the same cards, with those of a size in another of their shapes. */
  private Mosaic turned(List<List<Card>> choices, List<Double> size, int shape) {
    List<Card> others = new ArrayList<>(cards);
    for (int c = 0; c < cards.size(); c++) {
      List<Card> shapes = choices.get(c);
      if (size(shapes).equals(size)) {
        others.set(c, shapes.get(shape));
      }
    }
    return new Mosaic(others, page);
  }

  private double score() {
    return merit(plan());
  }

  private double merit(Plan plan) {
    return page.merit(plan.width, cost(plan));
  }

  /** Returns a plan's height, plus that of its shelves which cannot be seen without scrolling. */
  private double cost(Plan plan) {
    double inSight = page.height() / Page.LEGIBLE;
    return plan.height
        + plan.shelves.stream().mapToDouble(shelf -> Math.max(0, shelf.height - inSight)).sum();
  }

  private Plan plan() {
    double narrowest = Arrays.stream(widths).max().orElse(0);
    Plan best = plan(Math.max(narrowest, page.legibleWidth()));
    Plan plan = best;
    // A narrower plan is higher, which helps only while the width is what limits the scale.
    while (plan.width - 1 > narrowest
        && page.scaleOf(0, plan.height) > page.scaleOf(plan.width, 0)) {
      plan = plan(plan.width - 1);
      if (merit(plan) > merit(best)) {
        best = plan;
      }
    }
    return best;
  }

  /** Packs cards as low as a width allows. */
  public static Figure within(List<Card> cards, double width, Page page) {
    var mosaic = new Mosaic(cards, page);
    return mosaic.draw(mosaic.plan(Math.max(width, Arrays.stream(mosaic.widths).max().orElse(0))));
  }

  /** Returns the lowest plan for a width. */
  private Plan plan(double width) {
    Plan[] upTo = new Plan[cards.size() + 1];
    upTo[0] = new Plan(List.of(), 0, -GAP);
    for (int end = 1; end <= cards.size(); end++) {
      for (int first = end - 1; first >= Math.max(0, end - MOST_ON_A_SHELF); first--) {
        Optional<Plan> plan = lowestShelf(first, end, width).map(upTo[first]::with);
        if (plan.isPresent() && (upTo[end] == null || cost(plan.get()) < cost(upTo[end]))) {
          upTo[end] = plan.get();
        }
      }
    }
    return upTo[cards.size()];
  }

  private Optional<Shelf> lowestShelf(int first, int end, double width) {
    return IntStream.range(first, end)
        .boxed()
        .flatMap(top -> IntStream.rangeClosed(top + 1, end).mapToObj(after -> stack(top, after)))
        .map(tallest -> shelf(first, end, tallest.height))
        .filter(shelf -> shelf.width <= width)
        .min(Comparator.comparingDouble(Shelf::height));
  }

  private Shelf shelf(int first, int end, double height) {
    List<Stack> stacks = new ArrayList<>();
    double width = -GAP;
    double tallest = 0;
    int top = first;
    while (top < end) {
      int after = top + 1;
      while (after < end && stack(top, after + 1).height <= height) {
        after++;
      }
      Stack stack = stack(top, after);
      stacks.add(stack);
      width = stacks.size() == 1 ? stack.width : width + GAP + stack.width;
      tallest = Math.max(tallest, stack.height);
      top = after;
    }
    return new Shelf(stacks, width, tallest);
  }

  private Stack stack(int first, int end) {
    double width = 0;
    double height = -GAP;
    for (int c = first; c < end; c++) {
      width = Math.max(width, widths[c]);
      height += heights[c] + GAP;
    }
    return new Stack(first, end, width, height);
  }

  private Figure draw(Plan plan) {
    List<Figure> rows = new ArrayList<>();
    for (Shelf shelf : plan.shelves) {
      double wider = (plan.width - shelf.width) / shelf.stacks.size();
      List<Figure> columns = new ArrayList<>();
      for (Stack stack : shelf.stacks) {
        double taller = (shelf.height - stack.height) / (stack.end - stack.first);
        columns.add(
            Figure.column(
                GAP,
                Figure.START,
                IntStream.range(stack.first, stack.end)
                    .mapToObj(
                        c ->
                            cards
                                .get(c)
                                .draw(Shape.Kind.FRAME, stack.width + wider, heights[c] + taller))
                    .toList()));
      }
      rows.add(Figure.row(GAP, Figure.START, columns));
    }
    return Figure.column(GAP, Figure.START, rows);
  }
}
