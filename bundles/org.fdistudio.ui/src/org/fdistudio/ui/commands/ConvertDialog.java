package org.fdistudio.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.codegen.convert.Converter;
import org.fdistudio.tasks.output.OutputFiles;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phrases;

/** Asks where the plant goes that some automata files make, writes it, and opens it. */
final class ConvertDialog extends TaskDialog {
  private static final String ENDING = ".plant";

  private final List<Path> automata;
  private FileField file;

  ConvertDialog(IWorkbenchPage page, List<Path> automata) {
    super(page, "Convert to a Plant", "Convert");
    this.automata = automata;
  }

  @Override
  protected void createFields(Composite parent) {
    List<Path> names = automata.stream().map(Path::getFileName).toList();
    addText(parent, "Writes " + Phrases.list(names) + ", as last saved, in the plant language.");
    file =
        new FileField(parent, "&File:", automata.get(0).getParent(), SWT.SAVE)
            .set(FileField.stem(names.get(0).toString()) + ENDING);
  }

  @Override
  protected void perform() {
    Path target = file.path();
    OutputFiles.requireEnding(target, List.of(ENDING));
    start(
        "Writing " + target.getFileName(),
        options -> {
          Study study = Study.load(automata, List.of(), List.of(), Map.of());
          output(study.problem(), options)
              .write(target, out -> Converter.write(study.problem().plant(), out));
          Views.refresh(target);
          return study.warnings();
        },
        warnings -> {
          Views.open(target);
          if (warnings.isEmpty()) {
            close();
          } else {
            conclude(Grade.WARNS, warnings, "Wrote " + target.getFileName() + ".", "", () -> {});
          }
        });
  }
}
