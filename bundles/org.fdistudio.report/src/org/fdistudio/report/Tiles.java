package org.fdistudio.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fdistudio.model.Problem;
import org.fdistudio.model.result.CutSets;
import org.fdistudio.model.result.Validation;
import org.fdistudio.words.FaultTrees;
import org.fdistudio.words.Grade;
import org.fdistudio.words.Phrases;
import org.fdistudio.words.SummaryWords;
import org.fdistudio.words.VerdictWords;

/** The results at the top of a report, a line for each. */
final class Tiles {
  /** One result. It has no grade if it only informs. */
  record Tile(String title, Optional<Grade> grade, String summary) {}

  private final Review review;
  private final Problem problem;
  private final List<Tile> tiles = new ArrayList<>();

  private Tiles(Review review) {
    this.review = review;
    this.problem = review.problem();
  }

  static List<Tile> of(Review review) {
    return new Tiles(review).all();
  }

  private List<Tile> all() {
    graded("Requirements", Grade.of(review.outcomes()), VerdictWords.summary(review.outcomes()));
    review.safety().validation().ifPresent(this::claims);
    review.safety().trees().filter(t -> !t.found().trees().isEmpty()).ifPresent(this::cutSets);
    Review.Design design = review.design();
    design
        .faults()
        .filter(faults -> !faults.lines().isEmpty())
        .ifPresent(f -> flagged("Faults", !f.undecided().isEmpty(), Grade.UNDECIDED, f.summary()));
    design
        .diagnoser()
        .ifPresent(
            found -> tiles.add(new Tile("Diagnoser", Optional.empty(), VerdictWords.size(found))));
    design.given().ifPresent(this::verification);
    int warnings = review.warnings().size();
    flagged("Model", warnings > 0, Grade.WARNS, Phrases.count(warnings, "warning"));
    return tiles;
  }

  private void claims(Validation found) {
    if (review.wants(Section.RECOVERY)) {
      if (found.prevention().blocked()) {
        graded("Recovery", Grade.FAILS, "The rules block");
      } else {
        counted("Feared events", Claim.feared(problem, found.prevention()), "prevented");
      }
    }
    if (review.wants(Section.CLAIMS)) {
      counted("Claims", Claim.of(problem, found), "proved");
    }
  }

  /** A feared event can be prevented within the fault budget, and still have a cut set of one. */
  private void cutSets(FaultTrees trees) {
    List<CutSets.CutSet> sets =
        trees.found().trees().stream().flatMap(tree -> tree.sets().stream()).toList();
    long small = sets.stream().filter(set -> set.faults().size() < 2).count();
    flagged(
        "Cut sets",
        small > 0,
        Grade.WARNS,
        sets.size() + " listed, " + small + " of fewer than two faults");
  }

  private void counted(String title, List<Claim> claims, String good) {
    long holding = claims.stream().filter(claim -> claim.grade() == Grade.HOLDS).count();
    long open = claims.stream().filter(claim -> claim.grade() == Grade.UNDECIDED).count();
    if (!claims.isEmpty()) {
      graded(
          title,
          Claim.grade(claims),
          holding + " of " + claims.size() + " " + good + Phrases.andUndecided(open));
    }
  }

  private void verification(Review.Verified given) {
    Grade decided = Grade.of(given.found().holds());
    graded(
        "Given diagnoser",
        given.found().stopped().isPresent() ? decided.worse(Grade.UNDECIDED) : decided,
        SummaryWords.of(problem, given.diagnoser(), given.found()));
  }

  private void graded(String title, Grade grade, String summary) {
    tiles.add(new Tile(title, Optional.of(grade), summary));
  }

  private void flagged(String title, boolean flag, Grade grade, String summary) {
    tiles.add(new Tile(title, flag ? Optional.of(grade) : Optional.empty(), summary));
  }
}
