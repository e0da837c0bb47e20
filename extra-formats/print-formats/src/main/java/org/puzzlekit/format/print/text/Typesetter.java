package org.puzzlekit.format.print.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.print.options.PrintOptions;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.Text.Style;
import org.puzzlekit.model.Unicode;

/** Turns one puzzle's text into glyphs, and reports what cannot be drawn. */
public final class Typesetter {
  private static final int REPLACEMENT = 0xFFFD;
  private static final int ARABIC_PAGE = 0x06;
  private static final int MAX_CHARACTERS = 4_000_000;

  private static final int MAX_LISTED = 8;
  private static final int MAX_NAMED = 1000;
  // Their letters join or change places, which takes a shaping engine.
  private static final Set<String> SHAPED_SCRIPTS =
      Set.of(
          "SYRIAC",
          "NKO",
          "DEVANAGARI",
          "BENGALI",
          "GURMUKHI",
          "GUJARATI",
          "ORIYA",
          "TAMIL",
          "TELUGU",
          "KANNADA",
          "MALAYALAM",
          "SINHALA",
          "TIBETAN",
          "MYANMAR",
          "KHMER");

  private final Context context;
  private final @Nullable FontFace chosen;
  private final boolean viewerDraws;
  private final boolean usesSystemFonts;
  private final Map<Set<Style>, Map<Integer, Glyph>> known = new HashMap<>();
  private final Set<Integer> missing = new LinkedHashSet<>();
  private long characters;
  private int namedSymbols;

  private Typesetter(Context context, @Nullable FontFace chosen, boolean viewerDraws) {
    this.context = context;
    this.chosen = chosen;
    this.viewerDraws = viewerDraws;
    usesSystemFonts =
        !viewerDraws && Boolean.parseBoolean(context.option(PrintOptions.SYSTEM_FONTS));
  }

  /**
   * For output that carries its glyphs: the user's font, the built-in ones, then installed ones.
   */
  public static Typesetter withOwnFonts(Context context) throws FormatException {
    return new Typesetter(context, FontFace.chosen(context).orElse(null), false);
  }

  /** For output that the viewer draws in its own fonts; the built-in ones only measure. */
  public static Typesetter withViewersFonts(Context context) {
    return new Typesetter(context, null, true);
  }

  /** Sets a short text, such as a cell's, as one line without markup. */
  public GlyphLine plain(String text) {
    List<Glyph> glyphs = new ArrayList<>(text.length());
    append(text.replace('\n', ' ').replace('\r', ' '), Set.of(), glyphs);
    return finish(glyphs);
  }

  /** As {@link #plain}, cut short with an ellipsis if it is wider than this many ems. */
  public GlyphLine fitted(String text, double width) {
    GlyphLine whole = plain(text);
    if (whole.width() <= width) {
      return whole;
    }
    GlyphLine ellipsis = plain("…");
    List<Glyph> start = new ArrayList<>(whole.wrap(width - ellipsis.width(), 1).get(0).glyphs());
    start.addAll(ellipsis.glyphs());
    return new GlyphLine(start);
  }

  /**
   * Sets running text, adding styles to its own.
   *
   * @throws FormatException once the puzzle has more text than anyone would print
   */
  public GlyphLine set(Text text, Style... added) throws FormatException {
    characters += text.plain().length();
    if (characters > MAX_CHARACTERS) {
      throw FormatException.refused(
          "the puzzle has more than " + MAX_CHARACTERS + " characters of text, too many to print");
    }
    List<Glyph> glyphs = new ArrayList<>(text.plain().length());
    for (Text.Span span : text.spans()) {
      Set<Style> styles = EnumSet.noneOf(Style.class);
      styles.addAll(span.styles());
      Collections.addAll(styles, added);
      append(withSymbolsNamed(span.text().replace("\r\n", "\n"), styles), styles, glyphs);
    }
    return finish(glyphs);
  }

  /** Reports the characters that were replaced. Call it after drawing. */
  public void reportMissing() {
    if (missing.isEmpty()) {
      return;
    }
    String listed =
        missing.stream()
            .limit(MAX_LISTED)
            .map(c -> String.format(Locale.ROOT, "U+%04X", c))
            .collect(Collectors.joining(", "));
    int more = missing.size() - MAX_LISTED;
    context.loss(
        "text",
        "there is no glyph for "
            + listed
            + (more > 0 ? " and " + more + " more" : "")
            + ", so a name or U+FFFD stands in"
            + (missing.stream().allMatch(Typesetter::isNeverDrawn)
                ? ""
                : "; install a font that has it, or name one with the option pdf.font or png.font"));
  }

