package org.puzzlekit.format.print.pdf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.format.print.surface.Pages;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.text.FontFace;

/** Finished pages, or parts of pages, that are ready to be bound into a {@link PdfBooklet}. */
final class PdfPages implements Pages {
  /** A sheet and its deflated content stream. */
  @SuppressWarnings("ArrayRecordComponent") // Pages are never compared.
  record Page(Paper paper, byte[] content) {}

  private final Map<FontFace, BitSet> charactersUsed;
  private final List<Page> pages = new ArrayList<>();
  private @Nullable PdfSurface open;

  /** Each character that is drawn is noted in the map. */
  PdfPages(Map<FontFace, BitSet> charactersUsed) {
    this.charactersUsed = charactersUsed;
  }

  @Override
  public Sheet next(Paper paper) {
    finish();
    open = new PdfSurface(paper, charactersUsed);
    return open;
  }

  /** Ends the current page, and gives all so far. */
  List<Page> finish() {
    if (open != null) {
      pages.add(new Page(open.paper(), open.content()));
      open = null;
    }
    return pages;
  }
}
