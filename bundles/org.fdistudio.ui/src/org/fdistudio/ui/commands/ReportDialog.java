package org.fdistudio.ui.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.engine.Options;
import org.fdistudio.report.Section;
import org.fdistudio.tasks.analysis.ReviewRequest;
import org.fdistudio.tasks.analysis.ReviewTask;
import org.fdistudio.tasks.study.Result;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.words.FaultTrees;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Asks where the review report goes, and writes it. */
final class ReportDialog extends TaskDialog {
  private final Path model;
  private final Map<Section, Button> sections = new EnumMap<>(Section.class);
  private FileField file;
  private FileField diagnoser;
  private Spinner order;
  private Text hours;

  ReportDialog(IWorkbenchPage page, Path model) {
    super(page, "Export Review Report", "Export");
    this.model = model;
  }

  @Override
  protected void createFields(Composite parent) {
    addText(
        parent,
        "Writes one self-contained page on " + model.getFileName() + ", for a design review.");
    file =
        new FileField(parent, "&File:", model.getParent(), SWT.SAVE)
            .set(FileField.stem(model.getFileName().toString()) + "-report.html");
    diagnoser = new FileField(parent, "&Diagnoser to verify:", model.getParent(), SWT.OPEN);
    new Label(parent, SWT.NONE).setText("Most faults in a &cut set:");
    order = new Spinner(parent, SWT.BORDER);
    order.setSelection(ReviewRequest.USUAL_ORDER);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(order);
    new Label(parent, SWT.NONE).setText("Mission in &hours:");
    hours = new Text(parent, SWT.BORDER);
    hours.setMessage("for probabilities");
    GridDataFactory.swtDefaults().span(2, 1).hint(140, SWT.DEFAULT).applyTo(hours);
    addSections(parent);
  }

  private void addSections(Composite parent) {
    var group = new Group(parent, SWT.NONE);
    group.setText("Sections");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(group);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(group);
    for (Section section : Section.values()) {
      var box = new Button(group, SWT.CHECK);
      box.setText(section.title());
      box.setSelection(true);
      sections.put(section, box);
    }
  }

  private ReviewRequest request() {
    return new ReviewRequest(
        sections.keySet().stream()
            .filter(s -> !sections.get(s).getSelection())
            .collect(Collectors.toSet()),
        diagnoser.text().isEmpty() ? Optional.empty() : Optional.of(diagnoser.path()),
        order.getSelection(),
        FaultTrees.hours(hours.getText()),
        Optional.empty());
  }

  @Override
  protected void perform() {
    Path target = file.path();
    ReviewRequest request = request();
    start(
        "Writing the report",
        options -> write(target, request, options),
        result ->
            conclude(
                result.grade(),
                result.warnings(),
                "Wrote " + target.getFileName() + ": " + result.headline() + ".",
                "Open It",
                () -> browse(target)));
  }

  private Result<?> write(Path target, ReviewRequest request, Options options) throws IOException {
    Study study = Snapshot.load(model, List.of()).withPlant().study();
    Version version = FrameworkUtil.getBundle(getClass()).getVersion();
    String release = version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    Result<?> result =
        ReviewTask.run(study, target, request, release, output(study.problem(), options), options);
    Views.refresh(target);
    return result;
  }

  private void browse(Path page) {
    if (Program.launch(page.toUri().toString())) {
      close();
    } else {
      say(Icon.WARNING, "No browser was found. The report is " + page, "", () -> {});
    }
  }
}
