package org.fdistudio.ui.diagram.editing;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.fdistudio.diagram.Rect;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;

/**
 * A field over the picture, at the place of an edit. Enter takes the answer, and Escape gives up.
 */
final class Prompt {
  private static final int WIDTH = 290;
  private static final int ROWS = 4;
  private static final int AIR = 5;

  private final SceneCanvas canvas;
  private final Rect place;
  private final Question question;
  private final Composite box;
  private final Text field;
  private final Label hint;
  private final Table list;
  private List<Question.Answer> answers = List.of();

  Prompt(SceneCanvas canvas, Rect place, Question question, Consumer<Question.Change> answered) {
    this.canvas = canvas;
    this.place = place;
    this.question = question;
    box = new Composite(canvas, SWT.BORDER);
    GridLayoutFactory.fillDefaults().margins(AIR, AIR).spacing(0, 3).applyTo(box);
    field = new Text(box, SWT.SINGLE | SWT.BORDER);
    hint = Palette.emphasised(new Label(box, SWT.WRAP));
    list = new Table(box, SWT.SINGLE | SWT.FULL_SELECTION);
    for (Control control : box.getChildren()) {
      GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
      control.addListener(
          SWT.Traverse,
          event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
              event.doit = false;
              close();
            }
          });
      control.addListener(
          SWT.DefaultSelection,
          event ->
              answers.stream()
                  .skip(Math.max(0, list.getSelectionIndex()))
                  .findFirst()
                  .ifPresent(answer -> answered.accept(answer.change())));
    }
    field.setText(question.text());
    field
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = hint.getText()));
    field.addListener(SWT.Modify, event -> typed());
    field.addListener(SWT.KeyDown, this::choose);
    typed();
    field.setFocus();
    field.selectAll();
  }

  boolean isOpen() {
    return !box.isDisposed();
  }

  void close() {
    if (isOpen()) {
      boolean focused = field.isFocusControl() || list.isFocusControl();
      box.dispose();
      if (focused) {
        canvas.forceFocus();
      }
    }
  }

  /** Says why the answer was not taken, and leaves it to be mended. */
  void refuse(String reason) {
    say(reason);
    hint.setForeground(Palette.of(canvas.getParent()).faulty());
  }

  private void typed() {
    answers = question.answers().apply(field.getText());
    list.removeAll();
    answers.stream()
        .map(Question.Answer::label)
        .filter(label -> !label.isEmpty())
        .forEach(label -> new TableItem(list, SWT.NONE).setText(label));
    list.setSelection(0);
    ((GridData) list.getLayoutData()).heightHint =
        Math.min(ROWS, list.getItemCount()) * list.getItemHeight();
    Banner.setShown(list, list.getItemCount() > 0);
    hint.setForeground(Palette.of(canvas.getParent()).ink());
    say(question.hint());
  }

  private void choose(Event event) {
    if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
      event.doit = false;
      int wanted = list.getSelectionIndex() + (event.keyCode == SWT.ARROW_UP ? -1 : 1);
      list.setSelection(Math.max(0, Math.min(list.getItemCount() - 1, wanted)));
    }
  }

  private void say(String text) {
    hint.setText(LegacyActionTools.escapeMnemonics(text));
    Rectangle area = canvas.getClientArea();
    int width =
        Math.min(
            area.width, Math.max(WIDTH, field.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 6 * AIR));
    int height = box.computeSize(width - 2 * box.getBorderWidth(), SWT.DEFAULT, true).y;
    int x = (int) ((place.x() - canvas.window().x()) * canvas.zoom()) - 2 * AIR;
    int y = (int) ((place.y() - canvas.window().y()) * canvas.zoom()) - 2 * AIR;
    box.setBounds(
        Math.max(0, Math.min(x, area.width - width)),
        Math.max(0, Math.min(y, area.height - height)),
        width,
        height);
    box.layout();
  }
}
