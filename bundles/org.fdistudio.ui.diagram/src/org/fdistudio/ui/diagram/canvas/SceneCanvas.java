package org.fdistudio.ui.diagram.canvas;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Rect;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.ui.common.Palette;

/** Shows a scene, to be zoomed, dragged, hovered over and clicked on. */
public final class SceneCanvas extends Canvas {
  static final double ZOOM_STEP = 1.25;

  private static final double LEAST_ZOOM = 0.02;
  private static final double MOST_ZOOM = 6;
  private static final double LARGEST_FIT = 1.3;
  private static final double SMALLEST_READABLE = Page.LEGIBLE - 0.04;

  /** The zoom for what must be scrolled both ways anyway. */
  private static final double ROAMING = 0.88;

  private static final int SCROLL_STEP = 30;
  private static final int DRAG_START = 4;
  private static final int DIMMING = 150;
  private static final int MARGIN = 16;

  /** Who decides the zoom. */
  private enum Fit {
    /** The whole scene if that can be read, and otherwise as much of it as can. */
    READABLE,
    WHOLE,
    USER
  }

  private final Painter painter = new Painter(getDisplay());
  private Optional<Scene> scene = Optional.empty();
  private Optional<Scene> marked = Optional.empty();
  private Marks marks = Marks.NONE;
  private String message = "";
  private boolean dimmed;
  private Consumer<Link> clicked = link -> {};
  private Fit fit = Fit.READABLE;
  private double zoom = 1;

  /** The point of the scene that is in the top left corner. */
  private Point corner = new Point(0, 0);

  private Optional<Point> grabbed = Optional.empty();
  private boolean dragging;

