package org.fdistudio.ui.simulator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Name;
import org.fdistudio.model.run.Run;
import org.fdistudio.tasks.simulation.Fit;
import org.fdistudio.tasks.simulation.Simulation;
import org.fdistudio.tasks.simulation.Simulator;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.PartEvents;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.parts.CurrentModel;
import org.fdistudio.ui.parts.Lights;
import org.fdistudio.ui.parts.ResultView;
import org.fdistudio.ui.parts.SheetTable;
import org.fdistudio.ui.parts.Views;

/** Lets the user run a plant step by step, and watch what the diagnoser makes of it. */
public final class SimulatorView extends ResultView {
  public static final String ID = "org.fdistudio.ui.simulator";

  private static final int PLAYING_PAUSE_MILLIS = 700;

  /** One thing that the user does. It gets the simulation so far, which at first is null. */
  private interface Move extends BiFunction<Simulator, Simulation, Simulation> {}

  private record Session(
      Snapshot model, Optional<LoadedLog> log, Simulator simulator, Simulation simulation) {
    Session with(Simulator other, Simulation next) {
      return new Session(model, log, other, next);
    }
  }

  private final Deque<Move> waiting = new ArrayDeque<>();
  private final Action play =
      Icon.PLAY.toggle(
          "Play",
          playing -> {
            triedAt = 0;
            playNext();
          });
  private final Action closeLoop = Icon.REMEDY.toggle("Obey the Recovery Rules", this::obeyRules);
  private final Random seeds = new Random();
  private final Runnable tick = this::playNext;
  private final Set<Name> chosen = new HashSet<>();
  private final Action walk = Icon.RANDOM.action("Walk at Random…", this::walk);
  private final List<Action> tools =
      List.of(
          Icon.RESET.action("Reset", this::reset),
          Icon.UNDO.action("Undo Step", () -> move(Simulator::undo)),
          play,
          walk,
          Icon.LOAD.action("Load a Log…", this::loadLog),
          Icon.SAVE.action("Save as a Log…", this::saveLog),
          Icon.ALARM.action("Export Verdicts…", this::exportVerdicts));

  /** The simulator outlives each job, so its options refer to those of the job of the moment. */
  private volatile Options jobOptions = Options.DEFAULT;

  private volatile boolean obeysRules = true;
  private SashForm panes;
  private SheetTable choices;
  private SheetTable values;
  private TraceCanvas timeline;
  private Session session;
  private Path file;

  /** The length of the run when Play last tried to add a step, which tells that none could be. */
  private int triedAt;

  private Optional<String> watched = Optional.empty();

  /** Brings the view to the front, and starts a run of a model. */
  public static void start(IWorkbenchPage page, Path file) {
    Views.show(page, ID, SimulatorView.class, view -> view.start(file));
  }

  private void start(Path next) {
    watched = Optional.empty();
    begin(
        next,
        () -> Snapshot.of(next).withPlant(),
        Optional.empty(),
        (simulator, none) -> simulator.start());
  }

  /**
   * Brings the view to the front with a run, at one of its positions.
   *
   * @param alarm the one that the run is about, which comes first in the trace
   */
  public static void follow(
      IWorkbenchPage page, Snapshot model, Run run, int position, Optional<String> alarm) {
    Run unrolled = run.prefix(Math.max(position, run.length()));
    Views.show(
        page,
        ID,
        SimulatorView.class,
        view -> {
          view.watched = alarm;
          view.begin(
              model.file(),
              () -> model,
              Optional.empty(),
              (simulator, none) -> simulator.follow(unrolled, position));
        });
  }

  /**
   * Returns the selected step of the trace, with each row that is in sight, as a screen reader has
   * it.
   */
  public List<String> trace() {
    return timeline.describe();
  }

  @Override
  protected void createContent(Composite parent) {
    panes = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
    choices = new SheetTable(panes);
    timeline =
        new TraceCanvas(panes, at -> move((simulator, now) -> simulator.select(now.steps(), at)));
    values = new SheetTable(panes);
    panes.setWeights(28, 47, 25);
    addTools(tools.toArray(Action[]::new));
    closeLoop.setChecked(obeysRules);
    addTools(closeLoop);
    PartEvents.watch(page(), parent, this::partsChanged);
    empty();
  }

  @Override
  public void setFocus() {
    focus(panes.getMaximizedControl() == null ? choices.control() : timeline.control());
  }

  @Override
  protected void again() {
    start(file);
  }

  @Override
  protected void fileChanged(Path changed, Models.Change change) {
    super.fileChanged(changed, change);
    if (file != null && !Files.exists(file)) {
      file = null;
      empty();
    } else if (model().filter(shown -> shown.versions().covers(changed)).isPresent()) {
      light();
    }
  }

  /** Turns to the model in the editor, unless that would throw away steps of the user's. */
  private void partsChanged() {
    boolean idle = !work().busy() && (session == null || session.simulation().steps().size() == 1);
    if (idle && page().isPartVisible(this)) {
      CurrentModel.of(page()).filter(current -> !current.equals(file)).ifPresent(this::start);
    }
    light();
  }

  private void empty() {
    work().discard();
    waiting.clear();
    play.setChecked(false);
    session = null;
    basedOn(Optional.empty());
    Banner.setShown(panes, false);
    tools.forEach(tool -> enable(tool, false, "nothing is being simulated"));
    enable(closeLoop, false, "nothing is being simulated");
    status().show(Icon.SIMULATE, CurrentModel.NONE);
    light();
  }

