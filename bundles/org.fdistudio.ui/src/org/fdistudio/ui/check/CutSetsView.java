package org.fdistudio.ui.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.faulttree.FaultTreeDiagram;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.tasks.analysis.CutSetsTask;
import org.fdistudio.tasks.analysis.FaultTreeFile;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.common.Work;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.editor.Highlights;
import org.fdistudio.ui.parts.Room;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.Phase;
import org.fdistudio.words.ShownRun;

/** Lists the minimal sets of faults that lead to each feared event, or draws them as trees. */
public final class CutSetsView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.cutSets";

  private static final long RESIZING_PAUSE_MILLIS = 100;

  private final Action asTrees = Icon.TREE.toggle("Show as Fault Trees", on -> turnPage());
  private final Action export = Icon.SAVE.action("Export Fault Trees", this::export);
  private CutSetChoices choices;
  private SceneCanvas canvas;
  private Work drawing;
  private boolean needsRoom;

  /** Creates the view. */
  public CutSetsView() {
    super(Phase.CUT_SETS, "FDI > Cut Sets shows which faults lead to each feared event.");
  }

  @Override
  protected void createContent(Composite parent) {
    choices = new CutSetChoices(parent, this::again);
    canvas = new SceneCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 60).applyTo(canvas);
    // The trees are laid out for the width, so a map would only cover their last boxes.
    canvas.showMap(false);
    canvas.onOpen(link -> Highlights.reveal(link.source(), true));
    canvas.addListener(SWT.Resize, event -> draw(RESIZING_PAUSE_MILLIS));
    drawing = new Work(canvas);
    super.createContent(parent);
    replaceTable(canvas, false);
    addTools(asTrees, export);
  }

  @Override
  Inquiry prepare(Snapshot model) {
    CutSets.Request request = choices.request();
    String hours = choices.hours();
    return options -> {
      Result<FaultTrees> result =
          CutSetsTask.run(model.study(), request, FaultTrees.hours(hours), options);
      FaultTrees trees = result.found();
      Links links = links(model);
      List<String> remarks = trees.found().trees().isEmpty() ? List.of() : trees.caveats();
      return Findings.of(result, links, List.of(sheet(trees, links)), remarks);
    };
  }

  private static Sheet sheet(FaultTrees trees, Links links) {
    List<Row> rows = new ArrayList<>();
    for (CutSets.Tree tree : trees.found().trees()) {
      for (CutSets.CutSet set : tree.sets()) {
        List<String> words =
            trees.row(trees.faults(set), trees.probability(set), FaultTrees.remark(set));
        rows.add(row(tree, words, trees.run(tree, set), links));
      }
      if (tree.sets().isEmpty() || trees.risk().isPresent()) {
        List<String> words = trees.row(FaultTrees.whole(tree), trees.probability(tree), "");
        rows.add(row(tree, words, Optional.empty(), links));
      }
    }
    return new Sheet(
        "", Stream.concat(Stream.of("Feared event"), trees.headings().stream()).toList(), rows);
  }

  private static Row row(
      CutSets.Tree tree, List<String> words, Optional<ShownRun> run, Links links) {
    List<Cell> cells = new ArrayList<>(List.of(Cell.of(tree.feared().name())));
    words.forEach(text -> cells.add(Cell.of(text)));
    run.ifPresent(shown -> cells.set(1, links.run(cells.get(1), shown)));
    return new Row(tree.feared().source(), "", cells);
  }

  @Override
  void findingsChanged() {
    enable(export, found(FaultTrees.class).isPresent(), "there are no cut sets yet");
    canvas.say("");
    draw(0);
  }

  private void turnPage() {
    replaceTable(canvas, asTrees.isChecked());
    needsRoom = asTrees.isChecked();
    draw(0);
  }

  /** Lays the trees out, if they are what is shown. */
  private void draw(long delay) {
    drawing.discard();
    Page page = canvas.page();
    found(FaultTrees.class)
        .filter(trees -> asTrees.isChecked() && !trees.found().trees().isEmpty())
        .ifPresent(
            trees ->
                drawing.startAfter(
                    delay,
                    "Drawing the fault trees",
                    options ->
                        FaultTreeDiagram.of(
                            trees, trees.found().trees(), page.watchedBy(options.cancelled())),
                    this::showTrees,
                    trouble ->
                        canvas.say(
                            "Not drawn: " + trouble.reason() + ". The table has every set.")));
  }

  private void showTrees(Scene trees) {
    canvas.show(trees);
    if (needsRoom) {
      needsRoom = false;
      new Room(getSite()).gain((int) (trees.height() * canvas.zoom()) - canvas.getSize().y);
    }
  }

  private void export() {
    FaultTrees trees = found(FaultTrees.class).orElseThrow();
    var export =
        new ExportDialog.Export(
            "Writes the fault trees: .xml for Open-PSA, .csv for a table, .svg for a picture.",
            "trees",
            FaultTreeFile.endings(),
            (file, files) -> FaultTreeFile.write(trees, file, files));
    new ExportDialog(page(), model().orElseThrow(), "Export Fault Trees", export).open();
  }
}
