package org.fdistudio.ui.parts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.ResultsOrigin;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.common.Work;

/**
 * A view of results that come from background work. It shows the progress, with a button to cancel,
 * and says when the files have changed since.
 */
public abstract class ResultView extends ViewPart {
  private final Models.Listener listener = this::fileChanged;
  private ResultsOrigin origin;
  private Banner status;
  private Work work;
  private Snapshot model;

  @Override
  public final void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    origin = new ResultsOrigin(parent, page());
    status = new Banner(parent);
    work = new Work(parent, this::progressed);
    createContent(parent);
    Models.addListener(listener);
  }

  @Override
  public void dispose() {
    Models.removeListener(listener);
    Lights.clear(this);
    super.dispose();
  }

  /** Adds what goes below the status line, to a grid of one column. */
  protected abstract void createContent(Composite parent);

  /** Gets the results afresh. */
  protected abstract void again();

  /** Shows how the work is getting on. */
  protected void progressed(String text) {
    status.show(Icon.RUNNING, text, "Cancel", work::cancel);
  }

  /** Hears of a change to any file, once {@link #stale} reflects it. */
  protected void fileChanged(Path file, Models.Change change) {}

  /** Says what the results are drawn from. */
  protected final void basedOn(Optional<Snapshot> source) {
    model = source.orElse(null);
    source.ifPresentOrElse(
        from -> origin.set(from.file(), from.versions(), "Run Again", this::again), origin::clear);
  }

  /** Returns what the results are drawn from. */
  protected final Optional<Snapshot> model() {
    return Optional.ofNullable(model);
  }

  /** Tells whether the results are out of date. */
  protected final boolean stale() {
    return origin.stale();
  }

  /**
   * Tells whether the view may mark its runs: it is in sight, up to date, and on the user's model.
   */
  protected final boolean mayLight() {
    return model != null
        && !stale()
        && page().isPartVisible(this)
        && (Models.edited(page()).filter(model.versions()::covers).isPresent()
            || CurrentModel.of(page()).filter(model.versions()::covers).isPresent());
  }

  /** Returns the status line. */
  protected final Banner status() {
    return status;
  }

  /** Returns the view's background work. */
  protected final Work work() {
    return work;
  }

  /** Returns the view's page. */
  protected final IWorkbenchPage page() {
    return getSite().getPage();
  }

  /** Adds actions to the view's toolbar. */
  protected final void addTools(IAction... actions) {
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(new Separator());
    Arrays.stream(actions).forEach(tools::add);
  }

  /** Enables an action, or disables it with a tooltip that says why. */
  protected static void enable(IAction action, boolean enabled, String whyNot) {
    action.setEnabled(enabled);
    action.setToolTipText(enabled ? action.getText() : action.getText() + " (" + whyNot + ")");
  }

  /** Focuses a control or, while it is hidden, what holds it: with no focus, no key works. */
  protected static void focus(Control control) {
    Control shown = control;
    while (!shown.isVisible() && shown.getParent() != null) {
      shown = shown.getParent();
    }
    if (!shown.setFocus()) {
      shown.forceFocus();
    }
  }
}
