package org.fdistudio.ui.pair;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.fdistudio.diagram.Link;
import org.fdistudio.diagram.Page;
import org.fdistudio.diagram.Subject;
import org.fdistudio.diagram.marks.Marks;
import org.fdistudio.diagram.pair.PairDiagram;
import org.fdistudio.ui.common.Work;
import org.fdistudio.ui.diagram.canvas.SceneCanvas;
import org.fdistudio.ui.parts.Room;
import org.fdistudio.words.pair.PairTable;
import org.fdistudio.words.pair.Row;

/** Shows the rows that the table lists as two rails, with the table's selection. */
final class PairPicture {
  /** How many rows on either side are unfolded when the selection comes into a fold. */
  private static final int AROUND = 12;

  private static final int MOST_KEPT = 400;
  private static final long RESIZING_PAUSE_MILLIS = 100;

  private final SceneCanvas canvas;
  private final PairCanvas table;
  private final Room room;
  private final Work drawing;
  private BitSet kept = new BitSet();
  private Optional<PairDiagram.Captions> captions = Optional.empty();
  private List<Row> listed = List.of();

  /** Whether the user has yet to step, so that the end is still to be kept in sight. */
  private boolean opening;

  private boolean needsRoom;

  PairPicture(Composite parent, PairCanvas table, Room room) {
    this.table = table;
    this.room = room;
    canvas = new SceneCanvas(parent);
    canvas.showMap(false);
    canvas.onKey(table::pressed);
    canvas.onClick(link -> clicked());
    canvas.addListener(SWT.Resize, event -> draw(RESIZING_PAUSE_MILLIS, false));
    drawing = new Work(canvas);
  }

  SceneCanvas canvas() {
    return canvas;
  }

  /**
   * Draws what the table has now.
   *
   * @param fresh whether it is another pair, and not the same run beside another rival
   */
  void show(Evidence evidence, boolean fresh) {
    captions = Optional.of(evidence.captions().under(""));
    canvas.export(
        () ->
            table
                .table()
                .map(
                    shown ->
                        PairDiagram.of(shown, evidence.captions().under(evidence.sentence()))));
    opening = fresh;
    list();
    draw(0, fresh);
  }

  void clear() {
    drawing.discard();
    captions = Optional.empty();
    canvas.say("");
  }

  /** Follows the table's selection, and draws again if that has come into a fold or opened one. */
  void follow() {
    opening = false;
    int row = table.selectedIndex();
    if (table.rows().size() != listed.size()) {
      list();
    } else if (!drawing.busy()
        && canvas
            .scene()
            .filter(scene -> scene.subjects().contains(new Subject.PairRow(row)))
            .isPresent()) {
      mark();
      return;
    }
    keep(row);
    draw(0, false);
  }

  private void list() {
    listed = List.copyOf(table.rows());
    kept = new BitSet();
    kept.set(table.selectedIndex());
  }

  private void keep(int row) {
    kept = kept.cardinality() > MOST_KEPT ? new BitSet() : (BitSet) kept.clone();
    kept.set(Math.max(0, row - AROUND), row + AROUND + 1);
  }

  private void draw(long delay, boolean makeRoom) {
    if (captions.isEmpty()) {
      return;
    }
    PairDiagram.Captions words = captions.get();
    PairTable pair = table.table().orElseThrow();
    List<Row> rows = listed;
    BitSet wanted = kept;
    needsRoom |= makeRoom;
    Page now = canvas.page();
    var page = new Page(now.width(), now.height() + (needsRoom ? room.toGain() : 0), now.medium());
    drawing.startAfter(
        delay,
        "Drawing the pair",
        options ->
            PairDiagram.of(pair, words, rows, wanted::get, page.watchedBy(options.cancelled())),
        this::drawn,
        trouble -> canvas.say("Not drawn: " + trouble.reason() + ". The table has every step."));
  }

  private void drawn(PairDiagram.OnScreen pair) {
    canvas.pin(pair.titles());
    canvas.show(pair.scene());
    if (needsRoom) {
      needsRoom = false;
      canvas.home();
      room.gain((int) pair.scene().height() - canvas.getSize().y);
    }
    if (opening) {
      canvas.scrollTo(pair.essential());
    }
    mark();
  }

  private void mark() {
    var row = new Subject.PairRow(table.selectedIndex());
    Predicate<Link> selected = link -> link.subjects().contains(row);
    canvas.mark(Marks.NONE.selecting(selected));
    // The steps beside the selected one say more than the edge of the view does.
    canvas
        .scene()
        .orElseThrow()
        .find(selected)
        .forEach(
            band ->
                canvas.scrollTo(
                    opening
                        ? band
                        : band.union(band.moved(0, band.height()))
                            .union(band.moved(0, -band.height()))));
  }

  private void clicked() {
    canvas
        .scene()
        .filter(scene -> table.rows().size() == listed.size())
        .ifPresent(
            scene -> {
              scene
                  .subjectAt(canvas.pointer(), Subject.FoldedRows.class)
                  .ifPresent(fold -> table.select(fold.first()));
              scene
                  .subjectAt(canvas.pointer(), Subject.PairRow.class)
                  .ifPresent(
                      row -> {
                        table.select(row.index());
                        if (table.selection().flatMap(Row::fold).isPresent()) {
                          table.pressed(SWT.CR);
                        }
                      });
            });
  }
}
