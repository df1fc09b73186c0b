package org.fdistudio.ui;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.fdistudio.ui.commands.Commands;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.Palette;
import org.fdistudio.ui.editor.Examples;
import org.fdistudio.ui.parts.Views;

/** Leads through the light bulb, one step at a time, and then to the other examples. */
public final class WelcomeView extends ViewPart {
  public static final String ID = "org.fdistudio.ui.welcome";

  /**
   * A link's target is a page of the manual, or a file of the examples and then perhaps a command
   * to run on it.
   */
  private record Lesson(String title, String text) {}

  private static final String MANUAL = "org.fdistudio.ui.help";

  private static final List<Lesson> LESSONS =
      List.of(
          new Lesson(
              "Five minutes, one bulb",
              "A bulb can burn out, but all you see is the switch and the light. Can you tell?\n\n"
                  + "<a href=\"light-bulb/model.plant\">model.plant</a> describes the lamp. Dashed"
                  + " arrows in its diagram are hidden steps; the bolt marks the fault."),
          new Lesson(
              "Ask for alarms",
              "<a href=\"light-bulb/spec.aslk\">spec.aslk</a> asks for three alarms."
                  + " <a href=\"light-bulb/spec.aslk check\">Check it</a>.\n\nBurnt is only"
                  + " detected in some runs. Click “Critical pair” in its row to see why."),
          new Lesson(
              "See why",
              "On the left the bulb burns, on the right it does not. Both runs show the same, for"
                  + " ever, if nobody presses the switch.\n\nStep with the arrow keys, and watch"
                  + " the diagram and the text."),
          new Lesson(
              "Apply a remedy",
              "Below the pair are changes that were checked to help. Click the one that assumes"
                  + " that the switch is pressed again and again, and apply it.\n\nBurnt is now"
                  + " always detected."),
          new Lesson(
              "Try it out",
              "<a href=\"light-bulb/spec.aslk simulate\">Simulate</a> the lamp. Fire bulb.burn:"
                  + " nothing is observed. Then fire switch.press: the light stays off, and the"
                  + " trace shows Burnt raised."),
          new Lesson(
              "Get the diagnoser",
              "<a href=\"light-bulb/spec.aslk synthesize\">Synthesize FDI</a> writes the smallest"
                  + " diagnoser: as a model, as Java, or as C that needs no heap.\n\nFor a large"
                  + " plant, choose the tracker there."),
          new Lesson(
              "Prove a recovery",
              "A spacecraft's <a href=\"attitude/recovery.aslk\">recovery.aslk</a> has rules that"
                  + " answer its alarms. <a href=\"attitude/recovery.aslk validate\">Validate</a>"
                  + " proves that they keep the attitude.\n\nThe"
                  + " <a href=\"attitude/recovery.aslk findCutSets\">cut sets</a> show what defeats"
                  + " them, and the <a href=\"attitude/recovery.aslk tabulateFailures\">FMEA</a>"
                  + " what each fault does."),
          new Lesson(
              "Your own plant",
              "Start with File > New. Build it from"
                  + " <a href=\"power-system/model.plant\">arrays and the library</a>, or"
                  + " <a href=\"coolant-loop/spec.aslk\">import SMV</a> or automata.\n\nTwo"
                  + " tutorials go further: <a href=\"docs/tutorial.md\">to C code</a>, and"
                  + " <a href=\"docs/tutorial-recovery.md\">to a proved recovery</a>."));

  private Label title;
  private Link text;
  private Button back;
  private Label place;
  private Button next;
  private ScrolledComposite scroller;
  private int current;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 6).applyTo(parent);
    title = new Label(parent, SWT.WRAP);
    title.setFont(JFaceResources.getBannerFont());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(title);
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(scroller);
    text = new Link(scroller, SWT.NONE);
    text.addListener(SWT.Selection, event -> follow(event.text));
    scroller.setContent(text);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> wrap());
    var pages = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(pages);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(pages);
    back = turner(pages, "Back", -1);
    place = new Label(pages, SWT.CENTER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(place);
    next = turner(pages, "Next", 1);
    show(0);
  }

  @Override
  public void setFocus() {
    (next.isEnabled() ? next : back).setFocus();
  }

  private Button turner(Composite parent, String label, int step) {
    Button button = Palette.emphasised(new Button(parent, SWT.PUSH));
    button.setText(label);
    button.addListener(SWT.Selection, event -> show(current + step));
    return button;
  }

  private void show(int index) {
    current = index;
    title.setText(LESSONS.get(index).title());
    text.setText(LESSONS.get(index).text());
    place.setText(index + 1 + " of " + LESSONS.size());
    Palette.setEnabled(back, index > 0);
    Palette.setEnabled(next, index + 1 < LESSONS.size());
    title.requestLayout();
    wrap();
  }

  private void wrap() {
    scroller.setMinHeight(
        text.computeSize(Math.max(1, scroller.getClientArea().width), SWT.DEFAULT).y);
  }

  private void follow(String target) {
    if (!target.endsWith(".md")) {
      openExample(target);
    } else if (Platform.getBundle(MANUAL) != null) {
      PlatformUI.getWorkbench().getHelpSystem().displayHelpResource(target);
    } else {
      MessageDialog.openInformation(
          getSite().getShell(),
          "Welcome",
          "The manual is not installed in this Eclipse. This page of it is " + target + ".");
    }
  }

  private void openExample(String target) {
    String[] parts = target.split(" ", -1);
    IFile file = Examples.project().getFile(parts[0]);
    try {
      if (!file.exists()) {
        Examples.addMissing();
      }
      if (parts.length > 1) {
        Commands.run(getSite().getPage(), parts[1], Models.path(file));
      } else {
        Models.path(file).ifPresent(Views::open);
      }
    } catch (CoreException e) {
      Views.report(e);
    }
  }
}
