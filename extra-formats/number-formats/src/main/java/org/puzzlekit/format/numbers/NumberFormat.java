package org.puzzlekit.format.numbers;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.api.support.ColorLabels;
import org.puzzlekit.api.text.NonogramText;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;

/** A black-and-white nonogram as its size and its clues, and nothing else. */
abstract class NumberFormat implements ReadableFormat, WritableFormat {
  private final NumberDialect dialect;
  private final FormatInfo info;

  NumberFormat(NumberDialect dialect) {
    this.dialect = dialect;
    String id = dialect.extension();
    FormatInfo.Builder described =
        FormatInfo.builder(id, "Nonogram numbers (." + id + ")")
            .neverCertain()
            .kinds(Nonogram.KIND);
    // Makefiles use .mk too.
    info =
        (dialect == NumberDialect.MK ? described.sharedExtensions(id) : described.extensions(id))
            .build();
  }

  @Override
  public FormatInfo info() {
    return info;
  }

  @Override
  public Confidence detect(Probe probe) {
    return NumberDetector.confidence(dialect, probe);
  }

  @Override
  public void read(InputStream in, ReadContext context) throws IOException {
    NumberReader.read(dialect, context.decode(in.readAllBytes()), context);
  }

  @Override
  public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
    Nonogram nonogram = (Nonogram) puzzle;
    String text =
        dialect.header(nonogram.width(), nonogram.height())
            + spell(nonogram.rows())
            + dialect.divider
            + spell(nonogram.columns());
    if (nonogram.width() != nonogram.height() && !nonogram.flaws().isEmpty()) {
      refuseIfSoundWhenSwapped(new NumberText(text, context.limit(Limit.GRID_SIDE)));
    }
    ColorLabels.reportLostNames(nonogram.palette(), color -> "", "", context);
    out.write(text.getBytes(US_ASCII));
  }

  private void refuseIfSoundWhenSwapped(NumberText text) throws FormatException {
    LineAssignment stated = LineAssignment.of(text, dialect.heightFirst);
    LineAssignment swapped = LineAssignment.of(text, !dialect.heightFirst);
    if (stated != null
        && !stated.isSound()
        && swapped != null
        && swapped.isExact()
        && swapped.isSound()) {
      throw FormatException.refused(
          "the clues add up only with the width and the height swapped, so the file would be read as another puzzle");
    }
  }

  private static String spell(List<List<Block>> clues) {
    return NonogramText.clues(clues, " ", "0", (block, text) -> text.append(block.length()));
  }
}
