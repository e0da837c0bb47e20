package org.puzzlekit.format.print.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.kind.Canvas;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.format.print.surface.Pages;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.text.GlyphLine;
import org.puzzlekit.format.print.text.Typesetter;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Metadata.Field;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.Text.Style;

/** The text round a puzzle: title, byline and short notes above, copyright and licence below. */
public final class HeaderAndFooter {
  public static final Rgb SMALL_PRINT = new Rgb(0x444444);

  private static final double LEADING = 1.25;
  private static final double TITLE_SIZE = 17;
  private static final double BYLINE_SIZE = 10;
  private static final double NOTE_SIZE = 9;
  private static final double SMALL_SIZE = 7.5;
  private static final int MAX_LINES = 4;
  private static final int MAX_NOTE_LINES = 10;
  private static final double GAP = 10;
  private static final double PAGE_NUMBER_ROOM = 36;

  private record Row(GlyphLine line, double size, double spaceAbove) {}

  private final Typesetter typesetter;
  private final List<String> cuts = new ArrayList<>();
  private final Paper paper;
  private final GlyphLine title;
  private final List<Row> header = new ArrayList<>();
  private final List<GlyphLine> footer;
  private final List<GlyphLine> longNotes = new ArrayList<>();

  /**
   * The type size is 0 unless it is large print. The notes then go with the clues, and so get their
   * size.
   */
  HeaderAndFooter(
      Metadata metadata, Drawing drawing, Paper paper, Typesetter typesetter, double largeType)
      throws FormatException {
    this.typesetter = typesetter;

    this.paper = paper;

    double width = paper.textWidth();
    title = typesetter.set(metadata.get(Field.TITLE), Style.BOLD);
    double titleSize =
        Math.max(Math.max(12, 1.15 * largeType), Math.min(TITLE_SIZE, (width - 1) / title.width()));
    add(clipped(title, width / titleSize, "title"), titleSize, 0);
    if (metadata.title().isEmpty()) {
      // A booklet may write the puzzle's number here.
      add(List.of(typesetter.plain("")), NOTE_SIZE, 0);
    }
    add(
        clipped(typesetter.set(byline(metadata, drawing)), width / BYLINE_SIZE, "byline"),
        BYLINE_SIZE,
        2);
    int noteLines = 0;
    for (Text text : notes(metadata, drawing)) {
      GlyphLine note = typesetter.set(text);
      List<GlyphLine> lines = note.wrap(width / NOTE_SIZE, MAX_NOTE_LINES + 1);
      noteLines += lines.size();
      if (noteLines <= MAX_NOTE_LINES && largeType == 0) {
        add(lines, NOTE_SIZE, 5);
      } else {
        longNotes.add(note);
      }
    }
    Text license = Text.of(metadata.license().map(License::text).orElse(""));
    GlyphLine smallPrint = typesetter.set(joined(metadata.get(Field.COPYRIGHT), license));
    footer = clipped(smallPrint, (width - PAGE_NUMBER_ROOM) / SMALL_SIZE, "copyright and licence");
  }

  private static Text byline(Metadata metadata, Drawing drawing) {
    Text editor = metadata.get(Field.EDITOR).strip();
    if (!editor.isEmpty() && !editor.plain().toLowerCase(Locale.ROOT).startsWith("edit")) {
      editor = Text.builder().append("Edited by ").append(editor).build();
    }

    return joined(
        metadata.get(Field.AUTHOR),
        editor,
        metadata.get(Field.PUBLISHER),
        metadata.get(Field.DATE),
        Text.of(drawing.subtitle()),
        Text.of(drawing.isSolved() ? "Solution" : ""));
  }

