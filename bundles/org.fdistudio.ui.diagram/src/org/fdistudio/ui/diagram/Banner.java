package org.fdistudio.ui.diagram;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** A line above a diagram, in a grid, that takes no room while it has nothing to say. */
final class Banner {
  private final Composite bar;
  private final Label sign;
  private final Label words;
  private final Button button;
  private Runnable action = () -> {};

  Banner(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 3).applyTo(bar);
    sign = new Label(bar, SWT.NONE);
    sign.setImage(
        PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    GridDataFactory.swtDefaults().applyTo(sign);
    words = new Label(bar, SWT.WRAP);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(words);
    button = new Button(bar, SWT.PUSH);
    GridDataFactory.swtDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
    say("");
  }

  /** Shows a remark, or with none hides the banner. */
  void say(String text) {
    set(text, false, "");
  }

  void warn(String text, String buttonLabel, Runnable buttonAction) {
    action = buttonAction;
    set(text, true, buttonLabel);
  }

  private void set(String text, boolean warning, String buttonLabel) {
    // SWT reads a single ampersand as the mark of a mnemonic.
    words.setText(text.replace("&", "&&"));
    button.setText(buttonLabel);
    include(sign, warning);
    include(button, !buttonLabel.isEmpty());
    include(bar, !text.isEmpty());
    bar.getParent().layout(true, true);
  }

  private static void include(Control control, boolean included) {
    ((GridData) control.getLayoutData()).exclude = !included;
    control.setVisible(included);
  }
}
