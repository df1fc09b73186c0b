package org.fdistudio.ui.diagram.editing;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.fdistudio.lang.ide.Workspace;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.common.Work;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.editor.TextEdits;

/** Takes one edit at a time from its question to the text. */
final class EditRunner {
  private static final String NAME = "Editing the plant";

  private final SceneCanvas canvas;
  private final EditingHost host;
  private final Work work;
  private Optional<Prompt> prompt = Optional.empty();

  EditRunner(SceneCanvas canvas, EditingHost host) {
    this.canvas = canvas;
    this.host = host;
    this.work = new Work(canvas);
    canvas.addListener(SWT.MouseDown, event -> closePrompt());
    // A question holds places in the text, which any change can move.
    Models.Listener changes =
        (file, change) -> {
          if (change == Models.Change.EDITED) {
            abandon();
          }
        };
    Models.addListener(changes);
    canvas.addListener(SWT.Dispose, event -> Models.removeListener(changes));
  }

  boolean isAsking() {
    return prompt.filter(Prompt::isOpen).isPresent();
  }

  void ask(Target at, Function<Workspace, Question> question) {
    closePrompt();
    Workspace workspace = Models.workspace();
    work.start(
        NAME,
        options -> question.apply(workspace),
        found ->
            prompt =
                Optional.of(
                    new Prompt(canvas, at.place(), found, change -> run(workspace, change))),
        this::refused);
  }

  void run(Question.Change change) {
    closePrompt();
    run(Models.workspace(), change);
  }

  private void run(Workspace workspace, Question.Change change) {
    work.start(
        NAME,
        options -> change.apply(workspace),
        edits -> {
          closePrompt();
          host.perform(
              () -> {
                if (!TextEdits.apply(edits, workspace::text)) {
                  host.warn("Not edited: a file cannot be written, or has changed meanwhile.");
                }
              });
        },
        this::refused);
  }

  void abandon() {
    work.discard();
    closePrompt();
  }

  private void closePrompt() {
    prompt.ifPresent(Prompt::close);
    prompt = Optional.empty();
  }

  private void refused(Trouble trouble) {
    if (isAsking()) {
      prompt.orElseThrow().refuse(trouble.reason());
    } else {
      host.warn("Not edited. " + trouble.reason());
    }
  }
}
