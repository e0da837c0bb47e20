package org.puzzlekit.format.print.pdf;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.print.layout.PageLayout;
import org.puzzlekit.format.print.layout.SmallSolution;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.format.print.text.FontFace;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Text;

/** One puzzle's pages, and its solution for the back if that is wanted. */
public final class PreparedPuzzle {
  final Metadata metadata;
  final Map<FontFace, BitSet> charactersUsed = new LinkedHashMap<>();
  final List<PdfPages.Page> pages;
  final List<PdfPages.Page> solutions;

  public PreparedPuzzle(Puzzle puzzle, Context context) throws FormatException {
    Optional<FontFace> chosen = FontFace.chosen(context);
    if (chosen.isPresent()) {
      PdfFonts.checkEmbeddable(chosen.get(), context.option(PrintOptions.FONT));
    }
    Typesetter typesetter = Typesetter.withOwnFonts(context);
    PdfPages front = new PdfPages(charactersUsed);
    PdfPages back = new PdfPages(charactersUsed);
    PageLayout.draw(puzzle, front, typesetter, context);
    if (context.option(PrintOptions.ANSWERS).equals("back")) {
      SmallSolution.draw(puzzle, back, typesetter, context);
    }
    // The booklet cannot report a loss, so its title is tried here.
    typesetter.set(Text.of(context.option(PrintOptions.TITLE)));
    typesetter.reportMissing();

    metadata = puzzle.metadata();
    pages = front.finish();
    solutions = back.finish();
  }
}