  private void begin(Path next, Supplier<Snapshot> model, Optional<LoadedLog> log, Move first) {
    empty();
    file = next;
    status().show(Icon.RUNNING, "Starting the simulation");
    work()
        .start(
            "Starting the simulation",
            options -> {
              Snapshot loaded = model.get();
              return apply(new Session(loaded, log, null, null), first, options);
            },
            this::show,
            this::failed);
  }

  private void move(Move move) {
    waiting.add(move);
    if (!work().busy()) {
      next();
    }
  }

  private void next() {
    Move move = waiting.poll();
    Session from = session;
    if (move != null && from != null) {
      work().start("Simulating", options -> apply(from, move, options), this::show, this::failed);
    }
  }

  private Session apply(Session from, Move move, Options options) {
    jobOptions = options;
    Simulator simulator = from.simulator();
    if (simulator == null) {
      Options lasting =
          Options.DEFAULT.watchedBy(
              () -> jobOptions.cancelled().getAsBoolean(),
              text -> jobOptions.progress().accept(text));
      simulator =
          new Simulator(from.model().problem(), from.log().flatMap(LoadedLog::diagnoser), lasting);
    }
    simulator.obeyRules(obeysRules);
    return from.with(simulator, move.apply(simulator, from.simulation()));
  }

  private void failed(Trouble trouble) {
    waiting.clear();
    play.setChecked(false);
    if (session != null) {
      // An analysis that was stopped half-way is not to be asked again.
      session = session.with(null, session.simulation());
    }
    status()
        .show(trouble.sign(), trouble.located(), session == null ? "Run Again" : "", this::again);
  }

  private void show(Session next) {
    session = next;
    Simulation simulation = next.simulation();
    var text = new SimulationText(simulation);
    basedOn(Optional.of(next.model()));
    Fit fit = simulation.current().fit();
    boolean sound = simulation.assumed() && !fit.isLost() && !fit.isMisfit();
    status()
        .show(
            sound ? Icon.SIMULATE : Icon.WARNING,
            file.getFileName()
                + ": "
                + text.headline()
                + next.log().map(LoadedLog::whose).orElse(""));
    // A given diagnoser tells neither what can come next nor which states are possible.
    boolean given = next.log().flatMap(LoadedLog::given).isPresent();
    panes.setMaximizedControl(given ? timeline.control() : null);
    Banner.setShown(panes, true);
    choices.show(
        text.choices(choice -> move((simulator, now) -> simulator.take(simulation, choice))));
    showValues();

    tools.forEach(tool -> enable(tool, true, ""));
    enable(walk, !given, "a given diagnoser does not tell what can come next");
    enable(
        closeLoop,
        simulation.steps().get(0).rules().isPresent(),
        "there are none, or this is a log");
    light();
    next();
    timeline.control().getDisplay().timerExec(PLAYING_PAUSE_MILLIS, tick);
  }

  private void showValues() {
    Simulation simulation = session.simulation();
    values.show(
        new SimulationText(simulation)
            .values(
                session.model().problem().instrumentation(),
                chosen,
                variable -> {
                  if (!chosen.remove(variable)) {
                    chosen.add(variable);
                  }
                  showValues();
                }));
    timeline.show(simulation, Lane.of(simulation, watched, chosen));
  }

  /**
   * Goes to the next step. Past the end of a run it takes one at random, and at the end of a log it
   * stops.
   */
  private void playNext() {
    if (timeline.control().isDisposed() || !play.isChecked() || work().busy()) {
      return;
    }
    Simulation shown = session.simulation();
    int steps = shown.steps().size();
    if (shown.cursor() + 1 < steps) {
      move((simulator, now) -> simulator.select(now.steps(), now.cursor() + 1));
    } else if (shown.current().state().isEmpty()
        || steps == triedAt
        || !page().isPartVisible(this)) {
      play.setChecked(false);
    } else {
      triedAt = steps;
      long seed = seeds.nextLong();
      move((simulator, now) -> simulator.walk(now, 1, seed));
    }
  }

  private void light() {
    if (session != null && mayLight()) {
      Lights.show(this, session.model(), spots(session.simulation()));
    } else {
      Lights.clear(this);
    }
  }

  /** Returns where the run is, or each state that a log leaves possible. */
  private static List<Spot> spots(Simulation simulation) {
    Spot.Role role =
        simulation.possible().size() < Simulator.MOST ? Spot.Role.POSSIBLE : Spot.Role.SAMPLED;
    return Simulation.run(simulation.steps())
        .map(run -> List.of(new Spot(Spot.Role.SIMULATED, run, simulation.cursor())))
        .orElseGet(
            () ->
                simulation.possible().stream()
                    .map(state -> new Spot(role, Run.at(state), 0))
                    .toList());
  }

  private void obeyRules(boolean obey) {
    obeysRules = obey;
    move((simulator, now) -> simulator.select(now.steps(), now.cursor()));
  }

  private void reset() {
    Snapshot model = session.model();
    if (session.log().isPresent()) {
      begin(file, () -> model, Optional.empty(), (simulator, none) -> simulator.start());
    } else {
      move((simulator, now) -> simulator.start());
    }
  }

  private void walk() {
    new WalkDialog(
            page(), (steps, seed) -> move((simulator, now) -> simulator.walk(now, steps, seed)))
        .open();
  }

  private void loadLog() {
    new LoadLogDialog(
            page(),
            session.model(),
            (log, rows) ->
                begin(
                    log.model().file(),
                    log::model,
                    Optional.of(log),
                    (simulator, none) -> simulator.replay(rows, log.settings())))
        .open();
  }

  private void saveLog() {
    new SaveLogDialog(page(), session.model(), session.simulation()).open();
  }

  private void exportVerdicts() {
    new ExportVerdictsDialog(page(), session.model(), session.simulation(), session.log()).open();
  }
}
