package org.puzzlekit.format.print.layout;

import java.util.List;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.format.print.surface.Pages;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.surface.Surface;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;

/** Lays out a booklet's title page, and its list of puzzles on as many pages as that takes. */
public final class Contents {
  private static final double TITLE_SIZE = 28;
  private static final double ENTRY_SIZE = 11;
  private static final double LEADING = 1.7;
  private static final double NUMBER_ROOM = 40;
  private static final double MARGIN = 2 * Paper.MARGIN;
  private static final Rgb RULE = new Rgb(0xCCCCCC);

  /** A line of the list; pages count from the first after the contents, which is 1. */
  public record Entry(String title, String author, int page) {}

  private final Paper paper;
  private final Typesetter typesetter;
  private final List<GlyphLine> title;
  private final List<Entry> entries;

  public Contents(String title, List<Entry> entries, Paper paper, Typesetter typesetter)
      throws FormatException {
    this.paper = paper;
    this.typesetter = typesetter;
    this.title =
        typesetter
            .set(Text.of(title.replaceAll("\\s+", " ")), Text.Style.BOLD)
            .wrap((paper.width() - 2 * MARGIN) / TITLE_SIZE, 12);
    this.entries = entries;
  }

  public int pageCount() {
    return 1
        + (Math.max(0, entries.size() - linesFrom(listTop())) + linesFrom(MARGIN) - 1)
            / linesFrom(MARGIN);
  }

  private double listTop() {
    return 2 * MARGIN + (title.size() + 1) * 1.25 * TITLE_SIZE;
  }

  private int linesFrom(double top) {
    return (int) ((paper.height() - MARGIN - top) / (ENTRY_SIZE * LEADING));
  }

  public void draw(Pages pages) {
    Surface page = pages.next(paper);
    for (int i = 0; i < title.size(); i++) {
      page.text(
          title.get(i),
          paper.width() / 2,
          2 * MARGIN + i * 1.25 * TITLE_SIZE,
          TITLE_SIZE,
          Canvas.Align.CENTER,
          Rgb.BLACK);
    }
    double top = listTop();
    int line = 0;
    for (Entry entry : entries) {
      if (line == linesFrom(top)) {
        page = pages.next(paper);
        top = MARGIN;
        line = 0;
      }
      draw(entry, page, top + ++line * ENTRY_SIZE * LEADING);
    }
  }

  private void draw(Entry entry, Surface page, double baseline) {
    double room = paper.width() - 2 * MARGIN - NUMBER_ROOM;
    GlyphLine name = typesetter.fitted(entry.title, room / ENTRY_SIZE);
    double used = (name.width() + 1) * ENTRY_SIZE;
    page.text(name, MARGIN, baseline, ENTRY_SIZE, Canvas.Align.LEFT, Rgb.BLACK);
    if (room - used > 5 * ENTRY_SIZE) {
      double size = 0.85 * ENTRY_SIZE;
      page.text(
          typesetter.fitted(entry.author, (room - used) / size),
          MARGIN + used,
          baseline,
          size,
          Canvas.Align.LEFT,
          HeaderAndFooter.SMALL_PRINT);
    }
    page.text(
        typesetter.plain(Integer.toString(entry.page + pageCount())),
        paper.width() - MARGIN,
        baseline,
        ENTRY_SIZE,
        Canvas.Align.RIGHT,
        Rgb.BLACK);
    page.fill(MARGIN, baseline + ENTRY_SIZE / 2, paper.width() - 2 * MARGIN, 0.3, RULE);
  }
}
