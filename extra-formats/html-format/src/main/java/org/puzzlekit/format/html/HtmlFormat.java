package org.puzzlekit.format.html;

import java.io.IOException;
import java.io.OutputStream;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Option;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.NonogramFeatures;

/** One self-contained page that plays any number of puzzles. Write-only. */
public final class HtmlFormat implements BundleFormat<Object> {
  static final Option TITLE =
      Option.matching("title", "the heading of a page with several puzzles", "TEXT", "(?s).*");

  private static final FormatInfo INFO =
      FormatInfo.builder("html", "Web page to play in")
          .extensions("html", "htm")
          .kinds(Crossword.KIND, Nonogram.KIND)
          .drawsAnyKind()
          .options(TITLE)
          .holds(
              Metadata.Field.TITLE,
              Metadata.Field.AUTHOR,
              Metadata.Field.EDITOR,
              Metadata.Field.COPYRIGHT,
              Metadata.Field.PUBLISHER,
              Metadata.Field.DATE,
              Metadata.Field.NOTES,
              Metadata.Field.INSTRUCTIONS,
              Metadata.Field.COMPLETION)
          .holds(
              Metadata.LICENSE,
              Metadata.MARKUP,
              CrosswordFeatures.SOLUTION,
              CrosswordFeatures.PARTIAL_SOLUTION,
              CrosswordFeatures.REBUS,
              CrosswordFeatures.ALTERNATIVES,
              CrosswordFeatures.DOWN_ANSWERS,
              CrosswordFeatures.ABSENT_CELLS,
              CrosswordFeatures.CIRCLES,
              CrosswordFeatures.SHADING,
              CrosswordFeatures.CELL_COLORS,
              CrosswordFeatures.TEXT_COLORS,
              CrosswordFeatures.BARS,
              CrosswordFeatures.BORDER_BARS,
              CrosswordFeatures.CAPTIONS,
              CrosswordFeatures.GIVEN_LETTERS,
              CrosswordFeatures.CUSTOM_LABELS,
              CrosswordFeatures.CODED_LABELS,
              CrosswordFeatures.ACROSTIC,
              CrosswordFeatures.FREE_ENTRIES,
              CrosswordFeatures.UNPLACED_CLUES,
              CrosswordFeatures.CLUE_HEADINGS,
              CrosswordFeatures.CLUE_ORDER,
              CrosswordFeatures.LINKED_CLUES,
              CrosswordFeatures.REFERENCES,
              CrosswordFeatures.HINTS,
              CrosswordFeatures.CLUE_MARKUP,
              CrosswordFeatures.ENUMERATIONS,
              CrosswordFeatures.EXPLANATIONS,
              CrosswordFeatures.DIAGRAMLESS,
              NonogramFeatures.COLORS,
              NonogramFeatures.INK_COLOR,
              NonogramFeatures.BACKGROUND_COLOR)
          .build();

  /** For the service loader. */
  public HtmlFormat() {}

  @Override
  public FormatInfo info() {
    return INFO;
  }

  @Override
  public Object prepare(Puzzle puzzle, Context context) throws IOException {
    return PageEntry.of(puzzle, context);
  }

  @Override
  public Appender<Object> open(OutputStream out, Context context) {
    return new Page(out, context.option(TITLE));
  }
}
