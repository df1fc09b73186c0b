package org.fdistudio.ui.diagram.editing;

import java.util.Optional;
import org.fdistudio.diagram.Link;
import org.fdistudio.model.Problem;

/** What editing needs of the view that it happens in. */
public interface EditingHost {
  /**
   * A plant that is drawn as its text stands.
   *
   * @param library whether it is made up, to show the components of a file that has none
   */
  record Current(Problem problem, boolean library) {}

  /** Returns the plant, unless its text has an error or has changed since it was drawn. */
  Optional<Current> current();

  /** Selects what a link stands for, in the picture alone. */
  void select(Link link);

  /** Runs an edit, which may bring other editors to the front, and stays with the same plant. */
  void perform(Runnable edit);

  /** Says why an edit was not made. */
  void warn(String reason);
}
