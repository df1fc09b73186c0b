package org.fdistudio.ui.diagram.editing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.Stroke;
import org.fdistudio.diagram.marks.Compass;
import org.fdistudio.lang.edit.ElementEdit;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.ui.diagram.canvas.Actions;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;

/** The palette, the context menu and the keys that edit a plant in its picture. */
public final class PlantEditing {
  private static final Stroke SKETCH = new Stroke(Ink.SELECTION, 2, true);

  private final SceneCanvas canvas;
  private final EditingHost host;
  private final EditRunner runner;
  private final Map<Tool, IAction> tools = new EnumMap<>(Tool.class);
  private Tool tool = Tool.SELECT;
  private boolean showsStates;

  /** Puts the palette before a canvas, in a grid of two columns. */
  public PlantEditing(IViewSite site, SceneCanvas canvas, EditingHost host) {
    this.canvas = canvas;
    this.host = host;
    this.runner = new EditRunner(canvas, host);
    var palette = new ToolBarManager(SWT.FLAT | SWT.VERTICAL);
    for (Tool each : Tool.values()) {
      tools.put(
          each,
          Actions.withIcon(
              each.icon(), Actions.of(each.label, IAction.AS_CHECK_BOX, action -> choose(each))));
      palette.add(tools.get(each));
    }
    ToolBar bar = palette.createControl(canvas.getParent());
    bar.moveAbove(canvas);
    bar.addListener(SWT.Dispose, event -> palette.dispose());
    GridDataFactory.fillDefaults().applyTo(bar);
    for (String id : List.of(ActionFactory.UNDO.getId(), ActionFactory.REDO.getId())) {
      site.getActionBars().setGlobalActionHandler(id, Actions.push("", () -> inEditor(site, id)));
    }
    choose(Tool.SELECT);
  }

  /**
   * Offers the tools that suit a picture.
   *
   * @param obstacle why there is no editing at all, if so
   */
  public void offer(Optional<String> obstacle, boolean states) {
    showsStates = states;
    tools.forEach(
        (each, action) -> {
          Optional<String> why =
              obstacle.or(
                  () ->
                      Optional.of("double-click a block first")
                          .filter(reason -> each.needsStates() && !states));
          action.setEnabled(why.isEmpty());
          action.setToolTipText(
              each.label
                  + why.map(reason -> " (" + reason + ")")
                      .orElse(each.usage.isEmpty() ? "" : ": " + each.usage));
        });
    if (!tools.get(tool).isEnabled()) {
      choose(Tool.SELECT);
    }
    if (obstacle.isPresent()) {
      runner.abandon();
    }
  }

  /** Gives up the question that is open, since the picture under it is another. */
  public void abandon() {
    runner.abandon();
  }

  /** Acts on F2, Delete and Escape, and tells whether the key was one that did something. */
  public boolean pressed(int key) {
    if (key == SWT.ESC && tool != Tool.SELECT) {
      choose(Tool.SELECT);
      return true;
    }
    if ((key != SWT.F2 && key != SWT.DEL)
        || (selected().isEmpty() && canvas.selection().isEmpty())) {
      return false;
    }
    if (!act(selected(), key == SWT.F2 ? Target.Ability.RENAME : Target.Ability.DELETE)) {
      host.warn(
          "This cannot be "
              + (key == SWT.F2 ? "renamed" : "deleted")
              + " in the picture as it stands. Change it in the text.");
    }
    return true;
  }

  /** Edits the label at the pointer in place, or else the name. */
  public void open() {
    if (!act(pointed(), Target.Ability.RELABEL)) {
      act(pointed(), Target.Ability.RENAME);
    }
  }

  /** Returns the groups of the context menu for what is at the pointer. */
  public List<List<IAction>> menu() {
    Optional<Target> pointed = pointed();
    if (pointed.isEmpty()) {
      return List.of();
    }
    Target target = pointed.get();
    host.select(target.link());
    List<IAction> changes = new ArrayList<>();
    for (Target.Item item : target.items()) {
      Stream.of(Target.Ability.values())
          .filter(item.abilities()::contains)
          .forEach(
              ability ->
                  changes.add(
                      Actions.push(
                          verb(ability) + " " + item.noun(),
                          () -> perform(target, item, ability))));
    }
    if (target.state().isPresent()) {
      IAction initial =
          Actions.of(
              "Initial",
              IAction.AS_CHECK_BOX,
              action ->
                  runner.run(now -> ElementEdit.at(now, target.link().source()).toggleInitial()));
      initial.setChecked(target.isInitial());
      changes.add(initial);
    }
    return List.of(changes, additions(target));
  }

  private List<IAction> additions(Target target) {
    Map<String, BiFunction<Target, Workspace, Question>> questions = new LinkedHashMap<>();
    if (showsStates) {
      questions.put("Add State", Questions::state);
      questions.put(
          target.state().isPresent()
              ? "Add Transition that Stays"
              : "Add Transition in Every State",
          (at, now) -> Questions.transition(at, Optional.empty(), now));
    }
    questions.put("Add Fault", Questions::fault);
    questions.put("Add Variable", Questions::variable);
    questions.put("Add Sensor", Questions::sensor);
    if (target.instance() > 0) {
      questions.put("Add Parameter", Questions::parameter);
    }
    questions.put("Add Instance", Questions::instance);
    return questions.entrySet().stream()
        .map(entry -> Actions.push(entry.getKey(), () -> ask(target, entry.getValue())))
        .toList();
  }

