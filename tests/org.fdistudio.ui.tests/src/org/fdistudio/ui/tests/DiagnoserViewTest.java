package org.fdistudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.fdistudio.diagram.Ink;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.engine.Analysis;
import org.fdistudio.engine.Options;
import org.fdistudio.model.result.Diagnoser;
import org.fdistudio.model.result.Knowledge;
import org.fdistudio.model.run.Observation;
import org.fdistudio.model.run.Run;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.diagram.DiagnoserView;
import org.fdistudio.ui.diagram.PlantView;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DiagnoserViewTest {
  @RegisterExtension final Sandbox sandbox = new Sandbox();

  private final Bot bot = new Bot();
  private final AtomicBoolean askedAgain = new AtomicBoolean();
  private Diagnoser diagnoser;
  private DiagnoserView view;

  @AfterEach
  void closeTheView() {
    bot.ui(
        () -> {
          bot.page().hideView(view);
          return view;
        });
  }

  @Test
  void explainsAStateAndGoesStale() throws Exception {
    IFile file = sandbox.copy("examples/light-bulb").getFile("model.plant");
    ITextEditor editor = bot.open(file);
    SceneCanvas canvas = show(file);
    assertTrue(bot.ui(() -> Canvases.words(canvas)).containsAll(List.of("yes", "no", "unknown")));
    assertFalse(bot.ui(() -> Canvases.words(canvas).contains("Unexpected")));

    int raised = raised().findFirst().orElseThrow();
    bot.ui(
        () -> Canvases.click(canvas, link -> link.subjects().contains(new Subject.Belief(raised))));
    awaitDetails("Shortest way to S" + raised + ": 1 observation\nswitch.press bulb.lit=false");
    awaitDetails("can then be in 1 state\n• switch: On, bulb: Burnt");
    assertTrue(
        bot.ui(() -> Canvases.outlined(canvas, Ink.SELECTION))
            .containsAll(List.of("S" + raised, "S0 to S" + raised + " on")));

    bot.ui(() -> Canvases.choose(view, "Show Unexpected"));
    bot.await("the trap", () -> Canvases.words(canvas).contains("Unexpected"));

    bot.ui(
        () -> {
          Bot.document(editor).replace(0, 0, " ");
          return editor;
        });
    Canvases.awaitLabel(bot, "Out of date");
    bot.click("Synthesize Again");
    bot.await("the request", askedAgain::get);

    bot.ui(
        () -> {
          Bot.document(editor).replace(0, 1, "");
          return bot.page().saveEditor(editor, false);
        });
    new Results(bot).noLine("Out of date");
  }

  @Test
  void largeDiagnoserShowsANeighbourhoodAndATable() throws Exception {
    SceneCanvas canvas = show(sandbox.copy("examples/battery-sensor").getFile("double-fault.aslk"));
    Canvases.awaitLabel(bot, " of 288 states, around S0");
    Text search = bot.find("the search", Text.class, text -> text.getMessage().startsWith("S12"));
    bot.ui(
        () -> {
          search.setText("bothprobes = yes");
          return search;
        });
    int[] raised = raised().toArray();
    Table table =
        bot.find(
            "the matches",
            Table.class,
            t -> t.getParent().equals(search.getParent()) && t.getItemCount() == raised.length);
    String last = "S" + raised[raised.length - 1];
    assertFalse(bot.ui(() -> Canvases.words(canvas).contains(last)));
    bot.ui(
        () -> {
          table.setSelection(raised.length - 1);
          table.notifyListeners(SWT.Selection, new Event());
          return table;
        });
    bot.await("its neighbourhood", () -> Canvases.outlined(canvas, Ink.SELECTION).contains(last));
    awaitDetails("Shortest way to " + last);
  }

  @Test
  void neighbourhoodExpandsAndFollowsARun() throws Exception {
    IFile file = sandbox.copy("examples/battery-sensor").getFile("double-fault.aslk");
    SceneCanvas canvas = show(file);
    LongSupplier states =
        () ->
            canvas.scene().orElseThrow().subjects().stream()
                .filter(Subject.Belief.class::isInstance)
                .count();
    assertTrue(bot.ui(() -> Canvases.reads(canvas, "S0")));
    long before = bot.ui(states::getAsLong);
    bot.ui(
        () ->
            Canvases.click(canvas, link -> link.subject(Subject.BeliefWaysOut.class).isPresent()));
    bot.await("more states", () -> states.getAsLong() > before);

    Snapshot model = Snapshot.of(file.getLocation().toPath());
    Run run = Canvases.run(model, "g1.fail", "tick", "tick", "to_secondary2", "tick");
    int state = 0;
    for (Observation observation : diagnoser.observer().upTo(run, run.length())) {
      state = diagnoser.step(state, observation);
    }
    String reached = "S" + state;
    assertTrue(state > 0);
    bot.ui(
        () -> {
          PlantView.light(model, List.of(new Spot(Spot.Role.SIMULATED, run, run.length())));
          return run;
        });
    Canvases.awaitLabel(bot, "around " + reached);
    bot.ui(
        () -> {
          PlantView.unlight();
          return run;
        });
  }

  private IntStream raised() {
    return IntStream.range(0, diagnoser.states())
        .filter(state -> diagnoser.verdict(state, 0) == Knowledge.YES);
  }

  private SceneCanvas show(IFile file) throws Exception {
    var model = Snapshot.of(file.getLocation().toPath());
    diagnoser = new Analysis(model.problem(), Options.DEFAULT).synthesize();
    view = (DiagnoserView) bot.view(DiagnoserView.ID);
    bot.ui(
        () -> {
          view.show(diagnoser, List.of(), model.versions(), () -> askedAgain.set(true));
          return null;
        });
    bot.await("the diagnoser", () -> view.canvas().scene().isPresent());
    return view.canvas();
  }

  private void awaitDetails(String part) throws InterruptedException {
    bot.find(part, StyledText.class, text -> text.getText().contains(part));
  }
}
