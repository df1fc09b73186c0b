package org.fdistudio.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.diagnoser.DiagnoserDiagram;
import org.fdistudio.diagram.diagnoser.DiagnoserDiagram.Focus;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Outcome;
import org.fdistudio.model.run.Observation;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.FileVersions;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.ResultsOrigin;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.common.Work;
import org.fdistudio.ui.diagram.canvas.Actions;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.words.SummaryWords;
import org.fdistudio.words.VerdictWords;
import org.osgi.service.prefs.Preferences;

/** Draws a synthesized diagnoser, and explains its states. */
public final class DiagnoserView extends ViewPart {
  public static final String ID = "org.fdistudio.ui.diagram.diagnoser";

  private static final String CAP = "diagnoserCap";
  private static final String EXPLAINING = "Explaining a state";
  private static final int HIGHEST_CAP = 2_000;
  private static final long SELECTING_PAUSE_MILLIS = 80;
  private static final double WIDE = 1.7;
  private static final double STRIP = 3;

  private record Shown(Diagnoser diagnoser, FileVersions versions, StateStory story) {}

  private final Preferences preferences =
      InstanceScope.INSTANCE.getNode("org.fdistudio.ui.diagram");
  private final Runnable lights = this::followRun;
  private final List<Integer> expanded = new ArrayList<>();
  private final IAction listed =
      Actions.withIcon(
          "table", Actions.of("Table of States", IAction.AS_CHECK_BOX, action -> arrange()));
  private final IAction unexpected =
      Actions.of("Show Unexpected", IAction.AS_CHECK_BOX, action -> draw());

  private ResultsOrigin origin;
  private Banner banner;
  private Banner caveat;
  private SashForm split;
  private SceneCanvas canvas;
  private SashForm side;
  private StateTable table;
  private StyledText details;
  private Work drawing;
  private Work explaining;
  private Work following;
  private Optional<Shown> shown = Optional.empty();

  private int selected;

  /**
   * Shows a diagnoser, and marks it as out of date when one of its files changes.
   *
   * @param relaxed the alarms that were treated as {@code trace}
   * @param again what the button beside "out of date" does
   */
  public void show(
      Diagnoser diagnoser, List<Outcome.Decided> relaxed, FileVersions versions, Runnable again) {
    origin.set(fileOf(diagnoser), versions, "Synthesize Again", again);
    take(new Shown(diagnoser, versions, new StateStory(diagnoser)));
    List<Alarm> alarms = relaxed.stream().map(Outcome::alarm).toList();
    caveat.show(
        Icon.WARNING,
        alarms.isEmpty()
            ? ""
            : "Treated as trace: "
                + SummaryWords.unrealizable(alarms)
                + ", so some occurrences raise no alarm in time.");
  }

