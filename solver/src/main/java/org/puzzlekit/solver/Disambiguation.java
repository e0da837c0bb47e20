package org.puzzlekit.solver;

import java.util.Collections;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;
import org.puzzlekit.solver.budget.Budget;
import org.puzzlekit.solver.edit.FewestChanges;

/** One call of {@link Solver#disambiguate}. */
final class Disambiguation {
  // A change is taken back only if this much work proves that it is not needed.
  private static final long PROOF_WORK = 60_000_000;

  private Disambiguation() {}

  static Optional<Picture> of(Picture picture, boolean byLineLogic, Budget budget) {
    int inks =
        IntStream.range(0, picture.width() * picture.height())
            .map(cell -> picture.color(cell % picture.width(), cell / picture.width()))
            .max()
            .orElse(0);
    Palette palette =
        Palette.of(Swatch.WHITE, Collections.nCopies(Math.max(1, inks), Swatch.BLACK));
    try {
      Verdict verdict = byLineLogic ? Verdict.MULTIPLE : verdictOn(picture, palette, budget);
      if (verdict != Verdict.MULTIPLE) {
        return verdict == Verdict.UNIQUE ? Optional.of(picture) : Optional.empty();
      }
      Predicate<Picture> acceptable =
          changed -> !byLineLogic && isSoonProvedUnique(changed, palette, budget);
      return Optional.of(new FewestChanges(picture, palette.inkCount(), acceptable, budget).find());
    } catch (Budget.Exhausted e) {
      return Optional.empty();
    }
  }

  private static boolean isSoonProvedUnique(Picture picture, Palette palette, Budget budget) {
    try (Budget part = budget.limitedTo(PROOF_WORK)) {
      Verdict verdict = verdictOn(picture, palette, part);
      budget.spend(part.work() + 100L * picture.width() * picture.height());
      return verdict == Verdict.UNIQUE;
    }
  }

  private static Verdict verdictOn(Picture picture, Palette palette, Budget budget) {
    return new Attempt(Nonogram.builder(picture).palette(palette).build(), budget).run().verdict();
  }
}
