package org.fdistudio.ui.pair;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.fdistudio.diagram.marks.Spot;
import org.fdistudio.model.Alarm;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.Verdict;
import org.fdistudio.tasks.analysis.CheckTask;
import org.fdistudio.tasks.study.Study;
import org.fdistudio.ui.common.Banner;
import org.fdistudio.ui.common.Icon;
import org.fdistudio.ui.common.Models;
import org.fdistudio.ui.common.PartEvents;
import org.fdistudio.ui.common.Snapshot;
import org.fdistudio.ui.common.Trouble;
import org.fdistudio.ui.diagram.canvas.Actions;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.parts.Lights;
import org.fdistudio.ui.parts.ResultView;
import org.fdistudio.ui.parts.Room;
import org.fdistudio.ui.parts.Views;
import org.fdistudio.ui.simulator.SimulatorView;
import org.fdistudio.words.pair.Cell;
import org.fdistudio.words.pair.PairTable;
import org.fdistudio.words.pair.Row;

/** Shows a witness or a counterexample: a run beside its rival, to be stepped through. */
public final class PairView extends ResultView {
  public static final String ID = "org.fdistudio.ui.pair";

  private record Listing(Evidence evidence, int side, PairLines lines, String note) {
    static Listing of(Evidence evidence, int side) {
      Evidence.Side shown = evidence.sides().get(side);
      return new Listing(evidence, side, new PairLines(shown.table().get()), shown.note().get());
    }
  }

  private final Action simulate = Icon.SIMULATE.action("Simulate from Here", this::simulate);
  private final Action raising = Icon.HOLDS.action("Show a Run that Raises It", this::showRaising);
  private final IAction asTable =
      Actions.withIcon(
          "table", Actions.of("Show as a Table", IAction.AS_CHECK_BOX, action -> turnPage()));
  private final StackLayout pages = new StackLayout();
  private PairCanvas canvas;
  private PairPicture picture;
  private Banner note;
  private RemedyBar remedies;
  private Listing listing;
  private Runnable again = () -> {};

  /**
   * Brings the view to the front with some evidence, which is put together in the background.
   *
   * @param again runs the analysis again that the evidence came from
   */
  public static void open(
      IWorkbenchPage page, Snapshot model, Supplier<Evidence> evidence, Runnable again) {
    Views.show(
        page,
        ID,
        PairView.class,
        view -> {
          view.again = again;
          view.remedies.clear();
          view.basedOn(Optional.of(model));
          view.list(evidence);
        });
  }

  /** Returns the selected row in words, as a screen reader has it. */
  public String selection() {
    return canvas.describeSelection();
  }

  /** Returns the canvas of the picture. */
  public SceneCanvas picture() {
    return picture.canvas();
  }

  @Override
  protected void createContent(Composite parent) {
    note = new Banner(parent);
    var book = new Composite(parent, SWT.NONE);
    book.setLayout(pages);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(book);
    canvas = new PairCanvas(book, this::selected);
    picture = new PairPicture(book, canvas, new Room(getSite()));
    pages.topControl = picture.canvas();

    remedies = new RemedyBar(parent, page(), () -> again.run());
    addTools(
        Icon.FIRST.action("First Step (Home)", () -> canvas.pressed(SWT.HOME)),
        Icon.PREVIOUS.action("Previous Step (Up)", () -> canvas.pressed(SWT.ARROW_UP)),
        Icon.NEXT.action("Next Step (Down)", () -> canvas.pressed(SWT.ARROW_DOWN)),
        Icon.LAST.action("Last Step (End)", () -> canvas.pressed(SWT.END)));
    addTools(Icon.VALUES.toggle("Show All Values", this::showValues), raising, simulate);
    addTools();
    Actions.install(
        getViewSite().getActionBars(),
        picture.canvas(),
        List.of(asTable, Actions.push("Copy as Text", this::copyText)),
        List::of,
        () -> model().map(shown -> shown.file().getParent()));
    canvas.control().setMenu(picture.canvas().getMenu());
    PartEvents.watch(page(), parent, this::refresh);
    empty();
  }

  @Override
  public void setFocus() {
    focus(pages.topControl);
  }

  @Override
  protected void again() {
    again.run();
  }

  @Override
  protected void fileChanged(Path file, Models.Change change) {
    super.fileChanged(file, change);
    if (model().filter(shown -> !Files.exists(shown.file())).isPresent()) {
      empty();
    } else if (model().filter(shown -> shown.versions().covers(file)).isPresent()) {
      refresh();
    }
  }

  private void turnPage() {
    pages.topControl = asTable.isChecked() ? canvas.control() : picture.canvas();
    pages.topControl.getParent().layout();
    setFocus();
  }

  private void showValues(boolean all) {
    canvas.showValues(all);
    if (all) {
      asTable.setChecked(true);
      turnPage();
    }
  }

