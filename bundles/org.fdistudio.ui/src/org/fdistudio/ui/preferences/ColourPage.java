package org.fdistudio.ui.preferences;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.resource.StringConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.fdistudio.ui.common.Hue;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.common.Settings;

/** The colours of runs and of the text, for the light theme and the dark one. */
public final class ColourPage extends PreferencePage implements IWorkbenchPreferencePage {
  /** The platform paints a run's marks in the text, from preferences of its own. */
  private static final Map<Hue, String> MARKS =
      Map.of(Hue.FAULTY_RUN, "fdiFaultyColor", Hue.RIVAL_RUN, "fdiRivalColor");

  private record Swatch(Hue hue, boolean dark, ColorSelector selector) {}

  private final List<Swatch> swatches = new ArrayList<>();

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Settings.store());
  }

  @Override
  protected Control createContents(Composite parent) {
    var grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(16, 2).applyTo(grid);
    Stream.of("", "Light theme", "Dark theme")
        .forEach(title -> new Label(grid, SWT.NONE).setText(title));
    for (Hue hue : Hue.values()) {
      new Label(grid, SWT.NONE).setText(hue.title());
      for (boolean dark : new boolean[] {false, true}) {
        var selector = new ColorSelector(grid);
        selector.setColorValue(hue.colour(dark).getRGB());
        selector
            .getButton()
            .setToolTipText(hue.title() + (dark ? ", dark theme" : ", light theme"));
        swatches.add(new Swatch(hue, dark, selector));
      }
    }
    return grid;
  }

  @Override
  protected void performDefaults() {
    swatches.forEach(
        swatch -> swatch.selector().setColorValue(swatch.hue().standard(swatch.dark())));
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    for (Swatch swatch : swatches) {
      RGB chosen = swatch.selector().getColorValue();
      if (!chosen.equals(swatch.hue().colour(swatch.dark()).getRGB())) {
        swatch.hue().choose(swatch.dark(), chosen);
        if (MARKS.containsKey(swatch.hue()) && swatch.dark() == Palette.isDark(getShell())) {
          InstanceScope.INSTANCE
              .getNode("org.eclipse.ui.editors")
              .put(MARKS.get(swatch.hue()), StringConverter.asString(chosen));
        }
      }
    }
    for (Shell shell : getShell().getDisplay().getShells()) {
      shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
    }
    return true;
  }
}
