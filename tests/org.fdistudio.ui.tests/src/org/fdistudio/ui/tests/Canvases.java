package org.fdistudio.ui.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewPart;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Shape;
import org.fdistudio.model.Plant;
import org.fdistudio.model.run.Interpreter;
import org.fdistudio.model.run.Run;
import org.fdistudio.model.run.State;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;

/** Reads and works a diagram as a user does. Call these on the UI thread. */
final class Canvases {
  private Canvases() {}

  /** Returns the lines of text that are painted. */
  static List<String> words(SceneCanvas canvas) {
    return shapes(canvas)
        .filter(Shape.Text.class::isInstance)
        .map(shape -> ((Shape.Text) shape).text())
        .toList();
  }

  /** Returns the first line of the tooltip of each box that is outlined in an ink. */
  static List<String> outlined(SceneCanvas canvas, Ink ink) {
    return shapes(canvas)
        .filter(shape -> shape instanceof Shape.Box box && box.pen().ink() == ink)
        .flatMap(shape -> shape.link().tip().lines().limit(1))
        .toList();
  }

  /** Returns the middle of the first box whose link passes a test, scrolled into sight. */
  static Point place(SceneCanvas canvas, Predicate<Link> wanted) {
    Shape box =
        shapes(canvas)
            .filter(shape -> shape instanceof Shape.Box && wanted.test(shape.link()))
            .findFirst()
            .orElseThrow();
    canvas.reveal(box.link()::equals);
    // The map would take a click that is meant for what lies under it.
    canvas.showMap(false);
    // Near the top, since a state's self-loops lie over its middle.
    Point at = new Point(box.bounds().centre().x(), box.bounds().y() + 6);
    return new Point(
        (at.x() - canvas.window().x()) * canvas.zoom(),
        (at.y() - canvas.window().y()) * canvas.zoom());
  }

  static Point click(SceneCanvas canvas, Predicate<Link> wanted) {
    Point at = place(canvas, wanted);
    mouse(canvas, SWT.MouseDown, at);
    mouse(canvas, SWT.MouseUp, at);
    return at;
  }

  static Point doubleClick(SceneCanvas canvas, Predicate<Link> wanted) {
    Point at = click(canvas, wanted);
    mouse(canvas, SWT.MouseDown, at, 1, 2);
    mouse(canvas, SWT.MouseUp, at, 1, 2);
    return at;
  }

  static boolean has(SceneCanvas canvas, String tip) {
    return shapes(canvas).anyMatch(shape -> shape.link().tip().startsWith(tip));
  }

  static boolean isInSight(SceneCanvas canvas, String tip) {
    return shapes(canvas)
        .anyMatch(
            shape ->
                shape.link().tip().equals(tip)
                    && canvas.window().contains(shape.bounds().centre()));
  }

  /** Tells whether a line of text is on the screen. */
  static boolean reads(SceneCanvas canvas, String words) {
    return shapes(canvas)
        .anyMatch(
            shape ->
                shape instanceof Shape.Text text
                    && text.text().contains(words)
                    && canvas.window().contains(text.bounds()));
  }

  static SceneCanvas key(SceneCanvas canvas, int code) {
    var event = new Event();
    event.keyCode = code;
    event.character = (code & SWT.KEYCODE_BIT) == 0 ? (char) code : 0;
    canvas.notifyListeners(SWT.KeyDown, event);
    return canvas;
  }

  static void mouse(SceneCanvas canvas, int type, Point at) {
    mouse(canvas, type, at, 1, 1);
  }

  static void mouse(SceneCanvas canvas, int type, Point at, int button, int count) {
    var event = new Event();
    event.count = count;
    event.x = (int) Math.round(at.x());
    event.y = (int) Math.round(at.y());
    event.button = button;
    canvas.notifyListeners(type, event);
  }

  /** Chooses an item of a view's menu. */
  static IAction choose(IViewPart view, String label) {
    IAction action =
        Arrays.stream(view.getViewSite().getActionBars().getMenuManager().getItems())
            .filter(ActionContributionItem.class::isInstance)
            .map(item -> ((ActionContributionItem) item).getAction())
            .filter(each -> each.getText().equals(label))
            .findFirst()
            .orElseThrow();
    if (action.getStyle() == IAction.AS_CHECK_BOX) {
      action.setChecked(!action.isChecked());
    }
    action.run();
    return action;
  }

  static void awaitLabel(Bot bot, String part) throws InterruptedException {
    bot.find("a label with " + part, Label.class, label -> label.getText().contains(part));
  }

  private static Stream<Shape> shapes(SceneCanvas canvas) {
    return canvas.painted().stream().flatMap(scene -> scene.shapes().stream());
  }

  /** Returns the run that some events make from the first initial state. */
  static Run run(Snapshot model, String... names) {
    Plant plant = model.problem().plant();
    var interpreter = new Interpreter(plant);
    List<State> states = new ArrayList<>(interpreter.initialStates(1));
    List<Integer> events =
        Stream.of(names)
            .map(plant.events().stream().map(event -> event.name().toString()).toList()::indexOf)
            .toList();
    events.forEach(
        event ->
            states.add(interpreter.successors(states.get(states.size() - 1), event, 1).get(0)));
    return new Run(states, events, OptionalInt.empty());
  }
}
