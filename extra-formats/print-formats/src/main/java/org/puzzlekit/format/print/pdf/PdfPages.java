package org.puzzlekit.format.print.pdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.print.layout.PageLayout;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.format.print.surface.Pages;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.text.FontFace;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** One puzzle's finished pages, ready to be bound into a {@link PdfBooklet}. */
public final class PdfPages implements Pages {
  /** A sheet and its deflated content stream. */
  @SuppressWarnings("ArrayRecordComponent") // Pages are never compared.
  record Page(Paper paper, byte[] content) {}

  final Metadata metadata;
  final List<Page> pages = new ArrayList<>();
  final Map<FontFace, BitSet> charactersUsed = new LinkedHashMap<>();
  private @Nullable PdfSurface open;

  private PdfPages(Metadata metadata) {
    this.metadata = metadata;
  }

  public static PdfPages of(Puzzle puzzle, Context context) throws FormatException {
    Optional<FontFace> chosen = FontFace.chosen(context);
    if (chosen.isPresent()) {
      PdfFonts.checkEmbeddable(chosen.get(), context.option(PrintOptions.FONT));
    }
    PdfPages result = new PdfPages(puzzle.metadata());
    PageLayout.draw(puzzle, result, context);
    result.endPage();
    return result;
  }

  @Override
  public Sheet next(Paper paper) {
    endPage();
    open = new PdfSurface(paper, charactersUsed);
    return open;
  }

  private void endPage() {
    if (open != null) {
      pages.add(new Page(open.paper(), open.content()));
      open = null;
    }
  }
}
