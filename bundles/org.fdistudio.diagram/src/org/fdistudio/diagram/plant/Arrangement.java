package org.fdistudio.diagram.plant;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fdistudio.diagram.figure.Mosaic;
import org.fdistudio.diagram.graph.Routing;

/**
 * Where the parts of a plant's pictures went, so that an edit of one part leaves the others in
 * their places. A box is known by the components that lead to it, which renaming an instance does
 * not change.
 */
public final class Arrangement {
  /** Leaves everything to the layout. */
  public static final Arrangement NONE = new Arrangement(Map.of(), Map.of(), Optional.empty());

  private final Map<List<String>, LtsDrawing.Form> forms;
  private final Map<List<String>, Mosaic.Packing> packings;
  private final Optional<Routing> blocks;

  private Arrangement(
      Map<List<String>, LtsDrawing.Form> forms,
      Map<List<String>, Mosaic.Packing> packings,
      Optional<Routing> blocks) {
    this.forms = forms;
    this.packings = packings;
    this.blocks = blocks;
  }

  /** Returns where the blocks of the block diagram went. */
  public Optional<Routing> blocks() {
    return blocks;
  }

  /** Returns the same with other places for the blocks. */
  public Arrangement withBlocks(Routing routing) {
    return new Arrangement(forms, packings, Optional.of(routing));
  }

  Optional<LtsDrawing.Form> form(List<String> box) {
    return Optional.ofNullable(forms.get(box));
  }

  Optional<Mosaic.Packing> packing(List<String> box) {
    return Optional.ofNullable(packings.get(box));
  }

  Arrangement withBoxes(
      Map<List<String>, LtsDrawing.Form> newForms, Map<List<String>, Mosaic.Packing> newPackings) {
    return new Arrangement(Map.copyOf(newForms), Map.copyOf(newPackings), blocks);
  }
}
