package org.fdistudio.ui;

import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.fdistudio.ui.check.CutSetsView;
import org.fdistudio.ui.check.DiagnosabilityView;
import org.fdistudio.ui.check.FmeaView;
import org.fdistudio.ui.check.IsolationView;
import org.fdistudio.ui.check.SensorsView;
import org.fdistudio.ui.check.SizeView;
import org.fdistudio.ui.check.ValidationView;
import org.fdistudio.ui.check.VerificationView;
import org.fdistudio.ui.pair.PairView;
import org.fdistudio.ui.simulator.SimulatorView;

/** Files on the left, the editor with its diagram beside it, and the results below. */
public final class Perspective implements IPerspectiveFactory {
  private static final int LARGE_SCREEN = 900;
  private static final String PLANT_DIAGRAM = "org.fdistudio.ui.diagram.plant";
  private static final String DIAGNOSER = "org.fdistudio.ui.diagram.diagnoser";
  private static final List<String> RESULTS =
      List.of(DiagnosabilityView.ID, PairView.ID, SimulatorView.ID, IPageLayout.ID_PROBLEM_VIEW);
  private static final List<String> ON_REQUEST =
      List.of(
          IsolationView.ID,
          ValidationView.ID,
          SensorsView.ID,
          CutSetsView.ID,
          FmeaView.ID,
          VerificationView.ID,
          SizeView.ID,
          IPageLayout.ID_PROGRESS_VIEW);

  @Override
  public void createInitialLayout(IPageLayout layout) {
    // The results need about the same room on any screen; what a larger one adds goes to the model.
    boolean large = Display.getCurrent().getPrimaryMonitor().getClientArea().height >= LARGE_SCREEN;
    String editors = layout.getEditorArea();
    IFolderLayout files =
        layout.createFolder("files", IPageLayout.LEFT, large ? 0.16f : 0.19f, editors);
    files.addView(IPageLayout.ID_PROJECT_EXPLORER);
    files.addView(IPageLayout.ID_OUTLINE);
    layout.addView(WelcomeView.ID, IPageLayout.BOTTOM, large ? 0.63f : 0.46f, "files");

    IFolderLayout results =
        layout.createFolder("results", IPageLayout.BOTTOM, large ? 0.63f : 0.52f, editors);
    RESULTS.forEach(results::addView);
    ON_REQUEST.forEach(results::addPlaceholder);

    IFolderLayout diagrams = layout.createFolder("diagrams", IPageLayout.RIGHT, 0.5f, editors);
    diagrams.addView(PLANT_DIAGRAM);
    // Beside the editor of a small screen there is room for one of its states.
    (large ? diagrams : results).addView(DIAGNOSER);

    RESULTS.forEach(layout::addShowViewShortcut);
    List.of(PLANT_DIAGRAM, DIAGNOSER, IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE)
        .forEach(layout::addShowViewShortcut);
  }
}
