package org.puzzlekit.format.print.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.format.print.layout.Contents;
import org.puzzlekit.format.print.layout.HeaderAndFooter;
import org.puzzlekit.format.print.layout.SmallSolution;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;

/**
 * Binds puzzles into one file: the contents, the puzzles and the solutions, with page numbers and
 * bookmarks.
 */
public final class PdfBooklet implements BundleFormat.Appender<Object> {
  private static final int MAX_TITLE = 200;
  private static final double NUMBER_SIZE = 8;
  private static final double CAPTION_SIZE = 9;
  private static final double HEADING_SIZE = 17;
  private static final String SOLUTIONS = "Solutions";

  private record Solution(Contents.Entry puzzle, Paper tile, COSStream content) {}

  private record Untitled(String name, PDPage sheet, Tiling.Place place) {}

  private final OutputStream out;
  private final Typesetter typesetter;
  private final Paper paper;
  private final String title;
  private final Tiling tiling;
  private final PdfSheets sheets = new PdfSheets();
  private final List<PDPage> body = new ArrayList<>();
  private final List<Contents.Entry> entries = new ArrayList<>();
  private final List<Solution> solutions = new ArrayList<>();
  private final List<Untitled> untitled = new ArrayList<>();
  private Metadata latest = Metadata.EMPTY;

  private PdfBooklet(OutputStream out, Context context) throws FormatException {
    this.out = out;
    typesetter = Typesetter.withOwnFonts(context);
    paper = Paper.of(context);
    title = context.option(PrintOptions.TITLE).strip();
    tiling = new Tiling(paper);
  }

  public static BundleFormat.Appender<Object> open(OutputStream out, Context context)
      throws IOException {
    return new PdfBooklet(out, context);
  }

  @Override
  public void append(Object prepared) throws IOException {
    PreparedPuzzle puzzle = (PreparedPuzzle) prepared;
    latest = puzzle.metadata;
    puzzle.charactersUsed.forEach(
        (face, used) ->
            sheets.charactersUsed.computeIfAbsent(face, unused -> new BitSet()).or(used));
    String name =
        latest.title().isEmpty() ? "Puzzle " + (entries.size() + 1) : shortened(latest.title());
    boolean needsName = latest.title().isEmpty();
    for (PdfPages.Page page : puzzle.pages) {
      Tiling.Place place = tiling.place(page.paper());
      if (place.startsSheet()) {
        body.add(sheets.create(page.paper().width() > paper.width() ? page.paper() : paper));
      }
      sheets.put(
          body.get(body.size() - 1),
          sheets.keep(page.content()),
          page.paper().height(),
          place.x(),
          place.y());
      if (needsName) {
        untitled.add(new Untitled(name, body.get(body.size() - 1), place));
        needsName = false;
      }
    }

    Contents.Entry entry =
        new Contents.Entry(name, shortened(latest.author()), body.size() - puzzle.pages.size() + 1);
    entries.add(entry);
    for (PdfPages.Page solution : puzzle.solutions) {
      solutions.add(new Solution(entry, solution.paper(), sheets.keep(solution.content())));
    }
  }

  @Override
  public void finish() throws IOException {
    try (sheets) {
      boolean single = entries.size() == 1;
      // The contents and the solutions call a puzzle by its number, so its page must too.
      if (!title.isEmpty() || (!single && !solutions.isEmpty())) {
        for (Untitled puzzle : untitled) {
          name(puzzle);
        }
      }
      if (!solutions.isEmpty()) {
        entries.add(new Contents.Entry(SOLUTIONS, "", body.size() + 1));
      }
      List<PDPage> all = title.isEmpty() ? new ArrayList<>() : frontPages();
      addSolutions(all.size());
      all.addAll(body);
      for (int i = 0; i < all.size(); i++) {
        if (i > 0 || (!single && title.isEmpty())) {
          number(all.get(i), i + 1);
        }
        sheets.document.addPage(all.get(i));
      }
      if (entries.size() > 1) {
        addBookmarks();
      }
      if (single || !title.isEmpty()) {
        sheets
            .document
            .getDocumentInformation()
            .setTitle(shortened(title.isEmpty() ? latest.title() : title));
        sheets
            .document
            .getDocumentInformation()
            .setAuthor(single ? shortened(latest.author()) : null);
      }
      sheets.save(out);
    }
  }

