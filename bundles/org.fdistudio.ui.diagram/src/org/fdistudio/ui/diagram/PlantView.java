package org.fdistudio.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.blocks.BlockDiagram;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.diagram.plant.Arranged;
import org.fdistudio.diagram.plant.Arrangement;
import org.fdistudio.diagram.plant.PlantSearch;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Instance;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.common.Work;
import org.fdistudio.ui.diagram.canvas.Actions;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.diagram.editing.EditingHost;
import org.fdistudio.ui.diagram.editing.PlantEditing;

/** Draws the plant of the file that is being edited, or that of the runs that are lit. */
public final class PlantView extends ViewPart {
  public static final String ID = "org.fdistudio.ui.diagram.plant";

  private static final long RESIZING_PAUSE_MILLIS = 150;

  /** The picture of each plant, by its file. */
  private final Map<String, PlantPicture> pictures = new HashMap<>();

  private final Map<PlantPicture.Kind, IAction> toggles = new EnumMap<>(PlantPicture.Kind.class);

  private final Runnable lights = this::lightsChanged;

  private Banner banner;
  private SceneCanvas canvas;
  private EditedPlant edited;
  private Work drawing;
  private FindBar finder;
  private PlantEditing editing;
  private PlantSelection selection;

  /** Whether the next scene is another picture than the last, and so is shown from its start. */
  private boolean turning;

  /** Whether the lights have moved since the picture last followed them. */
  private boolean unfollowed;

  /** The problem that the canvas shows. */
  private Optional<Problem> drawn = Optional.empty();

  /**
   * Shows a model's plant with the states and transitions of some runs lit, in place of whatever
   * was lit before. It does not open the view. Call it on the UI thread.
   */
  public static void light(Snapshot model, List<Spot> spots) {
    LitRuns.set(Optional.of(new LitRuns(model.problem(), model.versions(), List.copyOf(spots))));
  }

  /** Puts the lights out, and follows the editor again. Call it on the UI thread. */
  public static void unlight() {
    LitRuns.set(Optional.empty());
  }

  /** Returns the canvas. */
  public SceneCanvas canvas() {
    return canvas;
  }

  /** Tells whether the picture is that of the text as it stands. */
  public boolean isUpToDate() {
    return edited.isCurrent() && edited.error().isEmpty() && isDrawn(wanted());
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    banner = new Banner(parent);
    finder = new FindBar(parent, () -> drawn, this::goTo, this::setFocus);
    var row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
    canvas = new SceneCanvas(row);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    editing = new PlantEditing(getViewSite(), canvas, new Host());
    canvas.onClick(this::clicked);
    canvas.onOpen(this::opened);
    canvas.onKey(this::pressed);
    drawing = new Work(canvas);
    // The banner takes its room from the canvas; only a change of the whole view rearranges.
    parent.addListener(SWT.Resize, event -> canvas.getDisplay().asyncExec(this::resized));
    IAction find = Actions.withIcon("find", Actions.push("Find...", finder::open));
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.FIND.getId(), find);
    List<IAction> own =
        List.of(
            Actions.withIcon("blocks", toggle("Block Diagram", PlantPicture.Kind.BLOCKS)),
            Actions.withIcon("overview", toggle("Shared Events", PlantPicture.Kind.SHARED_EVENTS)),
            Actions.withIcon(
                "product", toggle("Reachable States", PlantPicture.Kind.REACHABLE_STATES)),
            find,
            Actions.push("Fold All", () -> foldAll(true)),
            Actions.push("Unfold All", () -> foldAll(false)),
            Actions.push("Rearrange", () -> change(picture -> picture.with(Arrangement.NONE))),
            Actions.overviewMap(canvas));
    Actions.install(
        getViewSite().getActionBars(),
        canvas,
        own,
        editing::menu,
        () -> edited.file().map(Path::getParent));

    selection = new PlantSelection(canvas, () -> edited.isCurrent());
    LitRuns.LISTENERS.add(lights);
    edited = new EditedPlant(getSite().getPage(), canvas, this::fileChanged, () -> draw(0));
    draw(0);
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

  private IAction toggle(String label, PlantPicture.Kind kind) {
    IAction action =
        Actions.of(
            label,
            IAction.AS_CHECK_BOX,
            toggle ->
                turn(
                    picture ->
                        picture.as(toggle.isChecked() ? kind : PlantPicture.Kind.INSTANCES)));
    toggles.put(kind, action);
    return action;
  }

  private PlantPicture pictureOf(Problem problem) {
    return pictures.computeIfAbsent(
        problem.plant().source().file(),
        file -> PlantPicture.first(!isLibrary() && BlockDiagram.comesFirst(problem.plant())));
  }

  private boolean isLibrary() {
    return LitRuns.current().isEmpty() && edited.loaded().filter(Drawable::isLibrary).isPresent();
  }

  private void remember(Problem problem, UnaryOperator<PlantPicture> how) {
    pictures.put(problem.plant().source().file(), how.apply(pictureOf(problem)));
  }

