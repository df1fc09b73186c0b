package org.fdistudio.ui.common;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.formats.FileKind;

/** A banner that says when a view's results are out of date, or are of another model. */
public final class ResultsOrigin {
  private record Basis(Path file, FileVersions versions, String againLabel, Runnable again) {}

  private final IWorkbenchPage page;
  private final Banner banner;
  private Optional<Basis> origin = Optional.empty();
  private boolean stale;

  /** Adds it, hidden, to a parent with a grid layout. */
  public ResultsOrigin(Composite parent, IWorkbenchPage page) {
    this.page = page;
    banner = new Banner(parent);
    Models.Listener listener =
        (file, change) -> {
          if (origin.filter(from -> from.versions().covers(file)).isPresent()) {
            refresh();
          }
        };
    Models.addListener(listener);
    parent.addListener(SWT.Dispose, event -> Models.removeListener(listener));
    PartEvents.watch(page, parent, this::refresh);
  }

  /** Says what the results are drawn from, and which button gets them afresh. */
  public void set(Path file, FileVersions versions, String againLabel, Runnable again) {
    origin = Optional.of(new Basis(file, versions, againLabel, again));
    refresh();
  }

  /** Says that there are no results. */
  public void clear() {
    origin = Optional.empty();
    refresh();
  }

  /** Tells whether the results are out of date. */
  public boolean stale() {
    return stale;
  }

  private void refresh() {
    stale = origin.filter(from -> from.versions().stale()).isPresent();
    origin.ifPresentOrElse(this::describe, banner::hide);
  }

  private void describe(Basis from) {
    String owner =
        isInFront(from) ? "" : "These results are of " + Models.fullName(from.file()) + ".";
    if (stale) {
      String message = (owner + " " + from.versions().staleMessage()).strip();
      banner.show(Icon.WARNING, message, from.againLabel(), from.again());
    } else {
      banner.show(Icon.NOTE, owner);
    }
  }

  /** A log or a generated file counts as part of the model that it lies beside. */
  private boolean isInFront(Basis from) {
    return Models.edited(page)
        .filter(
            file ->
                from.versions().covers(file)
                    || (file.startsWith(from.file().getParent())
                        && (!FileKind.isInput(file) || Models.isOpenDiagnoser(file))))
        .isPresent();
  }
}
