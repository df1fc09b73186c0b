package org.fdistudio.engine.symbolic;

import static org.fdistudio.engine.bdd.Bdd.FALSE;
import static org.fdistudio.engine.bdd.Bdd.TRUE;
import static org.fdistudio.engine.bdd.Bdd.not;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fdistudio.engine.bdd.Bdd;
import org.fdistudio.engine.bdd.Roots;
import org.fdistudio.engine.core.Marked;
import org.fdistudio.engine.core.SharedTwin;
import org.fdistudio.model.Delay;
import org.fdistudio.model.result.WorstDelay;
import org.fdistudio.model.run.Run;

/** Answers the questions on a space from its reachable pairs. */
final class SymbolicTwin implements SharedTwin {
  /** A search that its budget has stopped, with all that it holds. */
  private record Search(Imitation imitation, Roots roots) {}

  private final Map<List<Object>, Search> searches = new HashMap<>();
  private final Bdd bdd;
  private final Reach runs;
  private final List<Integer> outputs;
  private final List<Integer> fair;
  private final Supplier<Pairs> recipe;
  private final Roots roots;
  private final Map<Question, RaisingWalks.Aim> aims = new HashMap<>();
  private Pairs pairs;
  private RaisingWalks walks;
  private Confusions confusions;
  private OptionalInt points = OptionalInt.empty();

  SymbolicTwin(
      Reach runs, List<Integer> outputs, List<Integer> fair, Supplier<Pairs> recipe, Roots roots) {
    this.bdd = runs.graph().bdd;
    this.runs = runs;
    this.outputs = outputs;
    this.fair = fair;
    this.recipe = recipe;
    this.roots = roots;
  }

  /** Answers a question on the explored pairs, with roots that last as long as it does. */
  private <T> T answer(Function<Roots, T> question) {
    try (Roots own = roots.child()) {
      return bdd.scoped(
          () -> {
            pairs().reach.all();
            return question.apply(own);
          });
    }
  }

  private Pairs pairs() {
    if (pairs == null) {
      pairs = recipe.get();
    }
    return pairs;
  }

  @Override
  public void explore() {
    answer(own -> pairs);
  }

  @Override
  public boolean isExplored() {
    return pairs != null && pairs.reach.isComplete();
  }

  /** Returns the states in which an output holds, whatever step led there. */
  private int surely(int output) {
    return not(bdd.exists(not(outputs.get(output)), runs.graph().labels.cube()));
  }

  private Doubt doubt(Question question, Roots own) {
    return new Doubt(
        pairs,
        bdd.and(surely(question.occurred()), inPhase(question)),
        question.excused().isEmpty(),
        surely(question.tau()),
        own);
  }

  /** Returns the states in which any phase has held ever since some trigger. */
  private int inPhase(Question question) {
    return question.excused().isEmpty() ? TRUE : not(surely(question.excused().getAsInt()));
  }

  @Override
  public Optional<Marked> miss(Question question) {
    return answer(
        own ->
            doubt(question, own)
                .miss(question.deadline())
                .or(
                    () ->
                        silence(question, own).flatMap(waits -> waits.miss(question.deadline()))));
  }

  /**
   * Returns the waits for any observation, unless each is a wait in doubt as well: where τ did not
   * hold before the trigger, the run as it was is a rival.
   */
  private Optional<Waiting> silence(Question question, Roots own) {
    int trigger = outputs.get(question.trigger());
    int goal = bdd.or(runs.graph().labels.seen(), not(inPhase(question)));
    return runs.startWith(trigger) == FALSE && !follows(trigger, surely(question.tau()), own)
        ? Optional.empty()
        : Optional.of(new Waiting(pairs.reduced, fair, trigger, goal, TRUE, own));
  }

  /** Tells whether a step from some of the reached states ends with a condition. */
  private boolean follows(int condition, int states, Roots own) {
    return bdd.meets(
        pairs.reduced.graph().where(condition, own).enabled(states), pairs.reduced.all());
  }

  @Override
  public WorstDelay longest(Question question, int clock) {
    return answer(
        own -> {
          OptionalInt doubt = doubt(question, own).longest(clock);
          WorstDelay silent =
              doubt.isEmpty()
                  ? WorstDelay.None.UNBOUNDED
                  : silence(question, own)
                      .map(waits -> waits.longest(clock).delay(clock))
                      .orElse(new WorstDelay.Steps(0));
          return silent instanceof WorstDelay.Steps steps
              ? new WorstDelay.Steps(Math.max(steps.count(), doubt.getAsInt()))
              : silent;
        });
  }