  private void copyText() {
    if (listing != null) {
      var clipboard = new Clipboard(canvas.control().getDisplay());
      clipboard.setContents(
          new Object[] {listing.evidence().sentence() + "\n" + canvas.describeAll()},
          new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  private void empty() {
    work().discard();
    basedOn(Optional.empty());
    listing = null;
    canvas.clear();
    picture.clear();
    remedies.clear();
    note.hide();
    status().show(Icon.PAIR, "Click “Critical pair” in the Diagnosability view to see it here.");
    refresh();
  }

  private void list(Supplier<Evidence> evidence) {
    listing = null;
    canvas.clear();
    picture.clear();
    work()
        .start(
            "Aligning the runs",
            options -> {
              Evidence found = evidence.get();
              return Listing.of(found, found.first());
            },
            found -> {
              show(found, row -> row.runHas(Cell.Mark.OCCURRENCE));
              reveal();
              found.evidence().outcome().ifPresent(o -> remedies.search(model().orElseThrow(), o));
              found.evidence().feared().ifPresent(f -> remedies.search(model().orElseThrow(), f));
            },
            this::failed);
  }

  private void failed(Trouble trouble) {
    status().show(trouble.sign(), trouble.message());
    refresh();
  }

  private void show(Listing next, Predicate<Row> selection) {
    boolean fresh =
        listing == null || !listing.evidence().sentence().equals(next.evidence().sentence());
    listing = next;
    Evidence evidence = next.evidence();
    canvas.show(next.lines(), evidence.captions(), selection);
    int count = evidence.sides().size();
    status()
        .show(
            Icon.PAIR,
            model().orElseThrow().file().getFileName()
                + ": "
                + evidence.sentence()
                + (evidence.sentence().endsWith(".") ? "" : "."),
            count > 1 ? "Rival " + (next.side() + 1) + " of " + count : "",
            () -> showRival((next.side() + 1) % count));
    if (next.note().isBlank()) {
      note.hide();
    } else {
      note.show(Icon.NOTE, next.note().strip());
    }
    picture.show(evidence, fresh);
    refresh();
  }

  private void showRival(int side) {
    Evidence evidence = listing.evidence();
    int position = canvas.selection().orElseThrow().runPosition();
    work()
        .start(
            "Aligning the runs",
            options -> Listing.of(evidence, side),
            next -> show(next, row -> row.runPosition() >= position),
            this::failed);
  }

  /** Follows the selection, and turns to the rival that defeats the selected observation. */
  private void selected() {
    work().discard();
    picture.follow();
    refresh();
    reveal();
    Row row = canvas.selection().orElseThrow();
    if (row.observation().isPresent() && !row.runHas(Cell.Mark.DEFEATED)) {
      List<Evidence.Side> sides = listing.evidence().sides();
      IntStream.range(0, sides.size())
          .filter(side -> sides.get(side).defeats().contains(row.runPosition()))
          .findFirst()
          .ifPresent(this::showRival);
    }
  }

  private void refresh() {
    Optional<Problem> problem = model().map(Snapshot::problem).filter(p -> listing != null);
    boolean runs = problem.filter(Problem::hasPlant).isPresent();
    enable(simulate, runs, "needs a run of a plant");
    enable(
        raising,
        runs && listing.evidence().outcome().filter(o -> o.verdict() != Verdict.NEVER).isPresent(),
        "needs an alarm that is detected in some runs");
    remedies.setStale(stale());
    // A narrow column cuts its text short, and a tooltip is no use to the keyboard.
    getViewSite()
        .getActionBars()
        .getStatusLineManager()
        .setMessage(selection().replace("\n", "   |   "));
    if (runs && mayLight()) {
      Lights.show(this, model().orElseThrow(), spots());
    } else {
      Lights.clear(this);
    }
  }

  private void reveal() {
    Problem problem = model().orElseThrow().problem();
    if (!stale() && problem.hasPlant()) {
      boolean rivalAlone = canvas.selection().orElseThrow().run().isEmpty();
      List<Spot> spots = spots();
      Lights.reveal(problem.plant(), spots.get(rivalAlone ? spots.size() - 1 : 0));
    }
  }

  private List<Spot> spots() {
    PairTable table = canvas.table().orElseThrow();
    Row row = canvas.selection().orElseThrow();
    List<Spot> spots = new ArrayList<>();
    spots.add(new Spot(Spot.Role.FAULTY, table.run(), row.runPosition()));
    table.rival().ifPresent(run -> spots.add(new Spot(Spot.Role.RIVAL, run, row.rivalPosition())));
    return spots;
  }

  private void simulate() {
    Spot spot = spots().get(0);
    SimulatorView.follow(
        page(),
        model().orElseThrow(),
        spot.run(),
        spot.position(),
        listing.evidence().outcome().map(outcome -> outcome.alarm().name()));
  }

  private void showRaising() {
    Listing witness = listing;
    Study study = model().orElseThrow().study();
    Alarm alarm = witness.evidence().outcome().orElseThrow().alarm();
    Runnable back = () -> show(witness, row -> row.runHas(Cell.Mark.OCCURRENCE));
    work()
        .start(
            "Searching for a run that raises " + alarm.name(),
            options -> {
              String sentence = alarm.name() + " is raised in time at the end of this run";
              return CheckTask.raisingRun(study, alarm, options)
                  .map(run -> Listing.of(Evidence.of(sentence, study.observer(), run), 0));
            },
            found -> {
              found.ifPresent(run -> show(run, row -> false));
              String sentence =
                  found.map(run -> run.evidence().sentence()).orElse("No run raises it in time");
              status().show(Icon.PAIR, sentence + ".", "Back to the Pair", back);
            },
            this::failed);
  }
}