  private static List<Text> notes(Metadata metadata, Drawing drawing) {
    boolean solved = drawing.isSolved();
    return Stream.of(
            metadata.get(Field.INSTRUCTIONS),
            solved || !drawing.notesAreSpoilers() ? metadata.get(Field.NOTES) : Text.EMPTY,
            solved ? metadata.get(Field.COMPLETION) : Text.EMPTY)
        .map(Text::strip)
        .filter(text -> !text.isEmpty())
        .distinct()
        .toList();
  }

  private static Text joined(Text... parts) {
    Text.Builder joined = Text.builder();
    String divider = "";
    for (Text part : parts) {
      if (!part.plain().isBlank()) {
        joined.append(divider).append(part.strip());
        divider = " · ";
      }
    }
    return joined.build();
  }

  private List<GlyphLine> clipped(GlyphLine text, double width, String what) {
    List<GlyphLine> lines = text.wrap(width, MAX_LINES + 1);
    if (lines.size() <= MAX_LINES) {
      return lines;
    }
    cuts.add("only the first " + MAX_LINES + " lines of the " + what + " are printed");
    return lines.subList(0, MAX_LINES);
  }

  private void add(List<GlyphLine> lines, double size, double spaceAbove) {
    for (int i = 0; i < lines.size(); i++) {
      header.add(new Row(lines.get(i), size, i == 0 && !header.isEmpty() ? spaceAbove : 0));
    }
  }

  /** What there was no room for. */
  List<String> cuts() {
    return cuts;
  }

  Paper paper() {
    return paper;
  }

  /** The notes that are too long to stand under the title, and so go with the clues. */
  List<GlyphLine> longNotes() {
    return longNotes;
  }

  /** Where the puzzle starts on its first page. */
  double firstTop() {
    double height = header.stream().mapToDouble(row -> row.spaceAbove + row.size * LEADING).sum();
    return Paper.MARGIN + (header.isEmpty() ? 0 : height + GAP);
  }

  /** Where it goes on, on later pages. */
  double laterTop() {
    return Paper.MARGIN + NOTE_SIZE * LEADING + GAP;
  }

  /** Where it ends on every page. */
  double bottom() {
    return footerBaseline(paper) - Math.max(1, footer.size()) * SMALL_SIZE * LEADING - GAP / 2;
  }

  /** The baseline of the last line of small print, and of the page number. */
  public static double footerBaseline(Paper paper) {
    return paper.height() - Paper.MARGIN + SMALL_SIZE;
  }

  Pages.Sheet firstPage(Pages pages) {
    Pages.Sheet surface = start(pages);
    double y = Paper.MARGIN;
    for (Row row : header) {
      y += row.spaceAbove;
      surface.textBetween(
          row.line,
          Paper.MARGIN,
          paper.width() - Paper.MARGIN,
          y + row.size * 0.9,
          row.size,
          Rgb.BLACK);
      y += row.size * LEADING;
    }
    return surface;
  }

  /** Starts a page under a running title. */
  Pages.Sheet laterPage(Pages pages) {
    Pages.Sheet surface = start(pages);
    double baseline = Paper.MARGIN + NOTE_SIZE;
    GlyphLine right = typesetter.plain("continued");
    for (GlyphLine line : title.wrap(paper.textWidth() / NOTE_SIZE - right.width() - 2, 1)) {
      surface.text(line, Paper.MARGIN, baseline, NOTE_SIZE, Canvas.Align.LEFT, SMALL_PRINT);
    }
    surface.text(
        right, paper.width() - Paper.MARGIN, baseline, NOTE_SIZE, Canvas.Align.RIGHT, SMALL_PRINT);
    return surface;
  }

  private Pages.Sheet start(Pages pages) {
    Pages.Sheet surface = pages.next(paper);
    for (int i = 0; i < footer.size(); i++) {
      double baseline = footerBaseline(paper) - (footer.size() - 1 - i) * SMALL_SIZE * LEADING;
      surface.text(
          footer.get(i), Paper.MARGIN, baseline, SMALL_SIZE, Canvas.Align.LEFT, SMALL_PRINT);
    }
    return surface;
  }
}
