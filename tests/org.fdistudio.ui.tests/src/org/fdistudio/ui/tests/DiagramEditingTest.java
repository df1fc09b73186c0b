package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Point;
import org.fdistudio.diagram.Scene;
import org.fdistudio.diagram.Subject;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.diagram.PlantView;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.pair.PairView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Builds and changes a plant with the diagram's tools alone. */
class DiagramEditingTest {
  private static final String EMPTY = "// A lamp.\ncomponent Bulb {}\n";
  private static final String LAMP =
      """
    // A lamp.
    component Bulb(powered: bool) {
      fault burn
      sensor lit = powered and Good
      initial state Good { on burn -> Burnt }
      state Burnt
    }

    component Switch {
      observable press
      initial state Off { on press -> On }
      state On { on press -> Off }
    }

    plant Lamp {
      observable wait
      on wait
      instance bulb = Bulb(switch.On)
      instance switch = Switch
    }
    """;
  private static final Point BACKGROUND = new Point(2, 2);

  @RegisterExtension final Sandbox sandbox = new Sandbox();
  private final Bot bot = new Bot();
  private final Results results = new Results(bot);
  private final Deque<String> history = new ArrayDeque<>();
  private PlantView view;
  private SceneCanvas canvas;
  private ITextEditor editor;

  @Test
  void buildsTheLightBulbChecksItStepsItsPairAndUndoesItAll() throws Exception {
    open(EMPTY, "Instance Bulb");
    edit(() -> use("State", "Instance Bulb"), "Good", "");
    edit(() -> use("State", "Instance Bulb"), "Burnt", "");
    edit(() -> drag("State Bulb .Good", "State Bulb .Burnt"), "burn", "burn: a new fault");
    edit(() -> menu("Instance Bulb", "Add Parameter"), "powered: bool", "");
    edit(() -> menu("Instance Bulb", "Add Sensor"), "lit = powered and Good", "");
    edit(() -> use("Instance", ""), "bulb", "bulb = Bulb(false)");
    edit(() -> use("Instance", ""), "switch", "switch = Switch: a new component");
    edit(() -> use("State", "Instance switch"), "On", "");
    edit(() -> use("State", "Instance switch"), "Dark", "");
    edit(() -> use("Initial State", "State switch.Dark"));
    edit(() -> press("State switch.On", SWT.DEL));
    edit(() -> press("State switch.Dark", SWT.F2), "Off", "");
    edit(() -> use("State", "Instance switch"), "On", "");
    edit(
        () -> drag("State switch.Off", "State switch.On"),
        "press",
        "press: a new observable event");
    edit(() -> drag("State switch.On", "State switch.Off"), "", "press");
    edit(
        () -> bot.ui(() -> Canvases.doubleClick(canvas, tip("Instance bulb"))),
        "Bulb(switch.On)",
        "");
    edit(() -> menu("", "Add Transition in Every State"), "wait", "wait: a new observable event");
    assertEquals(LAMP, text());

    bot.menu("FDI", "Check Diagnosability");
    results.open("bulb.burn", "Critical pair");
    results.line("lamp.plant: bulb.burn is confused with normal operation");
    SceneCanvas picture = bot.ui(() -> ((PairView) bot.page().findView(PairView.ID)).picture());
    bot.await(
        "the pair",
        () ->
            picture.isVisible()
                && Canvases.reads(picture, "occurrence")
                && Canvases.reads(picture, "repeats forever"));
    awaitLit("bulb.burn: fault");
    bot.ui(() -> Canvases.key(picture, SWT.ARROW_DOWN));
    awaitLit("wait: observable");
    bot.ui(() -> Canvases.click(picture, link -> link.subjects().contains(new Subject.PairRow(0))));
    awaitLit("State bulb.Good, initial");

    while (!history.isEmpty()) {
      command(ActionFactory.UNDO);
      assertEquals(history.pop(), text());
    }
    assertEquals(EMPTY, text());
    command(ActionFactory.REDO);
    assertTrue(text().contains("initial state Good"));
  }

  @Test
  void refusedAnswerStaysToBeMendedAndBrokenTextOffersNothing() throws Exception {
    open(LAMP, "State bulb.Burnt");
    bot.ui(() -> Canvases.doubleClick(canvas, tip("bulb.burn")));
    answer("burn when lamp", "");
    results.line("That would be an error in lamp.plant, line 5");
    assertEquals(LAMP, text());
    edit(() -> {}, "burn when powered", "");
    edit(() -> use("Fault", "State switch.On"), "stick", "");
    assertTrue(text().contains("state On { on press -> Off  on stick -> Stick }"));

    menu("State bulb.Burnt", "Add State");
    Text question =
        bot.find("the question", Text.class, found -> found.getParent().getParent().equals(canvas));
    bot.ui(() -> Canvases.choose(view, "Block Diagram"));
    bot.await("the question to go with its picture", question::isDisposed);
    bot.ui(() -> Canvases.choose(view, "Block Diagram"));
    bot.await("the states", () -> Canvases.has(canvas, "State bulb.Burnt"));

    results.append(editor, "component {");
    bot.await("the picture to fade", canvas::isDimmed);
    assertTrue(bot.ui(() -> Stream.of(palette().getItems()).noneMatch(ToolItem::isEnabled)));
    assertThrows(AssertionError.class, () -> menu("State bulb.Burnt", "Delete State"));
  }

