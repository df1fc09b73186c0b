package org.fdistudio.engine.explicit;

import org.fdistudio.engine.core.Budget;
import org.fdistudio.engine.core.Ints;

/**
 * Drafts the successors of a range of beliefs, and then numbers them. Drafting changes nothing that
 * is shared, so several drafters can do it at once.
 */
final class Drafter {
  /** The work of one draft, with finding its number. */
  static final int DRAFT_WORK = 15;

  /** A range ends early after this much work, which bounds the drafts and the time to stop. */
  private static final long MOST_WORK = Budget.SECOND / 250;

  // Small beliefs wait on memory more than they work, so a batch of them is fetched at once.
  private static final int BATCH = 32;
  private static final int LOOKUPS = 128;
  private static final int HIDDEN_STEPS_FETCHED = 4;

  private final Pairing pairing;
  private final EdgeGraph graph;
  private final BeliefTable table;
  private final Successors next;
  private final Ints ahead = new Ints();

  /** For each belief of the range, its first draft. */
  private final Ints firsts = new Ints();

  private final Ints observations = new Ints();
  private final Ints hashes = new Ints();
  private long work;

  Drafter(Pairing pairing, BeliefTable table, Successors next) {
    this.pairing = pairing;
    this.graph = pairing.graph();
    this.table = table;
    this.next = next;
  }

  /** Drafts for the beliefs of a range, or for one or more at its start. */
  void draft(int from, int to) {
    next.dropDrafts();
    firsts.truncate(0);
    observations.truncate(0);
    hashes.truncate(0);
    work = 0;
    for (int belief = from; belief < to && work < MOST_WORK; belief++) {
      if ((belief - from) % BATCH == 0 && graph.edges() > EdgeGraph.CACHED) {
        fetchEdges(belief, Math.min(to, belief + BATCH));
      }
      draft(belief);
    }
  }

  private void draft(int belief) {
    firsts.add(hashes.size());
    work += next.open(table.page(belief), table.start(belief));
    Ints made = next.observations();
    work += (long) DRAFT_WORK * made.size();
    for (int i = 0; i < made.size(); i++) {
      int start = next.draft(made.get(i));
      hashes.add(table.hash(next.drafts(), start));
      observations.add(made.get(i));
    }
  }

  private void fetchEdges(int from, int to) {
    ahead.truncate(0);
    int skipped = 1 + next.flagWords();
    for (int belief = from; belief < to; belief++) {
      int[] page = table.page(belief);
      int start = table.start(belief);
      for (int i = skipped; i < Math.min(page[start], skipped + BATCH); i++) {
        ahead.add(page[start + i]);
      }
    }
    for (int step = 0; step <= HIDDEN_STEPS_FETCHED && !ahead.isEmpty(); step++) {
      graph.fetch(ahead);
      followHidden();
    }
  }

  /**
   * Replaces each node ahead by where its first edge leads, if that is hidden: those sort first.
   */
  private void followHidden() {
    int kept = 0;
    for (int i = 0; i < ahead.size(); i++) {
      int edge = graph.first(ahead.get(i));
      if (edge < graph.end(ahead.get(i))
          && pairing.observation(edge) == ObservationNumbers.NOTHING) {
        ahead.set(kept++, graph.target(edge));
      }
    }
    ahead.truncate(kept);
  }

  /** Numbers the drafts, and appends their edges to those of all earlier beliefs. */
  void number(Ints allFirsts, Ints labels, Ints targets) {
    pairing.budget().spend(work);
    for (int i = 0; i < firsts.size(); i++) {
      allFirsts.add(labels.size() + firsts.get(i));
    }
    labels.addAll(observations);
    int[] drafts = next.drafts();
    for (int i = 0, start = 0; i < hashes.size(); i++, start += drafts[start]) {
      if (i % LOOKUPS == 0 && table.weight() > EdgeGraph.CACHED) {
        table.fetch(hashes, i, Math.min(hashes.size(), i + LOOKUPS));
      }
      targets.add(table.add(drafts, start, hashes.get(i)));
    }
  }
}
