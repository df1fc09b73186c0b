package org.fdistudio.ui.common;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A line of a view that says how things stand, with a button for what to do next. */
public final class Banner {
  private final Composite bar;
  private final Label icon;
  private final Label text;
  private final Button button;
  private Runnable action = () -> {};

  /** Adds a hidden banner to a parent with a grid layout. */
  public Banner(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).applyTo(bar);
    icon = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults().applyTo(icon);
    text = Palette.emphasised(new Label(bar, SWT.WRAP));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(text);
    button = Palette.emphasised(new Button(bar, SWT.PUSH));
    GridDataFactory.swtDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
    hide();
  }

  /** Shows a remark with no sign, or with none hides the banner. */
  public void say(String remark) {
    set(Optional.empty(), remark, "", () -> {});
  }

  /** Shows a message. */
  public void show(Icon sign, String message) {
    show(sign, message, "", () -> {});
  }

  /** Shows a message and a button. */
  public void show(Icon sign, String message, String label, Runnable onClick) {
    set(Optional.of(sign), message, label, onClick);
  }

  private void set(Optional<Icon> sign, String message, String label, Runnable onClick) {
    icon.setImage(sign.map(Icon::image).orElse(null));
    text.setText(LegacyActionTools.escapeMnemonics(message));
    button.setText(label);
    action = onClick;
    setShown(button, !label.isEmpty());
    setShown(icon, sign.isPresent());
    setShown(bar, !message.isEmpty());
    // A picture that is fitted next must know what room is left.
    bar.getParent().layout();
  }

  /** Takes the banner away. */
  public void hide() {
    setShown(bar, false);
  }

  /** Shows a control of a grid, or hides it and gives its room to the others. */
  public static void setShown(Control control, boolean shown) {
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.setVisible(shown);
    control.requestLayout();
  }
}
