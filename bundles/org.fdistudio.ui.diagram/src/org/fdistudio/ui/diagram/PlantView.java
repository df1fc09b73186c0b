package org.fdistudio.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.diagram.plant.PlantDiagram;
import org.fdistudio.engine.Options;
import org.fdistudio.model.Diagnostic;
import org.fdistudio.model.Name;
import org.fdistudio.model.Problem;
import org.fdistudio.model.Source;
import org.fdistudio.tasks.analysis.StatsTask;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.common.Work;
import org.fdistudio.ui.diagram.canvas.Actions;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.editor.Highlights;

/** Draws the plant of the file that is being edited, or that of the runs that are lit. */
public final class PlantView extends ViewPart {
  public static final String ID = "org.fdistudio.ui.diagram.plant";

  private static final long RESIZING_PAUSE_MILLIS = 150;

  private enum Picture {
    INSTANCES,
    OVERVIEW,
    PRODUCT
  }

  private record Caret(Path file, int offset) {}

  /** The folded instances, by the file of their plant. */
  private final Map<String, Set<Name>> folds = new HashMap<>();

  private final Map<Picture, IAction> toggles = new HashMap<>();
  private final Highlights.CaretListener carets = (in, offset) -> caretMoved(new Caret(in, offset));
  private final Runnable lights = this::lightsChanged;

  private Banner banner;
  private SceneCanvas canvas;
  private EditedPlant edited;
  private Work drawing;
  private Picture picture = Picture.INSTANCES;

  /** The problem that the canvas shows. */
  private Optional<Problem> drawn = Optional.empty();

  private Optional<Caret> caret = Optional.empty();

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

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    banner = new Banner(parent);
    canvas = new SceneCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    canvas.onClick(this::clicked);
    drawing = new Work(canvas);
    // The banner takes its room from the canvas; only a change of the whole view rearranges.
    parent.addListener(SWT.Resize, event -> canvas.getDisplay().asyncExec(this::resized));
    List<IAction> own =
        List.of(
            Actions.withIcon("overview", toggle("Shared Events", Picture.OVERVIEW)),
            Actions.withIcon("product", toggle("Reachable States", Picture.PRODUCT)),
            Actions.push("Fold All", () -> foldAll(true)),
            Actions.push("Unfold All", () -> foldAll(false)));
    Actions.install(
        getViewSite().getActionBars(), canvas, own, () -> edited.file().map(Path::getParent));
    Highlights.addCaretListener(carets);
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
    Highlights.removeCaretListener(carets);
    LitRuns.LISTENERS.remove(lights);
    super.dispose();
  }

  private IAction toggle(String label, Picture shown) {
    IAction action =
        Actions.of(
            label,
            IAction.AS_CHECK_BOX,
            toggle -> {
              picture = toggle.isChecked() ? shown : Picture.INSTANCES;
              toggles.forEach((each, other) -> other.setChecked(each == picture));
              canvas.home();
              draw(0);
            });
    toggles.put(shown, action);
    return action;
  }

  private Set<Name> folded(Problem problem) {
    return folds.computeIfAbsent(problem.plant().source().file(), plant -> new HashSet<>());
  }

  private void foldAll(boolean fold) {
    drawn.ifPresent(
        problem -> {
          folded(problem).clear();
          if (fold) {
            problem.plant().instances().forEach(instance -> folded(problem).add(instance.name()));
          }
          draw(0);
        });
  }

  private void fileChanged() {
    caret = Optional.empty();
    if (LitRuns.current()
        .filter(lit -> edited.file().filter(lit.versions()::covers).isEmpty())
        .isPresent()) {
      unlight();
    }
  }

  private void resized() {
    if (!canvas.isDisposed() && wanted().isPresent()) {
      draw(RESIZING_PAUSE_MILLIS);
    }
  }

  private void lightsChanged() {
    if (isDrawn(wanted()) && edited.error().isEmpty()) {
      mark();
      revealStep();
    } else {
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
    Picture kind = picture;
    Set<Name> closed = Set.copyOf(folded(problem));
    Page page = canvas.page();
    drawing.startAfter(
        delay,
        "Drawing the plant",
        options -> layOut(problem, kind, closed, page.watchedBy(options.cancelled())),
        scene -> show(problem, scene),
        this::notDrawn);
  }

  private static Scene layOut(Problem problem, Picture kind, Set<Name> folded, Page page) {
    return switch (kind) {
      case INSTANCES -> PlantDiagram.of(problem, folded, page);
      case OVERVIEW -> PlantDiagram.overview(problem, page);
      case PRODUCT -> {
        Options options = Options.DEFAULT.watchedBy(page.cancelled(), phase -> {});
        int most = PlantDiagram.PRODUCT_STATES + 1;
        yield PlantDiagram.product(
            problem, StatsTask.initialStates(Study.of(problem), most, options), page);
      }
    };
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
    canvas.say("");
    banner.show(Icon.WARNING, "Not drawn: " + trouble.reason() + ".", "Try Again", () -> draw(0));
  }

  private void show(Problem problem, Scene scene) {
    boolean samePlant =
        drawn
            .filter(old -> old.plant().source().file().equals(problem.plant().source().file()))
            .isPresent();
    boolean relit = !isDrawn(Optional.of(problem));
    drawn = Optional.of(problem);
    canvas.mark(Marks.NONE);
    canvas.show(scene);
    if (edited.error().isPresent() && LitRuns.current().isEmpty()) {
      canvas.dim();
      warnOf(edited.error().get(), "Last good diagram. ");
    } else {
      String remark =
          LitRuns.current().isPresent() ? "" : edited.loaded().map(Drawable::remark).orElse("");
      banner.say(
          (remark + (scene.note().isEmpty() ? "" : " " + scene.title() + ": " + scene.note() + "."))
              .strip());
    }
    if (!samePlant) {
      canvas.home();
    }
    mark();
    if (relit) {
      revealStep();
    }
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
    canvas.mark(lit.selecting(atCaret()::contains));
  }

  /** Scrolls to the transition of the first run that has just taken one. */
  private void revealStep() {
    List<Spot> spots = new ArrayList<>(LitRuns.current().map(LitRuns::spots).orElse(List.of()));
    Collections.reverse(spots);
    for (Spot spot : spots) {
      canvas.reveal(
          link ->
              link.subject(Subject.LocalState.class).isEmpty()
                  && canvas.marks().rolesOn(link).contains(spot.role()));
    }
  }

  private Set<Link> atCaret() {
    return caret
        .filter(at -> edited.isCurrent())
        .flatMap(
            at ->
                canvas
                    .scene()
                    .map(scene -> Set.copyOf(scene.linksAt(at.file.toString(), at.offset))))
        .orElse(Set.of());
  }

  private void caretMoved(Caret moved) {
    caret = Optional.of(moved);
    Set<Link> selected = atCaret();
    canvas.mark(canvas.marks().selecting(selected::contains));
    canvas.reveal(selected::contains);
  }

  private void clicked(Link link) {
    Optional<Subject.Fold> fold = link.subject(Subject.Fold.class);
    if (fold.isPresent()) {
      Name name = drawn.orElseThrow().plant().instances().get(fold.get().instance()).name();
      Set<Name> folded = folded(drawn.get());
      if (!folded.remove(name)) {
        folded.add(name);
      }
      draw(0);
    } else if (edited.isCurrent()) {
      edited.reveal(link.source(), false);
      caret = Optional.empty();
      canvas.mark(canvas.marks().selecting(link::equals));
    }
  }
}
