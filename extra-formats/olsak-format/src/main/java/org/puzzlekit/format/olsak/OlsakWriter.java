package org.puzzlekit.format.olsak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.support.ColorLabels;
import org.puzzlekit.api.support.PaletteBuilder;
import org.puzzlekit.api.text.NonogramText;
import org.puzzlekit.format.olsak.OlsakExtras.ColorEntry;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;

/** Writes the form that the most readers take: labelled colon lines, hex shades, blank empties. */
final class OlsakWriter {
  // Printable ASCII without digits, separators, and what marks sections, directives or triangles.
  private static final String KEYS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ!\"$%&'()+-.;=?@[]^_`{|}~";

  private final Nonogram puzzle;
  private final Context context;
  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, ColorEntry> table = new TreeMap<>();
  private final Map<Integer, String> comments = new HashMap<>();

  OlsakWriter(Nonogram puzzle, Context context) {
    this.puzzle = puzzle;
    this.context = context;
  }

  byte[] write() throws FormatException {
    OlsakExtras extras = puzzle.attachment(OlsakExtras.class).orElse(OlsakExtras.NONE);
    if (!extras.entries().isEmpty() && extras.palette().equals(puzzle.palette())) {
      extras.entries().forEach(entry -> table.put(table.size(), entry));
    } else {
      extras
          .tableContents()
          .forEach(lost -> context.loss("extras", "an edit has outdated " + lost));
      chooseKeys();
    }
    text.append(extras.before());
    if (table.entrySet().stream()
        .anyMatch(entry -> !goesWithoutSaying(entry.getKey(), entry.getValue()))) {
      text.append("#d\n");
      // Some programs know an ink only by the word after its shade, and merge those without one.
      IntFunction<String> names =
          ColorLabels.names(puzzle.palette(), table.tailMap(1).keySet(), this::freeName);
      table.forEach((color, entry) -> declare(color, entry, names.apply(color)));
    }
    ColorLabels.reportLostNames(
        puzzle.palette(), color -> comments.getOrDefault(color, ""), "", context);
    section("rows", puzzle.rows());
    section("columns", puzzle.columns());
    return text.append(": end\n").append(extras.after()).toString().getBytes(UTF_8);
  }

  private void chooseKeys() throws FormatException {
    List<Integer> inks = puzzle.inksInUse();
    if (inks.size() > KEYS.length() + 1) {
      throw FormatException.refused(
          "the puzzle has " + inks.size() + " colours but .g can name only " + (KEYS.length() + 1));
    }
    table.put(0, ColorEntry.plain(ColorTable.BACKGROUND));
    if (inks.isEmpty()) {
      return;
    }
    int plain =
        inks.stream().filter(ink -> shade(ink).equals(Rgb.BLACK)).findFirst().orElse(inks.get(0));
    int next = 0;
    for (int ink : inks) {
      table.put(ink, ColorEntry.plain(ink == plain ? ColorTable.PLAIN : KEYS.charAt(next++)));
    }
  }

  private boolean goesWithoutSaying(int color, ColorEntry entry) {
    return entry.equals(ColorEntry.plain(color == 0 ? ColorTable.BACKGROUND : ColorTable.PLAIN))
        && shade(color).equals(color == 0 ? Rgb.WHITE : Rgb.BLACK);
  }

  private void declare(int color, ColorEntry entry, String name) {
    boolean triangle = !entry.triangle().isEmpty();
    text.append("  ").append(entry.key()).append(':').append(entry.display()).append("  ");
    text.append(triangle ? entry.triangle() : PaletteBuilder.shadeToWrite(puzzle, color, context));
    String comment = entry.comment().isEmpty() ? name : entry.comment();
    comments.put(color, comment);
    text.append(comment.isEmpty() ? "" : "  " + comment).append('\n');
  }

  private String freeName(int color) {
    String comment = requireNonNull(table.get(color)).comment();
    String name = puzzle.palette().get(color).name().replace(" ", "");
    boolean free = table.values().stream().noneMatch(entry -> entry.comment().equals(name));
    return comment.isEmpty() && free && ColorEntry.isName(name) ? name : comment;
  }

  private Rgb shade(int color) {
    return puzzle.inksInUse().equals(List.of(color))
        ? puzzle.palette().get(color).shade().orElse(Rgb.BLACK)
        : puzzle.palette().displayShade(color);
  }

  private void section(String label, List<List<Block>> clues) {
    text.append(": ").append(label).append('\n');
    text.append(NonogramText.clues(clues, " ", "", this::spell));
  }

  private void spell(Block block, StringBuilder clue) {
    char key = requireNonNull(table.get(block.color())).key();
    clue.append(block.length()).append(key == ColorTable.PLAIN ? "" : key);
  }
}