  private static String verb(Target.Ability ability) {
    return switch (ability) {
      case RENAME -> "Rename";
      case RELABEL -> "Edit";
      case DELETE -> "Delete";
    };
  }

  private boolean act(Optional<Target> target, Target.Ability ability) {
    Optional<Target.Item> item =
        target.flatMap(
            at ->
                at.items().stream().filter(each -> each.abilities().contains(ability)).findFirst());
    item.ifPresent(found -> perform(target.orElseThrow(), found, ability));
    return item.isPresent();
  }

  private void perform(Target target, Target.Item item, Target.Ability ability) {
    switch (ability) {
      case RENAME -> runner.ask(target, now -> Questions.name(item, now));
      case RELABEL -> runner.ask(target, now -> Questions.label(item, now));
      case DELETE -> runner.run(now -> item.edit().apply(now).delete());
    }
  }

  private void ask(Target target, BiFunction<Target, Workspace, Question> question) {
    runner.ask(target, now -> question.apply(target, now));
  }

  private Optional<Target> pointed() {
    return targetAt(canvas.pointer());
  }

  private Optional<Target> selected() {
    return pointed()
        .filter(target -> !target.link().equals(Link.NONE) && canvas.marks().selects(target.link()))
        .or(
            () ->
                canvas
                    .selection()
                    .flatMap(box -> targetAt(Compass.anchor(box.bounds()).moved(0, 2))));
  }

  private Optional<Target> targetAt(Point point) {
    return host.current()
        .filter(shown -> tools.get(Tool.SELECT).isEnabled())
        .flatMap(shown -> canvas.scene().map(scene -> Target.at(shown, scene, point)))
        .filter(Target::isEditable);
  }

  private Optional<Target> stateAt(Point point) {
    return targetAt(point)
        .flatMap(target -> Target.stateAt(target.shown(), canvas.scene().orElseThrow(), point));
  }

  private void choose(Tool chosen) {
    tool = chosen;
    tools.forEach((each, action) -> action.setChecked(each == chosen));
    canvas.use(chosen == Tool.SELECT ? Optional.empty() : Optional.of(new Use()));
  }

  /** The text is the model, so its editor's history is the diagram's. */
  private void inEditor(IViewSite site, String action) {
    if (!runner.isAsking() && site.getPage().getActiveEditor() instanceof ITextEditor editor) {
      Optional.ofNullable(editor.getAction(action))
          .filter(IAction::isEnabled)
          .ifPresent(found -> host.perform(found::run));
    }
  }

  /** One use of the chosen tool, after which the palette goes back to selecting. */
  private final class Use implements SceneCanvas.Gesture {
    @Override
    public List<Shape> dragged(Point from, Point to) {
      Optional<Target> start = stateAt(from).filter(state -> tool == Tool.TRANSITION);
      if (start.isEmpty()) {
        return List.of();
      }
      List<Shape> shapes = new ArrayList<>(List.of(Shape.Line.through(SKETCH, from, to)));
      Stream.concat(start.stream(), end(start.get(), to).stream())
          .forEach(
              state ->
                  shapes.add(
                      new Shape.Box(
                          state.place().grown(2),
                          Shape.Kind.TRIM,
                          11,
                          Ink.NONE,
                          Stroke.solid(Ink.SELECTION, 2),
                          Link.NONE)));
      return shapes;
    }

    @Override
    public void released(Point from, Point to) {
      Optional<Target> state = stateAt(from);
      Optional<Target> target = state.or(() -> targetAt(from));
      Optional<Target> end = state.flatMap(start -> end(start, to));
      if (target.isEmpty()
          || (tool == Tool.TRANSITION && end.isEmpty())
          || (tool == Tool.INITIAL && state.isEmpty())) {
        host.warn(
            target.isEmpty()
                ? "This cannot be edited now: it is imported, or is being drawn again."
                : tool.label
                    + ": "
                    + tool.usage
                    + (tool == Tool.TRANSITION ? " of the same box." : "."));
        return;
      }
      switch (tool) {
        case STATE -> ask(target.get(), Questions::state);
        case TRANSITION ->
            runner.ask(
                end.orElseThrow(),
                now -> Questions.transition(target.get(), end.orElseThrow().state(), now));
        case INITIAL ->
            runner.run(now -> ElementEdit.at(now, target.get().link().source()).makeInitial());
        case FAULT -> ask(target.get(), Questions::fault);
        case INSTANCE -> ask(target.get(), Questions::instance);
        case SELECT -> throw new IllegalStateException("selecting is the canvas's own");
      }
      choose(Tool.SELECT);
    }

    private Optional<Target> end(Target start, Point at) {
      return stateAt(at).filter(state -> state.instance() == start.instance());
    }
  }
}