  /** Creates a canvas that shows nothing. */
  public SceneCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> settle());
    addListener(SWT.Dispose, event -> painter.close());
    addListener(SWT.MouseDown, this::grab);
    addListener(SWT.MouseMove, this::move);
    addListener(SWT.MouseUp, this::release);
    addListener(SWT.MouseVerticalWheel, this::wheel);
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    for (ScrollBar bar : List.of(getHorizontalBar(), getVerticalBar())) {
      bar.addListener(
          SWT.Selection,
          event -> {
            corner =
                new Point(
                    getHorizontalBar().getSelection() / zoom,
                    getVerticalBar().getSelection() / zoom);
            settle();
          });
    }
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = scene.map(Scene::title).orElse(message)));
  }

  /** Shows a scene at the place and zoom of the one before. */
  public void show(Scene shown) {
    scene = Optional.of(shown);
    setToolTipText(null);
    dimmed = false;
    mark(marks);
    settle();
  }

  /** Shows a sentence in place of a scene. */
  public void say(String text) {
    message = text;
    setToolTipText(null);
    scene = Optional.empty();
    marked = Optional.empty();
    settle();
  }

  /** Returns the scene, without its marks. */
  public Optional<Scene> scene() {
    return scene;
  }

  /** Returns the scene as it is painted, with its marks. */
  public Optional<Scene> painted() {
    return marked;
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

  /** Fades the scene, because it is out of date, until another is shown. */
  public void dim() {
    dimmed = true;
    redraw();
  }

  /** Tells whether the scene is faded. */
  public boolean isDimmed() {
    return dimmed;
  }

  /** Sets who hears of clicks; one on the background has {@link Link#NONE}. */
  public void onClick(Consumer<Link> listener) {
    clicked = listener;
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
    return zoom;
  }

  /** Returns the part of the scene's plane that is on the screen. */
  public Rect window() {
    Rectangle area = getClientArea();
    return new Rect(corner.x(), corner.y(), area.width / zoom, area.height / zoom);
  }

  /** Goes back to the top left, at the zoom that a scene starts with. */
  public void home() {
    fit = Fit.READABLE;
    corner = new Point(0, 0);
    settle();
  }

  /** Shows the whole scene, however small that makes it. */
  public void fit() {
    fit = Fit.WHOLE;
    settle();
  }

  /** Zooms around the middle. */
  public void zoomBy(double factor) {
    zoomAround(window().centre(), factor);
  }

  /** Scrolls to the first of the shapes whose links pass a test, unless one is in sight. */
  public void reveal(Predicate<Link> test) {
    List<Rect> places = scene.map(s -> s.find(test)).orElse(List.of());
    Rect window = window();
    if (!places.isEmpty() && places.stream().noneMatch(window::contains)) {
      corner = places.get(0).centre().moved(-window.width() / 2, -window.height() / 2);
      settle();
    }
  }

  private void zoomAround(Point fixed, double factor) {
    double before = zoom;
    fit = Fit.USER;
    zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    corner = fixed.between(corner, before / zoom);
    settle();
  }

  /** Applies the fit, keeps the scene in sight, and makes the scroll bars say so. */
  private void settle() {
    double width = scene.map(Scene::width).orElse(1.0);
    double height = scene.map(Scene::height).orElse(1.0);
    if (fit != Fit.USER) {
      // The outer size does not change with the scroll bars, so they cannot flicker on and off.
      double whole =
          Math.min(LARGEST_FIT, Math.min((getSize().x - 2) / width, (getSize().y - 2) / height));
      double wide = (getSize().x - MARGIN) / width;
      double across = wide < SMALLEST_READABLE ? ROAMING : Math.min(1, wide);
      zoom = fit == Fit.WHOLE || whole >= SMALLEST_READABLE ? Math.max(LEAST_ZOOM, whole) : across;
    }
    getHorizontalBar().setVisible(width * zoom > getSize().x);
    getVerticalBar().setVisible(height * zoom > getSize().y);
    Rect window = window();
    corner =
        new Point(
            scroll(getHorizontalBar(), corner.x(), width, window.width()),
            scroll(getVerticalBar(), corner.y(), height, window.height()));
    redraw();
  }

  private double scroll(ScrollBar bar, double wanted, double all, double visible) {
    double at = all <= visible ? (all - visible) / 2 : Math.max(0, Math.min(all - visible, wanted));
    int thumb = Math.max(1, (int) (visible * zoom));
    bar.setValues(
        (int) Math.max(0, at * zoom), 0, (int) Math.ceil(all * zoom), thumb, SCROLL_STEP, thumb);
    return at;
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
    painter.paint(gc, marked.get(), window(), zoom, dark);
    if (dimmed) {
      gc.setAlpha(DIMMING);
      gc.setBackground(Painter.colour(Ink.PAPER, dark));
      gc.fillRectangle(area);
    }
  }

  private Point inScene(Event event) {
    return corner.moved(event.x / zoom, event.y / zoom);
  }

  private Link linkAt(Event event) {
    return scene.flatMap(s -> s.linkAt(inScene(event))).orElse(Link.NONE);
  }

  private void grab(Event event) {
    if (event.button <= 2) {
      grabbed = Optional.of(inScene(event));
      dragging = false;
    }
  }

  private void move(Event event) {
    if (grabbed.isEmpty()) {
      Link link = linkAt(event);
      // SWT reads a single ampersand as the mark of a mnemonic.
      String tip = link.tip().replace("&", "&&");
      if (!tip.equals(Objects.requireNonNullElse(getToolTipText(), ""))) {
        setToolTipText(tip.isEmpty() ? null : tip);
      }
      setCursor(link.equals(Link.NONE) ? null : getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    } else if (dragging || grabbed.get().distance(inScene(event)) * zoom > DRAG_START) {
      dragging = true;
      setCursor(getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
      corner = grabbed.get().moved(-event.x / zoom, -event.y / zoom);
      settle();
    }
  }

  private void release(Event event) {
    boolean click = grabbed.isPresent() && !dragging && event.button == 1;
    grabbed = Optional.empty();
    setCursor(null);
    if (click) {
      clicked.accept(linkAt(event));
    }
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.MOD1) != 0) {
      event.doit = false;
      zoomAround(inScene(event), Math.pow(ZOOM_STEP, Math.signum(event.count) / 2));
    }
  }

  private void key(Event event) {
    double step = SCROLL_STEP / zoom;
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> zoomBy(ZOOM_STEP);
      case '-' -> zoomBy(1 / ZOOM_STEP);
      case '0' -> fit();
      case '1' -> zoomBy(1 / zoom);
      case SWT.HOME -> home();
      case SWT.ARROW_LEFT -> corner = corner.moved(-step, 0);
      case SWT.ARROW_RIGHT -> corner = corner.moved(step, 0);
      case SWT.ARROW_UP -> corner = corner.moved(0, -step);
      case SWT.ARROW_DOWN -> corner = corner.moved(0, step);
      case SWT.PAGE_UP -> corner = corner.moved(0, step - window().height());
      case SWT.PAGE_DOWN -> corner = corner.moved(0, window().height() - step);
      default -> {
        return;
      }
    }
    event.doit = false;
    settle();
  }
}
