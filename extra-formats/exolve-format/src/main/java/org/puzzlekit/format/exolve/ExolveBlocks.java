package org.puzzlekit.format.exolve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.text.TitleLines;

/** Finds the puzzles in a bare file or in a page's scripts. No script is run. */
final class ExolveBlocks {
  /**
   * One puzzle's lines, from "exolve-begin" to "exolve-end".
   *
   * @param surroundings a description of what else the file holds; empty if nothing
   */
  record Block(
      String text, long firstLine, boolean complete, boolean inScript, String surroundings) {}

  // The player's script mentions these words too, but never at the end of a line before a section.
  private static final Pattern BEGIN =
      Pattern.compile(
          "(?<![^\\s`>'\"])exolve-begin:?[ \t]*+(?:#[^\n]*+)?\n(?=(?:\\s*+#[^\n]*+\n)*+\\s*+exolve-[a-z0-9-]++\\s*+:)");
  private static final Pattern END = Pattern.compile("(?m)^[ \t]*+exolve-(end|begin)\\b");
  private static final Pattern GRID = Pattern.compile("(?m)^[ \t]*+exolve-grid");
  private static final Pattern QUOTED =
      Pattern.compile("(?is)(?:```\\w*|<(?:pre|code)\\b[^>]*+>)[^`<]*+$");
  private static final Pattern ESCAPE =
      Pattern.compile("(?s)\\\\(u\\p{XDigit}{4}|x\\p{XDigit}{2}|.)");
  private static final Pattern RAW = Pattern.compile("String\\.raw\\s*+`[^`]*+$");
  private static final Pattern STRING_START =
      Pattern.compile("[\"'](?:\\\\[rn]| ){0,20}+exolve-begin *+\\\\[rn]");
  private static final Pattern CHARSET =
      Pattern.compile("(?i)<meta\\b[^<>]*?charset\\s*+=\\s*+[\"']?([a-z][\\w-]*+)");
  private static final Pattern SECTION_NAME =
      Pattern.compile("(?im)^[ \t]*+exolve-(?:[a-z0-9-]++[ \t]*+:|(?:begin|end)[ \t]*+$)");
  private static final int LEAD_IN = 2000;

  private ExolveBlocks() {}

  static Confidence detect(Probe probe) {
    boolean page = probe.extension().equals("html") || probe.extension().equals("htm");
    String text = probe.text();
    if (page && !probe.isComplete() && !text.isEmpty()) {
      // The puzzle may start beyond the probe, so the reader has to look.
      return Confidence.LIKELY;
    } else if (!mentionsBegin(text) || find(text).isEmpty()) {
      return Confidence.NONE;
    }
    return TitleLines.skip(text, line -> line.toLowerCase(Locale.ROOT).startsWith("exolve-begin"))
            >= 0
        ? Confidence.CERTAIN
        : page || probe.extension().equals("js") ? Confidence.LIKELY : Confidence.POSSIBLE;
  }

  /** The first letter is left out, so that it may have either case. */
  private static boolean mentionsBegin(String text) {
    return Stream.of("xolve-begin", "xolve-Begin", "XOLVE-BEGIN").anyMatch(text::contains);
  }

  static List<Block> read(InputStream in, ReadContext context) throws IOException {
    long limit = Math.min(context.limit(Limit.PUZZLE_BYTES), Integer.MAX_VALUE - 8);
    byte[] file = in.readNBytes((int) limit);
    // Most pages are no puzzles, and need not be decoded. UTF-16 and UTF-32 have zero bytes.
    String raw = new String(file, ISO_8859_1);
    List<Block> blocks =
        !mentionsBegin(raw) && raw.indexOf(0) < 0
            ? List.of()
            : find(
                decode(file, raw, context)
                    .replace("\r\r\n", "\n")
                    .replace("\r\n", "\n")
                    .replace('\r', '\n'));
    if (blocks.isEmpty()) {
      throw FormatException.notAPuzzle(
          "the file holds no puzzle: no line exolve-begin is followed by sections with a grid");
    }
    // Beyond the limit, this fails.
    in.transferTo(OutputStream.nullOutputStream());
    return blocks;
  }

