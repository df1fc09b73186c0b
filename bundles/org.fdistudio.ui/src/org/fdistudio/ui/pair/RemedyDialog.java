package org.fdistudio.ui.pair;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.ExprPrinter;
import org.fdistudio.model.Name;
import org.fdistudio.model.Plant;
import org.fdistudio.model.result.Remedy;
import org.fdistudio.ui.parts.FileField;
import org.fdistudio.ui.parts.Icon;
import org.fdistudio.ui.parts.Palette;
import org.fdistudio.ui.parts.Snapshot;
import org.fdistudio.ui.parts.TaskDialog;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.words.RemedyEdit;
import org.fdistudio.words.RemedyWords;

/**
 * Previews a remedy as an edit, and makes it in the editor, where it can be undone. A plant that
 * was checked by itself gets a new specification instead.
 */
final class RemedyDialog extends TaskDialog {
  private static final int CONTEXT_LINES = 3;

  private final IWorkbenchPage page;
  private final Snapshot model;
  private final Alarm alarm;
  private final Remedy remedy;
  private final Runnable applied;
  private final Optional<RemedyEdit> edit;

  RemedyDialog(IWorkbenchPage page, Snapshot model, Alarm alarm, Remedy remedy, Runnable applied) {
    super(page, RemedyWords.label(model.problem().plant(), alarm, remedy), "Apply");
    this.page = page;
    this.model = model;
    this.alarm = alarm;
    this.remedy = remedy;
    this.applied = applied;
    this.edit =
        isSpecified()
            ? RemedyEdit.of(model.problem(), alarm, remedy, model::text).or(this::separateAlarm)
            : Optional.empty();
  }

  /** Tells a remedy that adds a line from one that changes the alarm. */
  static boolean addsLine(Remedy remedy) {
    return remedy instanceof Remedy.Assume || remedy instanceof Remedy.Observe;
  }

  @Override
  protected void createFields(Composite parent) {
    Path file = edit.map(change -> Path.of(change.file())).orElseGet(this::newFile);
    addText(
        parent,
        (edit.isPresent() ? "This changes " : "This creates ")
            + (file.getFileName() + " for " + alarm.name() + ". ")
            + (alarm.index().isPresent() && remedy instanceof Remedy.ChangePattern
                ? "Its family shares one pattern, which stays; it gets a second alarm. "
                : "")
            + RemedyWords.effect(alarm, remedy));
    var preview = new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    preview.setMargins(6, 6, 6, 6);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(700, 190).applyTo(preview);
    String before = edit.map(change -> model.text(change.file())).orElse("");
    String after = edit.map(change -> change.applyTo(before)).orElseGet(this::newSpecification);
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
    if (model.stale()) {
      say(Icon.WARNING, "The model has changed since it was checked.", "", () -> {});
    } else if (edit.isPresent()) {
      change(edit.get());
    } else {
      Path file = newFile();
      String text = newSpecification();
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

  private void change(RemedyEdit change) {
    Path file = Path.of(change.file());
    Views.open(file);
    Optional<ITextEditor> found =
        Views.editor(page, file).map(editor -> Adapters.adapt(editor, ITextEditor.class));
    if (found.isEmpty()) {
      return;
    }
    ITextEditor editor = found.get();
    IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    try {
      document.replace(change.offset(), change.length(), change.replacement());
      editor.selectAndReveal(change.offset(), change.replacement().length());
      close();
      applied.run();
    } catch (BadLocationException e) {
      say(Icon.FAILS, "The edit does not fit the text of " + file.getFileName(), "", () -> {});
    }
  }

  /** The members of a family share one pattern, so another pattern takes an alarm of its own. */
  private Optional<RemedyEdit> separateAlarm() {
    Set<String> taken =
        model.problem().alarms().stream().map(Alarm::declaredName).collect(Collectors.toSet());
    String name = alarm.declaredName() + "_" + alarm.index().orElse(0);
    while (taken.contains(name)) {
      name += "_";
    }
    String file = model.problem().source().file();
    String line = "alarm " + Name.quote(name) + " = " + remedyText();
    return Optional.of(new RemedyEdit(file, model.text(file).length(), 0, "\n" + line + "\n"));
  }

  private boolean isSpecified() {
    return model.file().toString().endsWith(".aslk");
  }

  private Path newFile() {
    String stem = FileField.stem(model.file().getFileName().toString());
    Path file = model.file().resolveSibling(stem + ".aslk");
    for (int n = 2; Files.exists(file); n++) {
      file = file.resolveSibling(stem + "-" + n + ".aslk");
    }
    return file;
  }

  private String newSpecification() {
    Plant plant = model.problem().plant();
    boolean adds = addsLine(remedy);
    var text = new StringBuilder("import \"" + model.file().getFileName() + "\"\n\n");

    text.append(adds ? remedyText() + "\n\n" : "");
    Set<String> events =
        plant.events().stream().map(event -> event.name().toString()).collect(Collectors.toSet());
    for (Alarm each : model.problem().alarms()) {
      // An alarm named like its fault would hide that event from its own condition.
      String name = each.name().replace('.', '_');
      text.append("alarm " + Name.quote(events.contains(name) ? name + "_alarm" : name) + " = ");
      text.append(
          each.equals(alarm) && !adds ? remedyText() : new ExprPrinter(plant).pattern(each));
      text.append('\n');
    }
    return text.toString();
  }

  private String remedyText() {
    return RemedyWords.text(model.problem().plant(), alarm, remedy);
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
