package org.fdistudio.ui.diagram.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Shape;
import org.fdistudio.diagram.marks.Compass;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.ui.common.Palette;

/**
 * Shows a scene, to be zoomed, dragged, hovered over, clicked on and walked through by keyboard.
 */
public final class SceneCanvas extends Canvas {
  static final double ZOOM_STEP = 1.25;
  private static final int DRAG_START = 4;
  private static final int DIMMING = 150;
  private static final int MARGIN = Viewport.MARGIN;

  /** What the left button does in place of selecting and panning. Points are the scene's. */
  public interface Gesture {
    /** Returns what to draw over the scene while the button is down. */
    List<Shape> dragged(Point from, Point to);

    /** Hears that the button went down at one point and up at another. */
    void released(Point from, Point to);
  }

  private final Painter painter = new Painter(getDisplay(), true);
  private final Viewport viewport = new Viewport(this);
  private final OverviewMap map = new OverviewMap(painter);
  private Optional<Scene> scene = Optional.empty();
  private Optional<Scene> marked = Optional.empty();
  private Marks marks = Marks.NONE;
  private String message = "";
  private boolean dimmed;
  private boolean mapped = true;
  private double pinned;
  private Supplier<Optional<Scene>> exported = () -> scene.map(marks.selecting(link -> false)::on);
  private Predicate<Link> start = link -> false;
  private Consumer<Link> clicked = link -> {};
  private Consumer<Link> opened = link -> {};
  private IntPredicate keys = key -> false;
  private Optional<Gesture> gesture = Optional.empty();
  private List<Shape> sketch = List.of();

  /** Where the user last pointed, with the mouse or the arrow keys. */
  private Point pointer = new Point(0, 0);

  private Optional<Point> grabbed = Optional.empty();
  private boolean dragging;
  private boolean steering;

