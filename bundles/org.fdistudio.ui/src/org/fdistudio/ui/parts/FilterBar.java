package org.fdistudio.ui.parts;

import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.words.Phrases;

/** The field above a table that narrows its rows. It is out of sight until it is used. */
final class FilterBar {
  private final Composite bar;
  private final Text words;
  private final Label count;

  /** Takes who is told of the words, and what gives the focus back to the table. */
  FilterBar(Composite parent, Consumer<String> changed, Runnable leave) {
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 2).spacing(8, 0).applyTo(bar);
    words = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    words.setMessage("Filter");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
    count = new Label(bar, SWT.NONE);
    words.addListener(SWT.Modify, event -> changed.accept(words.getText()));
    words.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            close();
          }
          if (event.keyCode == SWT.ESC
              || event.keyCode == SWT.ARROW_DOWN
              || event.keyCode == SWT.CR) {
            event.doit = false;
            leave.run();
          }
        });
    close();
  }

  /** Comes into sight, with some more text. */
  void open(String typed) {
    Banner.setShown(bar, true);
    words.setFocus();
    words.append(typed);
    words.setSelection(words.getCharCount());
  }

  void close() {
    if (words.getCharCount() > 0) {
      words.setText("");
    }
    Banner.setShown(bar, false);
  }

  void count(int shown, int all) {
    String text = String.format(Locale.ROOT, "%,d of %s", shown, Phrases.count(all, "row"));
    if (!text.equals(count.getText())) {
      count.setText(text);
      count.requestLayout();
    }
  }
}