  /** Returns the canvas. */
  public SceneCanvas canvas() {
    return canvas;
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    origin = new ResultsOrigin(parent, getSite().getPage());
    banner = new Banner(parent);
    caveat = new Banner(parent);
    split = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(split);
    canvas = new SceneCanvas(split);
    canvas.say("Synthesize FDI shows its diagnoser here.");
    canvas.onClick(
        link -> {
          link.subject(Subject.Belief.class).ifPresent(belief -> select(belief.state()));
          link.subject(Subject.BeliefWaysOut.class).ifPresent(out -> expand(out.state()));
        });
    canvas.onOpen(
        link -> link.subject(Subject.Belief.class).ifPresent(belief -> expand(belief.state())));
    canvas.startAt(link -> link.subjects().contains(new Subject.Belief(0)));
    side = new SashForm(split, SWT.HORIZONTAL);
    table = new StateTable(side, this::select);
    details = new StyledText(side, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    details.setMargins(8, 4, 8, 4);
    details.setAlwaysShowScrollBars(false);
    split.setWeights(5, 3);
    split.addListener(SWT.Resize, event -> arrange());
    drawing = new Work(canvas);
    explaining = new Work(canvas);
    List<IAction> own =
        List.of(
            listed,
            unexpected,
            Actions.push("Size Cap...", this::askForCap),
            Actions.overviewMap(canvas));
    Actions.install(
        getViewSite().getActionBars(),
        canvas,
        own,
        List::of,
        () ->
            shown
                .flatMap(s -> s.diagnoser.problem().files().stream().findFirst())
                .map(file -> Path.of(file).getParent()));
    following = new Work(canvas);
    LitRuns.LISTENERS.add(lights);
    arrange();
  }

  @Override
  public void setFocus() {
    canvas.setFocus();
  }

  @Override
  public void dispose() {
    LitRuns.LISTENERS.remove(lights);
    super.dispose();
  }

  private void take(Shown next) {
    shown = Optional.of(next);
    following.discard();

    listed.setChecked(!focus().covers(next.diagnoser));
    table.show(next.diagnoser);
    canvas.say("Drawing...");
    canvas.home();
    describe();
    arrange();
    select(0);
    draw();
  }

  /** Puts the table and the details below a narrow picture, beside a wide one, or all in a row. */
  private void arrange() {
    boolean wide = split.getSize().x > WIDE * split.getSize().y;
    boolean strip = split.getSize().x > STRIP * split.getSize().y;
    split.setOrientation(wide ? SWT.HORIZONTAL : SWT.VERTICAL);
    side.setOrientation(wide && !strip ? SWT.VERTICAL : SWT.HORIZONTAL);
    split.setMaximizedControl(shown.isEmpty() ? canvas : null);
    side.setMaximizedControl(listed.isChecked() ? null : details);
  }

  private Focus focus() {
    return new Focus(
        selected,
        unexpected.isChecked(),
        Math.max(1, preferences.getInt(CAP, DiagnoserDiagram.DEFAULT_CAP)),
        List.copyOf(expanded));
  }

  private void askForCap() {
    var dialog =
        new InputDialog(
            canvas.getShell(),
            "Size Cap",
            "Draw a diagnoser whole up to this many states, and three times as many transitions:",
            Integer.toString(focus().cap()),
            text ->
                text.matches("[1-9][0-9]{0,3}") && Integer.parseInt(text) <= HIGHEST_CAP
                    ? null
                    : "Give a number from 1 to " + HIGHEST_CAP + ".");
    if (dialog.open() == Window.OK) {
      preferences.putInt(CAP, Integer.parseInt(dialog.getValue()));
      shown.ifPresent(s -> listed.setChecked(listed.isChecked() || !focus().covers(s.diagnoser)));
      arrange();
      draw();
    }
  }

  private static Path fileOf(Diagnoser diagnoser) {
    return Path.of(diagnoser.problem().source().file());
  }

  private void describe() {
    Shown current = shown.orElseThrow();
    String note = canvas.scene().map(Scene::note).orElse("");
    String size =
        note.isEmpty()
            ? VerdictWords.size(current.diagnoser)
            : note + ", around " + DiagnoserDiagram.name(Math.max(0, selected));
    banner.say(fileOf(current.diagnoser).getFileName() + ": " + size);
  }

  private void draw() {
    Focus focus = focus();
    Page page = canvas.page();
    shown.ifPresent(
        current ->
            drawing.startAfter(
                SELECTING_PAUSE_MILLIS,
                "Drawing the diagnoser",
                options ->
                    DiagnoserDiagram.of(
                        current.diagnoser, focus, page.watchedBy(options.cancelled())),
                scene -> {
                  canvas.show(scene);
                  describe();
                  int last = expanded.isEmpty() ? selected : expanded.get(expanded.size() - 1);
                  canvas.reveal(link -> link.subjects().contains(new Subject.Belief(last)));
                },
                trouble -> canvas.say("Not drawn: " + trouble.reason() + ".")));
  }

  private boolean isSelected(Link link) {
    return link.subjects().contains(new Subject.Belief(selected));
  }

  private void select(int state) {
    Shown current = shown.orElseThrow();
    selected = state;
    expanded.clear();
    table.select(state);
    markWay(List.of());
    canvas.reveal(this::isSelected);
    if (!focus().covers(current.diagnoser) && state != Diagnoser.UNEXPECTED) {
      draw();
    }
    details.setText("");
    if (state == Diagnoser.UNEXPECTED) {
      explaining.discard();
      tell(current.story.way(state));
      return;
    }
    explaining.startAfter(
        SELECTING_PAUSE_MILLIS,
        EXPLAINING,
        options ->
            Map.entry(
                DiagnoserDiagram.statesTo(current.diagnoser, state), current.story.way(state)),
        way -> {
          markWay(way.getKey());
          tell(way.getValue());
          // The plant's states can take much longer, so they follow by themselves.
          explaining.start(
              EXPLAINING,
              options -> current.story.plantStates(state, options),
              this::tell,
              this::unexplained);
        },
        this::unexplained);
  }

  private void expand(int state) {
    if (state != Diagnoser.UNEXPECTED) {
      expanded.add(state);
      draw();
    }
  }

  /**
   * Selects the state that the diagnoser is in after the lit run, if that is a run of its model.
   */
  private void followRun() {
    Optional<Diagnoser> current = shown.filter(s -> !s.versions.stale()).map(Shown::diagnoser);
    Optional<Spot> spot =
        LitRuns.current()
            .filter(
                lit ->
                    current
                            .filter(d -> d.problem().files().equals(lit.problem().files()))
                            .isPresent()
                        && lit.remark().isEmpty())
            .flatMap(lit -> lit.spots().stream().findFirst());
    spot.ifPresent(
        at ->
            following.start(
                "Following the run",
                options -> stateAfter(current.orElseThrow(), at),
                this::select,
                trouble -> {}));
  }

  private static int stateAfter(Diagnoser diagnoser, Spot spot) {
    int state = 0;
    for (Observation observation : diagnoser.observer().upTo(spot.run(), spot.position())) {
      state = diagnoser.step(state, observation);
    }
    return state;
  }

  private void unexplained(Trouble why) {
    tell(new StateStory.Section("The plant's states are not known: " + why.reason(), List.of()));
  }

  private void markWay(List<Integer> states) {
    Set<Subject> way = new HashSet<>(Set.of(new Subject.Belief(selected)));
    for (int i = 1; i < states.size(); i++) {
      way.add(new Subject.Arrow(states.get(i - 1), states.get(i)));
    }
    canvas.mark(Marks.NONE.selecting(link -> link.subjects().stream().anyMatch(way::contains)));
  }

  private void tell(StateStory.Section section) {
    details.append(details.getCharCount() == 0 ? "" : "\n");
    var heading =
        new StyleRange(details.getCharCount(), section.heading().length(), null, null, SWT.BOLD);
    details.append(
        section.heading()
            + "\n"
            + section.lines().stream().map(line -> line + "\n").collect(Collectors.joining()));
    details.setStyleRange(heading);
  }
}
