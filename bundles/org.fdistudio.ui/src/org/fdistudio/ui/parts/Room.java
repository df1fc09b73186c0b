package org.fdistudio.ui.parts;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPartSite;

/** Lets a view grow at the cost of what lies above or below it, as dragging the sash would. */
public final class Room {
  /** The editor and the diagram keep the rest. */
  private static final double MOST_SHARE = 0.56;

  private final IWorkbenchPartSite site;

  /** Takes the view's site. */
  public Room(IWorkbenchPartSite site) {
    this.site = site;
  }

  /** Returns the pixels by which the view can grow. */
  public int toGain() {
    return pane()
        .map(pane -> Math.max(0, (int) (height(pane) * (MOST_SHARE / share(pane) - 1))))
        .orElse(0);
  }

  /** Grows by some pixels, or by as many as it can. It never shrinks. */
  public void gain(int pixels) {
    int gained = Math.min(pixels, toGain());
    pane()
        .filter(pane -> gained > 0)
        .ifPresent(
            pane -> {
              double wanted = share(pane) * (height(pane) + gained) / height(pane);
              double others = total(pane) - weight(pane);
              pane.setContainerData(Long.toString(Math.round(others * wanted / (1 - wanted))));
            });
  }

  /** Returns the stack that holds the view, if it shares its height with others. */
  private Optional<MUIElement> pane() {
    MPart part = site.getService(MPart.class);
    MUIElement stack = (part.getCurSharedRef() == null ? part : part.getCurSharedRef()).getParent();
    return Optional.ofNullable(stack)
        .filter(
            found ->
                (Object) found.getParent() instanceof MPartSashContainer sash
                    && !sash.isHorizontal()
                    && height(found) > 0
                    && weight(found) > 0);
  }

  private static int height(MUIElement pane) {
    return pane.getWidget() instanceof Control control ? control.getSize().y : 0;
  }

  private static double share(MUIElement pane) {
    return weight(pane) / total(pane);
  }

  private static double total(MUIElement pane) {
    return pane.getParent().getChildren().stream()
        .filter(each -> each.isToBeRendered() && each.isVisible())
        .mapToDouble(Room::weight)
        .sum();
  }

  private static double weight(MUIElement pane) {
    String data = Objects.requireNonNullElse(pane.getContainerData(), "");
    return data.matches("\\d{1,9}") ? Integer.parseInt(data) : 0;
  }
}