  @Test
  void renamingInTwoFilesIsOneStepOfUndo() throws Exception {
    String specification = "import \"lamp.plant\"\nalarm A = FiniteDel(bulb.burn)\n";
    IFile other = sandbox.file("spec.aslk", specification);
    open(LAMP, "State bulb.Burnt");
    edit(() -> menu("bulb.burn", "Rename Fault"), "blow", "");
    IDocument document = Models.document(other.getLocation().toPath()).orElseThrow();
    assertEquals(specification.replace("burn", "blow"), bot.ui(document::get));
    command(ActionFactory.UNDO);
    assertEquals(List.of(LAMP, specification), List.of(text(), bot.ui(document::get)));
    command(ActionFactory.REDO);
    assertEquals(
        List.of(LAMP.replace("burn", "blow"), specification.replace("burn", "blow")),
        List.of(text(), bot.ui(document::get)));
  }

  @Test
  void whatCannotBeDeletedSaysWhy() throws Exception {
    String text =
        "component Bulb { fault burn  on burn }\nplant Row { instance bulb[i in 1..2] = Bulb }";
    open(text, "Instance bulb[2]");
    Optional<Scene> first = bot.ui(canvas::scene);
    bot.ui(() -> Canvases.click(canvas, tip("Instance bulb[2]")));
    bot.await("its tab to come to the front", () -> !canvas.scene().equals(first));
    bot.ui(() -> Canvases.key(canvas, SWT.DEL));
    results.line("This is one element of bulb[");

    bot.ui(() -> Canvases.choose(view, "Shared Events"));
    bot.await("the shared events", () -> Canvases.reads(canvas, "sharing no event"));
    press("Instance bulb[1]", SWT.DEL);
    results.line("This cannot be deleted in the picture");
    assertEquals(text, text());
  }

  private void open(String text, String tip) throws Exception {
    view = (PlantView) bot.view(PlantView.ID);
    canvas = view.canvas();
    bot.await("an empty diagram", () -> canvas.scene().isEmpty());
    editor = bot.open(sandbox.file("lamp.plant", text));
    bot.await("the diagram", () -> Canvases.has(canvas, tip) && view.isUpToDate());
  }

  /**
   * Makes an edit, answers its question with a text and a choice if it has one, and waits for the
   * picture.
   */
  private void edit(Runnable gesture, String... answer) throws Exception {
    String before = text();
    history.push(before);
    Optional<Scene> old = bot.ui(canvas::scene);
    gesture.run();
    if (answer.length > 0) {
      answer(answer[0], answer[1]);
    }
    bot.await(
        "the edit",
        () ->
            !Bot.document(editor).get().equals(before)
                && !canvas.scene().equals(old)
                && view.isUpToDate());
  }

  private void answer(String text, String choice) throws InterruptedException {
    Text field =
        bot.find("the question", Text.class, found -> found.getParent().getParent().equals(canvas));
    bot.ui(
        () -> {
          field.setText(text);
          if (!choice.isEmpty()) {
            Table list =
                bot.controls(Table.class)
                    .filter(table -> table.getParent().equals(field.getParent()))
                    .findFirst()
                    .orElseThrow();
            list.setSelection(
                Stream.of(list.getItems())
                    .filter(item -> item.getText().equals(choice))
                    .findFirst()
                    .orElseThrow());
          }
          field.notifyListeners(SWT.DefaultSelection, new Event());
          return field;
        });
  }

  private void use(String tool, String tip) {
    gesture(tool, tip, tip);
  }

  private void drag(String from, String to) {
    gesture("Transition", from, to);
  }

  private void gesture(String tool, String from, String to) {
    bot.ui(
        () -> {
          ToolItem item =
              Stream.of(palette().getItems())
                  .filter(each -> each.getToolTipText().startsWith(tool + ":"))
                  .findFirst()
                  .orElseThrow();
          item.setSelection(true);
          item.notifyListeners(SWT.Selection, new Event());
          Canvases.mouse(canvas, SWT.MouseDown, place(from));
          Canvases.mouse(canvas, SWT.MouseMove, place(to));
          Canvases.mouse(canvas, SWT.MouseUp, place(to));
          return item;
        });
  }

  private void menu(String tip, String label) {
    bot.ui(
        () -> {
          Canvases.mouse(canvas, SWT.MouseDown, place(tip), 3, 1);
          return canvas;
        });
    bot.contextMenu(canvas, label);
  }

  private void press(String tip, int key) {
    bot.ui(() -> Canvases.click(canvas, tip(tip)));
    bot.ui(() -> Canvases.key(canvas, key));
  }

  private void command(ActionFactory command) throws Exception {
    bot.view(PlantView.ID);
    bot.ui(
        () ->
            view.getSite()
                .getService(IHandlerService.class)
                .executeCommand(command.getCommandId(), null));
  }

  private Point place(String tip) {
    if (tip.isEmpty()) {
      canvas.fit();
      return BACKGROUND;
    }
    return Canvases.place(canvas, tip(tip));
  }

  private ToolBar palette() {
    return (ToolBar) canvas.getParent().getChildren()[0];
  }

  private static Predicate<Link> tip(String start) {
    return link -> link.tip().startsWith(start);
  }

  private void awaitLit(String tip) throws InterruptedException {
    bot.await(tip + " to be lit", () -> Canvases.outlined(canvas, Ink.FAULT).contains(tip));
  }

  private String text() {
    return bot.ui(() -> Bot.document(editor).get());
  }
}