  private List<PDPage> frontPages() throws IOException {
    PdfPages pages = new PdfPages(sheets.charactersUsed);
    new Contents(title, entries, paper, typesetter).draw(pages);
    List<PDPage> front = new ArrayList<>();
    for (PdfPages.Page page : pages.finish()) {
      PDPage sheet = sheets.create(paper);
      sheets.put(sheet, sheets.keep(page.content()), paper.height(), 0, 0);
      front.add(sheet);
    }
    return front;
  }

  private void addSolutions(int frontPages) throws IOException {
    Tiling back = new Tiling(SmallSolution.areaOn(paper));
    GlyphLine heading = typesetter.set(Text.of(SOLUTIONS), Text.Style.BOLD);
    // A solution that needs a whole page would otherwise cut short the page before it.
    solutions.sort(Comparator.comparingDouble(solution -> solution.tile.height()));
    for (Solution solution : solutions) {
      Tiling.Place place = back.place(solution.tile);
      if (place.startsSheet()) {
        body.add(sheets.create(paper));
        sheets.draw(
            body.get(body.size() - 1),
            page ->
                page.text(
                    heading,
                    Paper.MARGIN,
                    Paper.MARGIN + HEADING_SIZE,
                    HEADING_SIZE,
                    Canvas.Align.LEFT,
                    Rgb.BLACK));
      }
      PDPage sheet = body.get(body.size() - 1);
      double x = Paper.MARGIN + place.x();
      double y = Paper.MARGIN + SmallSolution.HEADING_ROOM + place.y();
      GlyphLine where = typesetter.plain("Page " + (frontPages + solution.puzzle.page()) + ":");
      double indent = where.width() + 0.4;
      GlyphLine name =
          typesetter.fitted(
              solution.puzzle.title(),
              (solution.tile.width() - SmallSolution.GAP) / CAPTION_SIZE - indent);
      sheets.draw(
          sheet,
          page -> {
            page.text(
                where,
                x,
                y + CAPTION_SIZE + 2,
                CAPTION_SIZE,
                Canvas.Align.LEFT,
                HeaderAndFooter.SMALL_PRINT);
            page.text(
                name,
                x + indent * CAPTION_SIZE,
                y + CAPTION_SIZE + 2,
                CAPTION_SIZE,
                Canvas.Align.LEFT,
                Rgb.BLACK);
          });
      sheets.put(sheet, solution.content, solution.tile.height(), x, y);
    }
  }

  private void name(Untitled puzzle) throws IOException {
    GlyphLine name = typesetter.plain(puzzle.name);
    double x = puzzle.place.x() + Paper.MARGIN;
    double y = puzzle.place.y() + Paper.MARGIN + 0.9 * CAPTION_SIZE;
    sheets.draw(
        puzzle.sheet, page -> page.text(name, x, y, CAPTION_SIZE, Canvas.Align.LEFT, Rgb.BLACK));
  }

  private void number(PDPage sheet, int number) throws IOException {
    sheets.draw(
        sheet,
        page ->
            page.text(
                typesetter.plain(Integer.toString(number)),
                page.paper().width() - Paper.MARGIN,
                HeaderAndFooter.footerBaseline(page.paper()),
                NUMBER_SIZE,
                Canvas.Align.RIGHT,
                HeaderAndFooter.SMALL_PRINT));
  }

  private void addBookmarks() {
    PDDocumentOutline bookmarks = new PDDocumentOutline();
    // Attached once it is long, the chain of bookmarks would be walked recursively.
    sheets.document.getDocumentCatalog().setDocumentOutline(bookmarks);
    for (Contents.Entry entry : entries) {
      PDOutlineItem bookmark = new PDOutlineItem();
      bookmark.setTitle(entry.title());
      bookmark.setDestination(body.get(entry.page() - 1));
      bookmarks.addLast(bookmark);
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
