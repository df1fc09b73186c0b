package org.fdistudio.ui.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.fdistudio.diagram.faulttree.FaultTreeDiagram;
import org.fdistudio.model.Source;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.tasks.analysis.CutSetsTask;
import org.fdistudio.tasks.analysis.FaultTreeFile;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.editor.Highlights;
import org.fdistudio.ui.parts.Sheet;
import org.fdistudio.ui.parts.Sheet.Cell;
import org.fdistudio.ui.parts.Sheet.Row;
import org.fdistudio.words.FaultTrees;

/** Lists the minimal sets of faults that lead to each feared event, or draws them as trees. */
public final class CutSetsView extends AnalysisView {
  public static final String ID = "org.fdistudio.ui.cutSets";

  private final Action export = Icon.SAVE.action("Export Fault Trees", this::export);
  private CutSetChoices choices;
  private SceneCanvas canvas;

  /** Creates the view. */
  public CutSetsView() {
    super("Finding cut sets", "FDI > Cut Sets shows which faults lead to each feared event.");
  }

  @Override
  protected void createContent(Composite parent) {
    choices = new CutSetChoices(parent, this::again);
    canvas = new SceneCanvas(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 60).applyTo(canvas);
    canvas.onOpen(link -> Highlights.reveal(link.source(), true));
    canvas.addListener(SWT.Resize, event -> draw());
    super.createContent(parent);
    replaceTable(canvas, false);
    addTools(
        Icon.TREE.toggle("Show as Fault Trees", asTrees -> replaceTable(canvas, asTrees)), export);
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
      Source source = tree.feared().source();
      Cell feared = Cell.of(tree.feared().name());
      for (CutSets.CutSet set : tree.sets()) {
        Cell faults = Cell.of(trees.faults(set));
        rows.add(
            Row.of(
                source,
                feared,
                trees.run(tree, set).map(run -> links.run(faults, run)).orElse(faults),
                Cell.of(trees.probability(set)),
                Cell.of(FaultTrees.remark(set))));
      }
      if (tree.sets().isEmpty() || trees.risk().isPresent()) {
        Cell all = Cell.of(FaultTrees.whole(tree));
        rows.add(Row.of(source, feared, all, Cell.of(trees.probability(tree)), Cell.of("")));
      }
    }
    return new Sheet("", List.of("Feared event", "Cut set", "Probability", "Remark"), rows);
  }

  @Override
  void shown(Optional<Findings> findings) {
    enable(export, findings.isPresent(), "there are no cut sets yet");
    draw();
  }

  private void draw() {
    found(FaultTrees.class)
        .filter(trees -> !trees.found().trees().isEmpty())
        .map(trees -> FaultTreeDiagram.of(trees, trees.found().trees(), canvas.page()))
        .ifPresentOrElse(canvas::show, () -> canvas.say(""));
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