  @Override
  public boolean recurs(Question question) {
    return answer(
        own -> follows(outputs.get(question.trigger()), surely(question.occurred()), own));
  }

  @Override
  public Optional<Supplier<Run>> raisedByState(Question question) {
    return answer(
        own -> {
          int occurred = bdd.and(surely(question.occurred()), inPhase(question));
          int rivalled =
              bdd.andExists(
                  pairs.reach.all(),
                  bdd.minus(occurred, pairs.rival.of(surely(question.tau()))),
                  pairs.rivalState);
          int known = bdd.minus(bdd.and(points(own), occurred), rivalled);
          return known == FALSE
              ? Optional.empty()
              : Optional.of(wayTo(runs.graph().labels.seen(), TRUE, known));
        });
  }

  @Override
  public Optional<Supplier<Run>> raisedAtOnce(Question question) {
    return answer(
        own -> {
          int first = not(surely(question.occurred()));
          int seen = bdd.and(outputs.get(question.trigger()), runs.graph().labels.seen());
          int after =
              pairs.reduced.graph().where(seen, own).post(bdd.and(pairs.reduced.all(), first));
          int rivalled = pairs.graph.where(seen, own).post(bdd.and(pairs.reach.all(), first));
          int known =
              bdd.minus(
                  bdd.and(after, inPhase(question)),
                  bdd.andExists(
                      rivalled, pairs.rival.of(not(surely(question.tau()))), pairs.rivalState));
          return known == FALSE ? Optional.empty() : Optional.of(wayTo(seen, first, known));
        });
  }

  /**
   * Returns how to get a run whose last step has a condition, and leads from one set to another.
   */
  private Supplier<Run> wayTo(int condition, int before, int after) {
    IntStream.of(condition, before, after).forEach(roots::hold);
    return () ->
        answer(
            own -> {
              MoveGraph last = runs.graph().where(condition, own);
              Trail trail = runs.filledIn(pairs.reduced.wayTo(last.pre(after, before)));
              return trail
                  .then(Paths.step(last, trail.last(), after, own))
                  .run(runs.graph().plant.layout);
            });
  }

  /** Returns the states at the observation points after position 0. */
  private int points(Roots own) {
    if (points.isEmpty()) {
      points =
          OptionalInt.of(
              roots.hold(pairs.reduced.graph().only(Move::seen, own).post(pairs.reduced.all())));
    }
    return points.getAsInt();
  }

  @Override
  public Optional<Supplier<Run>> raisedOnWalk(Question question, int seed) {
    return bdd.scoped(
        () -> {
          if (walks == null) {
            walks = new RaisingWalks(pairs(), roots);
          }
          return aims.computeIfAbsent(
                  question,
                  absent ->
                      walks
                      .new Aim(
                          outputs.get(question.trigger()),
                          surely(question.occurred()),
                          surely(question.tau()),
                          inPhase(question),
                          question,
                          roots))
              .walk(seed);
        });
  }

  @Override
  public boolean isImitated(Question question, boolean copying) {
    return answer(
        own -> {
          List<Object> key = List.of(question, copying);
          Search search = searches.computeIfAbsent(key, absent -> search(question, copying));
          boolean exists = search.imitation.exists();
          searches.remove(key).roots.close();
          return exists;
        });
  }

  private Search search(Question question, boolean copying) {
    int occurred = surely(question.occurred());
    int tried =
        copying ? Imitation.copying(pairs, outputs.get(question.trigger()), occurred) : TRUE;
    int rivalled = bdd.minus(tried, pairs.rival.of(surely(question.tau())));
    Optional<Delay> deadline = question.deadline().filter(delay -> !recurs(question));
    Roots own = roots.child();
    return new Search(new Imitation(pairs, occurred, rivalled, deadline, own), own);
  }

  @Override
  public StandIns standIns(Map<Integer, Integer> occurred, int fault, Among among) {
    return answer(
        own -> {
          if (confusions == null) {
            Map<Integer, Integer> bits = new HashMap<>(occurred);
            bits.replaceAll((event, output) -> outputs.get(output));
            confusions = new Confusions(pairs, bits, roots);
          }
          return confusions.standIns(fault, among);
        });
  }
}
