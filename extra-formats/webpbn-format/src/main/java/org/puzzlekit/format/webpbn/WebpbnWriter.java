package org.puzzlekit.format.webpbn;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.support.ColorLabels;
import org.puzzlekit.api.support.PaletteBuilder;
import org.puzzlekit.api.text.NonogramText;
import org.puzzlekit.model.nonogram.Block;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.toolkit.xml.XmlElement;
import org.puzzlekit.toolkit.xml.XmlWriter;

/** Writes one {@code puzzle} element, laid out like the site's own exports. */
final class WebpbnWriter {
  private static final String SHORTEST_COUNT = "<count>1</count>";
  private static final String RESERVED_SYMBOLS = "|\\/?[]";
  private static final String SYMBOLS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWYZ0123456789*%@#$+=~^!-_:;,(){}";
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}#_-][\\p{L}\\p{N}#_ /\\\\-]{0,63}");
  private static final String IMAGE_INDENT = "\n      ";

  private final Nonogram puzzle;
  private final Context context;
  private final XmlWriter xml;
  private final WebpbnExtras extras;
  private final IntFunction<String> names;
  private final IntFunction<String> symbols;
  private final int defaultInk;

  private WebpbnWriter(Nonogram puzzle, WebpbnExtras extras, Context context)
      throws FormatException {
    this.puzzle = puzzle;
    this.context = context;
    this.xml = XmlWriter.fragment(context, 1);
    this.extras = extras;
    List<Integer> colors = IntStream.rangeClosed(0, puzzle.palette().inkCount()).boxed().toList();
    this.names = ColorLabels.names(puzzle.palette(), colors, this::ownName);
    this.symbols =
        ColorLabels.symbols(colors, SYMBOLS, List.of(this::ownSymbol, this::usualSymbol));
    List<Integer> inks = puzzle.inksInUse();
    this.defaultInk =
        inks.stream()
            .filter(ink -> names.apply(ink).equals(ColorTable.BLACK))
            .findFirst()
            .orElse(inks.isEmpty() ? 1 : inks.get(0));
  }

  private String ownName(int color) {
    String name = puzzle.palette().get(color).name().strip();
    return NAME.matcher(name).matches() ? name : "";
  }

  private String ownSymbol(int color) {
    int symbol = extras.style(color).symbol();
    return symbol > ' ' && !Character.isWhitespace(symbol) && RESERVED_SYMBOLS.indexOf(symbol) < 0
        ? Character.toString(symbol)
        : "";
  }

  private String usualSymbol(int color) {
    return names.apply(color).equals(ColorTable.BLACK) ? "X" : color == 0 ? "." : "";
  }

  static byte[] write(Nonogram puzzle, Context context) throws FormatException {
    // XML takes eight times the bytes of the text formats, so a puzzle that was read may not fit.
    long blocks =
        Stream.concat(puzzle.rows().stream(), puzzle.columns().stream())
            .mapToLong(List::size)
            .sum();
    long bound = context.limit(Limit.PUZZLE_BYTES);
    if (blocks * SHORTEST_COUNT.length() > bound) {
      throw Limit.PUZZLE_BYTES.exceeded(blocks + " blocks take too many bytes as XML", bound, "");
    }
    WebpbnExtras read = puzzle.attachment(WebpbnExtras.class).orElse(WebpbnExtras.NONE);
    WebpbnExtras kept = read.applyingTo(puzzle);
    Set<String> stale = new LinkedHashSet<>(read.contents());
    kept.contents().forEach(stale::remove);
    stale.forEach(content -> context.loss("extras", "an edit has outdated " + content));
    return new WebpbnWriter(puzzle, kept, context).write();
  }

  private byte[] write() {
    ColorLabels.reportLostNames(puzzle.palette(), names, "", context);
    xml.start("puzzle")
        .attribute("type", "grid")
        .attribute("defaultcolor", names.apply(defaultInk));
    if (!names.apply(0).equals(ColorTable.WHITE)) {
      xml.attribute("backgroundcolor", names.apply(0));
    }
    xml.attributes(extras.rest());
    WebpbnFormat.KEYS.write(
        puzzle.metadata(),
        (name, text) -> {
          if (!text.plain().isBlank()) {
            xml.element(name, text.plain().strip());
          }
        });
    copy(false);
    for (int color = 0; color <= puzzle.palette().inkCount(); color++) {
      xml.start("color").attribute("name", names.apply(color));
      xml.attribute("char", symbols.apply(color)).text(value(color)).end();
    }
    clues("columns", puzzle.columns());
    clues("rows", puzzle.rows());
    puzzle.goal().ifPresent(this::goal);
    copy(true);
    return xml.end().toBytes();
  }

  // Further goals must follow the model's, which a reader takes to be the first.
  private void copy(boolean solutions) {
    for (XmlElement element : extras.rest().children()) {
      if (element.name().equals("solution") == solutions) {
        xml.copy(element);
      }
    }
  }

  private String value(int color) {
    String triangle = extras.style(color).triangle();
    return triangle.isEmpty()
        ? PaletteBuilder.shadeToWrite(puzzle, color, context).hex()
        : triangle;
  }

  private void clues(String type, List<List<Block>> lines) {
    xml.start("clues").attribute("type", type);
    for (List<Block> line : lines) {
      xml.startInline("line");
      for (Block block : line) {
        xml.start("count");
        if (block.color() != defaultInk) {
          xml.attribute("color", names.apply(block.color()));
        }
        xml.text(Integer.toString(block.length())).end();
      }
      xml.end();
    }
    xml.end();
  }

  private void goal(Picture goal) {
    xml.start("solution").attribute("type", "goal");
    if (!extras.goalId().isEmpty()) {
      xml.attribute("id", extras.goalId());
    }
    xml.element(
        "image", NonogramText.picture(goal, IMAGE_INDENT + "  |", "|", symbols) + IMAGE_INDENT);
    extras.goalNotes().forEach(xml::copy);
    xml.end();
  }
}