  private void change(UnaryOperator<PlantPicture> how) {
    wanted().ifPresent(problem -> remember(problem, how));
    draw(0);
  }

  private void turn(UnaryOperator<PlantPicture> how) {
    turning = true;
    change(how);
  }

  private void foldAll(boolean fold) {
    Set<Name> names =
        drawn.filter(problem -> fold).stream()
            .flatMap(problem -> problem.plant().instances().stream())
            .map(Instance::name)
            .collect(Collectors.toSet());
    change(picture -> picture.with(picture.focus().withFolded(names)).with(Arrangement.NONE));
  }

  private void fileChanged() {
    selection.forgetCaret();
    if (LitRuns.current()
        .filter(lit -> edited.file().filter(lit.versions()::covers).isEmpty())
        .isPresent()) {
      unlight();
    }
  }

  private void resized() {
    if (!canvas.isDisposed() && wanted().isPresent()) {
      pictures.replaceAll((file, picture) -> picture.with(Arrangement.NONE));
      draw(RESIZING_PAUSE_MILLIS);
    }
  }

  private void lightsChanged() {
    if (isDrawn(wanted()) && edited.error().isEmpty() && !drawing.busy()) {
      describe();
      mark();
      follow();
    } else {
      unfollowed = true;
      draw(0);
    }
  }