  private static String decode(byte[] file, String raw, ReadContext context) throws IOException {
    Matcher meta = CHARSET.matcher(raw).region(0, Math.min(raw.length(), LEAD_IN));
    // Templates say UTF-8 whatever a file is saved as, and real UTF-8 is known by its bytes.
    if (!meta.find()
        || !Charset.isSupported(meta.group(1))
        || Charset.forName(meta.group(1)).equals(UTF_8)) {
      return context.decode(file);
    }
    StringWriter text = new StringWriter();
    context.reader(new ByteArrayInputStream(file), Charset.forName(meta.group(1))).transferTo(text);
    return text.toString();
  }

  /** Turns a puzzle in a quoted string, which has \n for its line ends, into a template string. */
  private static String withLineEnds(String page) {
    StringBuilder lines = new StringBuilder();
    int done = 0;
    for (Matcher start = STRING_START.matcher(page); start.find(done); ) {
      char quote = page.charAt(start.start());
      int end = start.end();
      while (end < page.length() && page.charAt(end) != quote && page.charAt(end) != '\n') {
        end += page.charAt(end) == '\\' ? 2 : 1;
      }
      end = Math.min(end, page.length());
      String string =
          ESCAPE
              .matcher(page.substring(start.start() + 1, end))
              .replaceAll(
                  escape ->
                      escape.group(1).equals("n") ? "\n" : escape.group(1).equals("r") ? "" : "$0");
      lines.append(page, done, start.start()).append('`').append(string).append('`');
      done = Math.min(end + 1, page.length());
    }
    return lines.append(page, done, page.length()).toString();
  }

  private static List<Block> find(String page) {
    // Exolve itself knows only small letters, but editors and people put in capitals.
    String text =
        SECTION_NAME
            .matcher(withLineEnds(page))
            .replaceAll(name -> name.group().toLowerCase(Locale.ROOT));
    List<Block> blocks = new ArrayList<>();
    StringBuilder outside = new StringBuilder();
    long line = 1;
    int counted = 0;
    int taken = 0;
    Matcher end = END.matcher(text);
    Matcher begin = BEGIN.matcher(text);
    for (int from = 0; begin.find(from); ) {
      boolean found = end.find(begin.end());
      boolean complete = found && end.group(1).equals("end");
      from = complete ? end.end() : found ? end.start() : text.length();
      String block = text.substring(begin.start(), from);
      String before = text.substring(Math.max(taken, begin.start() - LEAD_IN), begin.start());
      // A manual quotes puzzles that it does not publish.
      if (GRID.matcher(block).find() && !QUOTED.matcher(before).find()) {
        line += text.substring(counted, begin.start()).chars().filter(c -> c == '\n').count();
        counted = begin.start();
        boolean inScript = before.indexOf('`') >= 0 && text.indexOf('`', from) >= 0;
        String meant = inScript && !RAW.matcher(before).find() ? unescaped(block) : block;
        blocks.add(new Block(meant, line, complete, inScript, ""));
        outside.append(text, taken, begin.start());
        taken = from;
      }
    }
    String around = outside.append(text, taken, text.length()).toString();
    String surroundings =
        around.isBlank()
            ? ""
            : around.contains("</") ? "the web page round the puzzle" : "the text round the puzzle";
    return blocks.stream()
        .map(
            block ->
                new Block(
                    block.text, block.firstLine, block.complete, block.inScript, surroundings))
        .toList();
  }

  /** What a JavaScript template string stands for. */
  private static String unescaped(String literal) {
    return ESCAPE
        .matcher(literal)
        .replaceAll(
            escape -> {
              String code = escape.group(1);
              return Matcher.quoteReplacement(
                  switch (code) {
                    case "\n" -> "";
                    case "n" -> "\n";
                    case "t" -> "\t";
                    default ->
                        code.matches("[ux].+")
                            ? String.valueOf((char) HexFormat.fromHexDigits(code.substring(1)))
                            : code;
                  });
            });
  }
}
