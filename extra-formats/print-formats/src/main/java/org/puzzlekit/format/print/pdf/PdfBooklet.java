package org.puzzlekit.format.print.pdf;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.format.print.layout.HeaderAndFooter;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.text.FontFace;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Metadata;

/** Binds puzzles' pages into one file, with page numbers, bookmarks and one copy of each font. */
public final class PdfBooklet implements BundleFormat.Appender<Object> {
  private static final int MAX_TITLE = 200;
  private static final double NUMBER_SIZE = 8;

  private final OutputStream out;
  private final Typesetter typesetter;
  private final PDDocument document = new PDDocument();
  private final PageStore store = new PageStore();
  private final PDResources resources = new PDResources();
  private final PDDocumentOutline bookmarks = new PDDocumentOutline();
  private final Map<FontFace, BitSet> charactersUsed =
      new TreeMap<>(Comparator.comparing(FontFace::key));
  private final CRC32 checksum = new CRC32();
  private Metadata latest = Metadata.EMPTY;
  private int puzzles;

  private PdfBooklet(OutputStream out, Typesetter typesetter) {
    this.out = out;
    this.typesetter = typesetter;
    // Attached once it is long, the chain of bookmarks would be walked recursively.
    document.getDocumentCatalog().setDocumentOutline(bookmarks);
  }

  public static BundleFormat.Appender<Object> open(OutputStream out, Context context)
      throws IOException {
    return new PdfBooklet(out, Typesetter.withOwnFonts(context));
  }

  @Override
  public void append(Object prepared) throws IOException {
    PdfPages puzzle = (PdfPages) prepared;
    latest = puzzle.metadata;
    puzzles++;
    puzzle.charactersUsed.forEach(
        (face, used) -> charactersUsed.computeIfAbsent(face, unused -> new BitSet()).or(used));
    PDOutlineItem bookmark = new PDOutlineItem();
    bookmark.setTitle(latest.title().isEmpty() ? "Puzzle " + puzzles : shortened(latest.title()));
    bookmark.setDestination(add(puzzle.pages.get(0)));
    bookmarks.addLast(bookmark);
    for (PdfPages.Page page : puzzle.pages.subList(1, puzzle.pages.size())) {
      add(page);
    }
  }

  private PDPage add(PdfPages.Page source) throws IOException {
    Paper paper = source.paper();
    PDPage page = new PDPage(new PDRectangle((float) paper.width(), (float) paper.height()));
    page.setResources(resources);
    List<PDStream> contents = new ArrayList<>(List.of(stream(source.content())));
    int number = document.getNumberOfPages() + 1;
    if (number > 1) {
      PdfSurface surface = new PdfSurface(paper, charactersUsed);
      surface.text(
          typesetter.plain(Integer.toString(number)),
          paper.width() - Paper.MARGIN,
          HeaderAndFooter.footerBaseline(paper),
          NUMBER_SIZE,
          Canvas.Align.RIGHT,
          HeaderAndFooter.SMALL_PRINT);
      contents.add(stream(surface.content()));
    }
    page.setContents(contents);
    document.addPage(page);
    return page;
  }

  private PDStream stream(byte[] deflated) throws IOException {
    checksum.update(deflated);
    return new PDStream(store.add(deflated));
  }

  @Override
  public void finish() throws IOException {
    try (document;
        store) {
      for (Map.Entry<FontFace, BitSet> used : charactersUsed.entrySet()) {
        PdfFonts.embed(used.getKey(), used.getValue(), document, resources);
      }
      document.getDocumentInformation().setProducer("puzzlekit");
      if (puzzles == 1) {
        document.getDocumentCatalog().setDocumentOutline(null);
        document.getDocumentInformation().setTitle(shortened(latest.title()));
        document.getDocumentInformation().setAuthor(shortened(latest.author()));
      }
      // PDFBox would otherwise derive the file's id from the clock.
      document.setDocumentId(checksum.getValue());
      BufferedOutputStream buffered = new BufferedOutputStream(out);
      document.save(buffered, CompressParameters.NO_COMPRESSION);
      buffered.flush();
    }
  }

  private static String shortened(String text) {
    String start =
        text.length() <= MAX_TITLE
            ? text
            : text.substring(0, text.offsetByCodePoints(MAX_TITLE, -1)) + "…";
    return start.replaceAll("\\p{Cc}+", " ");
  }
}