  private Optional<Problem> wanted() {
    return LitRuns.current().map(LitRuns::problem).or(() -> edited.loaded().map(Drawable::problem));
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two large plants would hold up the UI thread.
  private boolean isDrawn(Optional<Problem> problem) {
    return problem.isPresent() && problem.get() == drawn.orElse(null);
  }

  private void draw(long delay) {
    Optional<Problem> wanted = wanted().filter(Problem::hasPlant);
    if (wanted.isEmpty()) {
      drawing.discard();
      showNothing();
      return;
    }
    Problem problem = wanted.get();
    if (!isDrawn(wanted)) {
      remember(problem, PlantPicture::reloaded);
    }
    PlantPicture picture = pictureOf(problem);
    toggles.forEach((kind, toggle) -> toggle.setChecked(kind == picture.kind()));
    Page page = canvas.page();
    boolean lit = LitRuns.current().isPresent();
    drawing.startAfter(
        delay,
        "Drawing the plant",
        options -> picture.layOut(problem, lit, page.watchedBy(options.cancelled()), options),
        arranged -> show(problem, arranged),
        this::notDrawn);
  }

  private void showNothing() {
    if (edited.file().isPresent()
        && edited.loaded().isEmpty()
        && edited.error().isEmpty()
        && drawn.isPresent()) {
      // The next file is being read, and often has the same plant: a blank would only flash.
      mark();
      return;
    }
    drawn = Optional.empty();
    editing.offer(Optional.of("there is no diagram"), false);
    banner.say("");
    if (edited.file().isEmpty()) {
      canvas.say("Open a plant or a specification to see its diagram.");
    } else if (edited.error().isPresent()) {
      canvas.say("The diagram appears once the text has no errors.");
      warnOf(edited.error().get(), "");
    } else {
      canvas.say(edited.loaded().isPresent() ? "This file has no plant to draw." : "Drawing...");
    }
  }

  private void notDrawn(Trouble trouble) {
    drawn = Optional.empty();
    editing.offer(Optional.of("there is no diagram"), false);
    canvas.say("");
    banner.show(Icon.WARNING, "Not drawn: " + trouble.reason() + ".", "Try Again", () -> draw(0));
  }

  private void show(Problem problem, Arranged arranged) {
    boolean samePlant =
        drawn
            .filter(old -> old.plant().source().file().equals(problem.plant().source().file()))
            .isPresent();
    if (!isDrawn(Optional.of(problem))) {
      selection.forgetChoice();
      finder.discard();
      unfollowed = true;
    }
    drawn = Optional.of(problem);
    remember(problem, picture -> picture.with(arranged.arrangement()));
    canvas.mark(Marks.NONE);
    canvas.show(arranged.scene());
    describe();
    PlantPicture picture = pictureOf(problem);
    canvas.startAt(link -> picture.startsAt(link, problem.plant()));
    if (!samePlant || turning) {
      editing.abandon();
      canvas.home();
    }
    mark();
    selection.revealChoice();
    boolean follow = unfollowed || turning;
    turning = false;
    unfollowed = false;
    if (follow) {
      follow();
    }
  }

  /** Says what a reader of the picture must know, and offers the tools that suit it. */
  private void describe() {
    Problem problem = drawn.orElseThrow();
    PlantPicture picture = pictureOf(problem);
    if (edited.error().isPresent() && LitRuns.current().isEmpty()) {
      canvas.dim();
      warnOf(edited.error().get(), "Last good diagram. ");
      editing.offer(Optional.of("the text has an error"), false);
      return;
    }
    boolean states = picture.kind() == PlantPicture.Kind.INSTANCES;
    editing.offer(
        Optional.of("not in this picture")
            .filter(reason -> !states && picture.kind() != PlantPicture.Kind.BLOCKS),
        states);
    Scene scene = canvas.scene().orElseThrow();
    String remark =
        LitRuns.current()
            .map(LitRuns::remark)
            .or(() -> edited.loaded().map(Drawable::remark))
            .orElse("");
    String text =
        (remark + (scene.note().isEmpty() ? "" : " " + scene.title() + ": " + scene.note() + "."))
            .strip();
    if (picture.focus().only().isPresent()) {
      banner.show(
          Icon.NOTE,
          (problem.plant().name() + " › " + scene.title() + "  " + text).strip(),
          "Back to the Blocks",
          this::back);
    } else {
      banner.say(text);
    }
  }

  private void back() {
    turn(picture -> picture.as(PlantPicture.Kind.BLOCKS));
  }

  private void warnOf(Diagnostic why, String opening) {
    Source source = why.source();
    if (source.line() == 0) {
      banner.show(Icon.WARNING, opening + why.message());
    } else {
      String place = Trouble.place(source) + ": ";
      banner.show(
          Icon.WARNING, opening + place + why.message(), "Show", () -> edited.reveal(source, true));
    }
  }

  private void mark() {
    Marks lit =
        LitRuns.current()
            .filter(current -> isDrawn(Optional.of(current.problem())))
            .map(current -> Marks.of(current.problem().plant(), current.spots()))
            .orElse(Marks.NONE);
    selection.markWith(lit);
  }

  /**
   * Brings the runs into the picture, and scrolls to the step of the first that has just taken one.
   */
  private void follow() {
    List<Spot> spots = new ArrayList<>(LitRuns.current().map(LitRuns::spots).orElse(List.of()));
    Problem problem = drawn.orElseThrow();
    PlantPicture next =
        pictureOf(problem).following(problem.plant(), canvas.scene().orElseThrow(), spots);
    if (!next.equals(pictureOf(problem))) {
      unfollowed = true;
      change(picture -> next);
      return;
    }
    Collections.reverse(spots);
    for (Spot.Role role : spots.stream().map(Spot::role).distinct().toList()) {
      canvas.reveal(link -> canvas.marks().rolesOn(link).contains(role));
      canvas.reveal(
          link ->
              link.subject(Subject.LocalState.class).isEmpty()
                  && canvas.marks().rolesOn(link).contains(role));
    }
  }

  private void clicked(Link link) {
    if (!isDrawn(wanted())) {
      return;
    }
    Optional<PlantPicture> next =
        pictureOf(drawn.orElseThrow()).afterClickOn(link, drawn.orElseThrow().plant());
    if (edited.isCurrent() && !isMadeUp(link)) {
      edited.reveal(link.source(), false);
    }
    selection.choose(link);
    next.ifPresent(picture -> change(old -> picture));
  }

  /** The plant that shows a library has no text to go to. */
  private boolean isMadeUp(Link link) {
    return isLibrary()
        && link.subject(Subject.Part.class)
            .filter(
                part -> drawn.orElseThrow().plant().instances().get(part.instance()).parent() <= 0)
            .isPresent();
  }

  /** Opens a block, draws where a state's ways out lead, or edits in place. */
  private void opened(Link link) {
    if (!isDrawn(wanted())) {
      return;
    }
    Plant plant = drawn.orElseThrow().plant();
    PlantPicture picture = pictureOf(drawn.orElseThrow());
    Scene scene = canvas.scene().orElseThrow();
    Optional<Integer> block =
        scene
            .instanceAt(canvas.pointer())
            .filter(index -> picture.kind() != PlantPicture.Kind.INSTANCES);
    if (block.isPresent()) {
      turn(old -> old.opening(plant, block.get()));
    } else {
      picture
          .expanding(link, scene, plant)
          .ifPresentOrElse(next -> change(old -> next), editing::open);
    }
  }

  private boolean pressed(int key) {
    if (editing.pressed(key)) {
      return true;
    }
    boolean back =
        (key == SWT.ESC || key == SWT.BS)
            && drawn.flatMap(problem -> pictureOf(problem).focus().only()).isPresent();
    if (back) {
      back();
    }
    return back;
  }

  private void goTo(PlantSearch.Hit hit) {
    selection.choose(hit::isShownBy);
    if (canvas.scene().orElseThrow().find(hit::isShownBy).isEmpty() && isDrawn(wanted())) {
      change(picture -> picture.showing(drawn.orElseThrow().plant(), hit));
    } else {
      canvas.reveal(hit::isShownBy);
    }
  }

  private final class Host implements EditingHost {
    @Override
    public Optional<Current> current() {
      return drawn
          .filter(problem -> isUpToDate())
          .map(problem -> new Current(problem, isLibrary()));
    }

    @Override
    public void select(Link link) {
      selection.choose(link);
    }

    @Override
    public void perform(Runnable edit) {
      edited.staying(edit);
    }

    @Override
    public void warn(String reason) {
      banner.show(Icon.WARNING, reason, "OK", () -> draw(0));
    }
  }
}