  /** Creates a canvas that shows nothing. */
  public SceneCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.Dispose,
        event -> {
          map.close();
          painter.close();
        });
    addListener(SWT.MouseDown, this::grab);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseVerticalWheel, this::wheel);
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        selection()
                            .map(box -> box.link().tip())
                            .or(() -> scene.map(Scene::title))
                            .orElse(message)));
  }

  /** Shows a scene at the place and zoom of the one before. */
  public void show(Scene shown) {
    scene = Optional.of(shown);
    setToolTipText(null);
    dimmed = false;
    mark(marks);
    viewport.resize(shown.width(), shown.height());
  }

  /** Shows a sentence in place of a scene. */
  public void say(String text) {
    message = text;
    setToolTipText(null);
    scene = Optional.empty();
    marked = Optional.empty();
    viewport.resize(1, 1);
  }

  /** Returns the scene, without its marks. */
  public Optional<Scene> scene() {
    return scene;
  }

  /** Returns the scene as it is painted, with its marks. */
  public Optional<Scene> painted() {
    return marked;
  }

  /** Returns what is copied and exported: unless told otherwise, the scene with its lights. */
  public Optional<Scene> exported() {
    return exported.get();
  }

  /** Says what is copied and exported in place of the scene. */
  public void export(Supplier<Optional<Scene>> other) {
    exported = other;
  }

  /** Returns what is lit and selected. */
  public Marks marks() {
    return marks;
  }

  /** Lights and selects shapes, of this scene and of later ones. */
  public void mark(Marks others) {
    marks = others;
    marked = scene.map(marks::on);
    redraw();
  }

  /** Returns the selected box nearest to the {@link #pointer}. */
  public Optional<Shape.Box> selection() {
    return scene.stream()
        .flatMap(shown -> shown.shapes().stream())
        .filter(Shape.Box.class::isInstance)
        .map(Shape.Box.class::cast)
        .filter(box -> !box.link().equals(Link.NONE) && marks.selects(box.link()))
        .min(Comparator.comparingDouble(box -> Compass.anchor(box.bounds()).distance(pointer)));
  }

  /** Returns the point of the scene that the user last clicked on, or went to by keyboard. */
  public Point pointer() {
    return pointer;
  }

  /** Fades the scene, because it is out of date, until another is shown. */
  public void dim() {
    dimmed = true;
    redraw();
  }

  /** Tells whether the scene is faded. */
  public boolean isDimmed() {
    return dimmed;
  }

  /** Shows the overview map whenever a scene is much larger than the canvas, or never. */
  public void showMap(boolean wanted) {
    mapped = wanted;
    redraw();
  }

  /** Returns where the overview map is, if it is shown. */
  public Optional<Rectangle> mapArea() {
    return scene
        .filter(shown -> mapped)
        .flatMap(shown -> OverviewMap.place(shown, window(), getClientArea()));
  }

  /** Keeps the top of the scene, down to some height, in sight while the rest scrolls under it. */
  public void pin(double height) {
    pinned = height;
  }

  /**
   * Sets who hears of what is clicked on or reached by an arrow key; the background is {@link
   * Link#NONE}.
   */
  public void onClick(Consumer<Link> listener) {
    clicked = listener;
  }

  /** Sets who hears of a double click, and of Enter on the selection. */
  public void onOpen(Consumer<Link> listener) {
    opened = listener;
  }

  /** Sets who gets the code of each key that is pressed alone, and tells whether it used that. */
  public void onKey(IntPredicate listener) {
    keys = listener;
  }

  /** Gives the left button to a gesture, or takes it back. */
  public void use(Optional<Gesture> next) {
    gesture = next;
    grabbed = Optional.empty();
    sketch = List.of();
    point(Link.NONE);
    redraw();
  }

  /** Returns the area that a scene for this canvas should be laid out for. */
  public Page page() {
    var size = getSize();
    // A view that is still hidden has no size yet.
    return size.x < 2 * MARGIN || size.y < 2 * MARGIN
        ? new Page(Page.FILE.width(), Page.FILE.height(), Page.Medium.SCREEN)
        : new Page(size.x - MARGIN, size.y, Page.Medium.SCREEN);
  }

  /** Returns the pixels for one unit of the scene. */
  public double zoom() {
    return viewport.zoom();
  }

  /** Returns the part of the scene's plane that is on the screen. */
  public Rect window() {
    return viewport.window();
  }

  /** Says where scenes start: at the first shape whose link passes a test. */
  public void startAt(Predicate<Link> test) {
    start = test;
  }

  /** Goes back to the start, at the zoom that a scene starts with. */
  public void home() {
    viewport.fit(Viewport.Fit.READABLE);
    viewport.moveTo(new Point(0, 0));
    reveal(start);
  }

  /** Shows the whole scene, however small that makes it. */
  public void fit() {
    viewport.fit(Viewport.Fit.WHOLE);
  }

  /** Zooms around the middle. */
  public void zoomBy(double factor) {
    viewport.zoomAround(window().centre(), factor);
  }

  /** Scrolls to the first of the shapes whose links pass a test, unless one is in sight. */
  public void reveal(Predicate<Link> test) {
    List<Rect> places = scene.map(s -> s.find(test)).orElse(List.of());
    if (!places.isEmpty() && places.stream().noneMatch(window()::contains)) {
      viewport.centreOn(places.get(0).centre());
      scrollTo(places.get(0));
    }
  }

  /** Scrolls no further than it takes to show an area, or if that is too large, its top left. */
  public void scrollTo(Rect area) {
    viewport.scrollTo(area.union(area.moved(0, -pinned)));
  }

  private void paint(GC gc) {
    boolean dark = Palette.isDark(getParent());
    Rectangle area = getClientArea();
    gc.setBackground(Painter.colour(Ink.PAPER, dark));
    gc.fillRectangle(area);
    if (marked.isEmpty()) {
      var words = new TextLayout(getDisplay());
      words.setText(message);
      words.setAlignment(SWT.CENTER);
      words.setWidth(Math.max(1, area.width - 2 * MARGIN));
      gc.setForeground(Painter.colour(Ink.MUTED, dark));
      words.draw(gc, MARGIN, Math.max(0, (area.height - words.getBounds().height) / 2));
      words.dispose();
      return;
    }
    Rect window = window();
    painter.paint(gc, marked.get(), window, zoom(), dark);
    painter.paint(gc, new Scene("", "", 0, 0, sketch), window, zoom(), dark);
    if (pinned > 0 && window.y() > 0) {
      gc.setClipping(0, 0, area.width, (int) (pinned * zoom()));
      gc.setBackground(Painter.colour(Ink.PAPER, dark));
      gc.fillRectangle(area);
      painter.paint(
          gc, marked.get(), new Rect(window.x(), 0, window.width(), pinned), zoom(), dark);
      gc.setClipping(area);
    }
    mapArea().ifPresent(place -> map.paint(gc, marked.get(), window, place, dark));
    if (dimmed) {
      gc.setAlpha(DIMMING);
      gc.setBackground(Painter.colour(Ink.PAPER, dark));
      gc.fillRectangle(area);
    }
  }

  private Link linkAt(Event event) {
    boolean covered = isOnMap(event) || event.y < pinned * zoom();
    return scene
        .filter(shown -> !covered)
        .flatMap(shown -> shown.linkAt(viewport.inScene(event.x, event.y)))
        .orElse(Link.NONE);
  }

  private boolean isOnMap(Event event) {
    return mapArea().filter(place -> place.contains(event.x, event.y)).isPresent();
  }

  private void grab(Event event) {
    forceFocus();
    // A tooltip would cover the menu, or the end of a drag.
    setToolTipText(null);
    steering = event.button == 1 && isOnMap(event);
    if (steering) {
      move(event);
      return;
    }
    pointer = viewport.inScene(event.x, event.y);
    dragging = false;
    if (event.button <= 2) {
      grabbed = Optional.of(pointer);
    }
    if (event.button != 1) {
      // The middle button pans whatever the tool, and the right one is for the menu.
      dragging = true;
    }
  }

  private void move(Event event) {
    Point at = viewport.inScene(event.x, event.y);
    if (steering) {
      mapArea()
          .ifPresent(
              place ->
                  viewport.centreOn(
                      OverviewMap.inScene(scene.orElseThrow(), place, event.x, event.y)));
    } else if (grabbed.isEmpty()) {
      point(linkAt(event));
    } else if (gesture.isPresent() && !dragging) {
      sketch = gesture.get().dragged(grabbed.get(), at);
      viewport.scrollTo(new Rect(at.x(), at.y(), 0, 0));
    } else if (dragging || grabbed.get().distance(at) * zoom() > DRAG_START) {
      dragging = true;
      setCursor(getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
      viewport.moveBy(grabbed.get().x() - at.x(), grabbed.get().y() - at.y());
    }
  }

  private void point(Link link) {
    // SWT reads a single ampersand as the mark of a mnemonic.
    String tip = link.tip().replace("&", "&&");
    if (!tip.equals(Objects.requireNonNullElse(getToolTipText(), ""))) {
      setToolTipText(tip.isEmpty() ? null : tip);
    }
    int sign = link.equals(Link.NONE) ? SWT.CURSOR_ARROW : SWT.CURSOR_HAND;
    setCursor(getDisplay().getSystemCursor(gesture.isPresent() ? SWT.CURSOR_CROSS : sign));
  }

  private void release(Event event) {
    Optional<Point> from = grabbed.filter(point -> !dragging);
    grabbed = Optional.empty();
    steering = false;
    sketch = List.of();
    point(Link.NONE);
    redraw();
    if (from.isPresent() && gesture.isPresent()) {
      gesture.get().released(from.get(), viewport.inScene(event.x, event.y));
    } else if (from.isPresent()) {
      (event.count == 2 ? opened : clicked).accept(linkAt(event));
    }
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      event.doit = false;
      viewport.zoomAround(
          viewport.inScene(event.x, event.y), Math.pow(ZOOM_STEP, Math.signum(event.count) / 2));
    }
  }

  private void key(Event event) {
    boolean alone = (event.stateMask & SWT.MODIFIER_MASK) == 0;
    if (alone && keys.test(event.keyCode)) {
      event.doit = false;
      return;
    }
    double page = window().height() - Viewport.SCROLL_STEP / zoom();
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoomBy(ZOOM_STEP);
      case '-' -> zoomBy(1 / ZOOM_STEP);
      case '0' -> fit();
      case '1' -> zoomBy(1 / zoom());
      case SWT.HOME -> home();
      case SWT.CR -> selection().ifPresent(box -> opened.accept(pointAt(box)));
      case SWT.ARROW_LEFT -> go(new Point(-1, 0), alone);
      case SWT.ARROW_RIGHT -> go(new Point(1, 0), alone);
      case SWT.ARROW_UP -> go(new Point(0, -1), alone);
      case SWT.ARROW_DOWN -> go(new Point(0, 1), alone);
      case SWT.PAGE_UP -> viewport.moveBy(0, -page);
      case SWT.PAGE_DOWN -> viewport.moveBy(0, page);
      default -> {
        return;
      }
    }
    event.doit = false;
  }

  /** Selects the next box in a direction, or pans that way. */
  private void go(Point direction, boolean selecting) {
    Optional<Shape.Box> next =
        scene
            .filter(shown -> selecting)
            .flatMap(
                shown ->
                    selection()
                        .map(box -> Compass.next(shown, box.bounds(), direction))
                        .orElseGet(
                            () -> Compass.nearest(shown, new Point(window().x(), window().y()))));
    if (next.isPresent()) {
      scrollTo(next.get().bounds().grown(MARGIN));
      clicked.accept(pointAt(next.get()));
    } else {
      double step = Viewport.SCROLL_STEP / zoom();
      viewport.moveBy(direction.x() * step, direction.y() * step);
    }
  }

  private Link pointAt(Shape.Box box) {
    pointer = Compass.anchor(box.bounds()).moved(0, 2);
    return box.link();
  }
}
