package org.fdistudio.ui.pair;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.lang.edit.RemedyEdit;
import org.fdistudio.lang.ide.Imports;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.editor.Editors;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;

/**
 * Previews a remedy as an edit, and makes it in the editor, where it can be undone. A plant that
 * was checked by itself gets a new specification instead.
 */
final class RemedyDialog extends TaskDialog {
  private static final int CONTEXT_LINES = 3;

  private final IWorkbenchPage page;
  private final Snapshot model;
  private final Proposal proposal;
  private final Runnable applied;
  private final Optional<RemedyEdit> edit;

  RemedyDialog(IWorkbenchPage page, Snapshot model, Proposal proposal, Runnable applied) {
    super(page, proposal.label(), "Apply");
    this.page = page;
    this.model = model;
    this.proposal = proposal;
    this.applied = applied;
    this.edit = proposal.edit().get();
  }

  @Override
  protected void createFields(Composite parent) {
    Path file = edit.map(RemedyEdit::file).orElseGet(this::newFile);
    boolean imported = edit.isPresent() && !file.equals(model.file());
    addText(
        parent,
        (edit.isPresent() ? "This changes " : "This creates ")
            + (Imports.name(model.file(), file) + " for " + proposal.subject() + ". ")
            + (imported ? "That file is imported, so every variant of it changes too. " : "")
            + proposal.effect());
    var preview = new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    preview.setMargins(6, 6, 6, 6);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(700, 190).applyTo(preview);
    String before = edit.map(RemedyEdit::before).orElse("");
    String after = edit.map(RemedyEdit::after).orElseGet(proposal.newSpecification());
    List<String> lines = difference(before.lines().toList(), after.lines().toList());
    preview.setText(String.join("\n", lines));
    Palette palette = Palette.of(page.getWorkbenchWindow().getShell());
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).startsWith(" ")) {
        Color colour = lines.get(i).startsWith("+") ? palette.rival() : palette.faulty();
        preview.setLineBackground(i, 1, palette.tint(colour, 20));
      }
    }
  }

  @Override
  protected void perform() {
    if (model.versions().stale()) {
      say(Icon.WARNING, "The model has changed since it was checked.", "", () -> {});
    } else if (edit.isPresent()) {
      if (Editors.edit(edit.get().file(), edit.get().edits())) {
        close();
        applied.run();
      }
    } else {
      Path file = newFile();
      String text = proposal.newSpecification().get();
      start(
          "Writing " + file.getFileName(),
          options -> {
            output(model.problem(), options).write(file, out -> out.write(text));
            Views.refresh(file);
            return file;
          },
          written -> {
            close();
            Views.open(written);
            Views.execute(page, "org.fdistudio.ui.check");
          });
    }
  }

  private Path newFile() {
    String stem = FileField.stem(model.file().getFileName().toString());
    Path file = model.file().resolveSibling(stem + ".aslk");
    for (int n = 2; Files.exists(file); n++) {
      file = file.resolveSibling(stem + "-" + n + ".aslk");
    }
    return file;
  }

  /** Returns the one stretch of lines that differs, and a few on either side. */
  private static List<String> difference(List<String> before, List<String> after) {
    int shorter = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shorter && before.get(head).equals(after.get(head))) {
      head++;
    }
    int oldEnd = before.size();
    int newEnd = after.size();
    while (Math.min(oldEnd, newEnd) > head
        && before.get(oldEnd - 1).equals(after.get(newEnd - 1))) {
      oldEnd--;
      newEnd--;
    }
    List<String> lines = new ArrayList<>();
    before.subList(Math.max(0, head - CONTEXT_LINES), head).forEach(line -> lines.add("  " + line));
    before.subList(head, oldEnd).forEach(line -> lines.add("- " + line));
    after.subList(head, newEnd).forEach(line -> lines.add("+ " + line));
    after.stream().skip(newEnd).limit(CONTEXT_LINES).forEach(line -> lines.add("  " + line));
    return lines;
  }
}