  // A clue may be nothing but an emoji, and "[fox face]" keeps it solvable.
  private String withSymbolsNamed(String text, Set<Style> styles) {
    StringBuilder named = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (Character.getType(c) == Character.OTHER_SYMBOL
          && namedSymbols < MAX_NAMED
          && find(c, styles).codePoint() != c) {
        namedSymbols++;
        named.append('[').append(Character.getName(c).toLowerCase(Locale.ROOT)).append(']');
      } else {
        named.appendCodePoint(c);
      }
    }
    return named.toString();
  }

  private void append(String text, Set<Style> styles, List<Glyph> glyphs) {
    Map<Integer, Glyph> inStyle = known.computeIfAbsent(styles, unused -> new HashMap<>());
    for (int c : joined(Unicode.normalize(text, Normalizer.Form.NFC)).codePoints().toArray()) {
      int codePoint = simplified(c);
      if (isInvisible(codePoint)) {
        continue;
      }
      Glyph last = glyphs.isEmpty() ? null : glyphs.get(glyphs.size() - 1);
      if (codePoint == ' ' && (last == null || last.isSpace() || last.isLineBreak())) {
        continue;
      }
      if (codePoint == '\n' && last != null && last.isSpace()) {
        glyphs.remove(glyphs.size() - 1);
      }
      glyphs.add(inStyle.computeIfAbsent(codePoint, wanted -> find(wanted, styles)));
    }
  }

  private static GlyphLine finish(List<Glyph> glyphs) {
    int start = 0;
    int end = glyphs.size();
    while (start < end && glyphs.get(start).isLineBreak()) {
      start++;
    }
    while (end > start && (glyphs.get(end - 1).isSpace() || glyphs.get(end - 1).isLineBreak())) {
      end--;
    }
    return new GlyphLine(
        end - start == glyphs.size() ? glyphs : List.copyOf(glyphs.subList(start, end)));
  }

  private String joined(String text) {
    return viewerDraws || text.chars().noneMatch(c -> c >> 8 == ARABIC_PAGE)
        ? text
        : ArabicJoining.joined(text);
  }

  private static int simplified(int c) {
    if (c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029) {
      return '\n';
    }
    return c == '\t' || (Character.isWhitespace(c) && !Character.isISOControl(c)) ? ' ' : c;
  }

  // Joiners, soft hyphens, direction marks and variation selectors have no shape of their own.
  private static boolean isInvisible(int c) {
    return Character.getType(c) == Character.FORMAT || (c >= 0xFE00 && c <= 0xFE0F);
  }

  private static boolean isNeverDrawn(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || c == 0xFFFE
        || c == 0xFFFF;
  }

  private Glyph find(int codePoint, Set<Style> styles) {
    FontFace regular = FontFace.builtIn(false, false);
    if (codePoint == '\n') {
      return new Glyph(codePoint, regular, 0, 0, styles, false);
    }
    if (!isNeverDrawn(codePoint)) {
      FontFace styled =
          FontFace.builtIn(styles.contains(Style.BOLD), styles.contains(Style.ITALIC));
      for (FontFace face :
          chosen == null ? List.of(styled, regular) : List.of(chosen, styled, regular)) {
        if (face.glyphId(codePoint) != 0) {
          return glyphOf(codePoint, face, styles, !face.equals(styled));
        }
      }
      if (viewerDraws) {
        return new Glyph(codePoint, regular, 0, 1, styles, false);
      }
      FontFace installed =
          usesSystemFonts ? InstalledFonts.SYSTEM.having(codePoint).orElse(null) : null;
      if (installed != null) {
        return glyphOf(codePoint, installed, styles, true);
      }
    }
    missing.add(codePoint);
    int id = regular.glyphId(REPLACEMENT);
    return new Glyph(REPLACEMENT, regular, id, regular.advance(id), Set.of(), false);
  }

  private Glyph glyphOf(int codePoint, FontFace face, Set<Style> styles, boolean imitated) {
    checkScript(codePoint);
    int id = face.glyphId(codePoint);
    return new Glyph(
        codePoint, face, id, face.advance(id) * Glyph.scaleOf(styles), styles, imitated);
  }

  private void checkScript(int codePoint) {
    if (!viewerDraws
        && codePoint >= 0x600
        && SHAPED_SCRIPTS.contains(Character.UnicodeScript.of(codePoint).name())) {
      context.loss(
          "text", "the letters of Indic and similar scripts are drawn one by one, without joining");
    }
  }
}
