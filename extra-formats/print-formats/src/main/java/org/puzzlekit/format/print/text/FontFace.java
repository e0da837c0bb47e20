package org.puzzlekit.format.print.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.print.options.PrintOptions;

/** One font file, parsed once and shared by all threads. Measures are in ems. */
public final class FontFace {
  private static final Map<String, FontFace> BUILT_IN = new ConcurrentHashMap<>();
  // Only the latest is kept, so that a long-running program does not collect fonts.
  private static @Nullable FontFace custom;
  private static String customVersion = "";

  private final String key;
  private final TrueTypeFont font;
  private final CmapLookup characters;
  private final double em;

  private FontFace(String key, TrueTypeFont font) throws IOException {
    this.key = key;
    this.font = font;
    font.setEnableGsub(false);
    characters = font.getUnicodeCmapLookup();
    em = font.getUnitsPerEm();
  }

  static FontFace builtIn(boolean bold, boolean italic) {
    String style = (bold ? "Bold" : "") + (italic ? "Oblique" : "");
    return BUILT_IN.computeIfAbsent(style.isEmpty() ? "" : "-" + style, FontFace::loadBuiltIn);
  }

  private static FontFace loadBuiltIn(String suffix) {
    String name = "/org/puzzlekit/format/print/fonts/DejaVuSansCondensed" + suffix + ".ttf";
    try (InputStream in = requireNonNull(FontFace.class.getResourceAsStream(name), name)) {
      return new FontFace("F" + suffix, parse(in.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The font that the user named, if any. */
  public static synchronized Optional<FontFace> chosen(Context context) throws FormatException {
    String name = context.option(PrintOptions.FONT);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    try {
      Path file = Path.of(name);
      if (!Files.isRegularFile(file)) {
        throw new IOException("there is no such file");
      }
      String version = file.toAbsolutePath() + " " + Files.getLastModifiedTime(file);
      if (custom == null || !version.equals(customVersion)) {
        custom = read("U", file);
        customVersion = version;
      }
      return Optional.of(custom);
    } catch (IOException | RuntimeException e) {
      throw unusable(name, e.getMessage());
    }
  }

  static FontFace read(String key, Path file) throws IOException {
    return new FontFace(key, parse(Files.readAllBytes(file)));
  }

  public static FormatException unusable(String file, @Nullable String cause) {
    return FormatException.refused(
        "the font " + file + " cannot be used: " + Objects.toString(cause, "it is damaged"));
  }

  private static TrueTypeFont parse(byte[] bytes) throws IOException {
    return switch (new String(bytes, 0, Math.min(4, bytes.length), ISO_8859_1)) {
      case "\0\1\0\0", "true" -> new TTFParser().parse(new RandomAccessReadBuffer(bytes));
      case "OTTO" -> new OTFParser().parse(new RandomAccessReadBuffer(bytes));
      case "ttcf" -> {
        // FontBox would parse every font of a collection. With its directory at the start, the
        // first is a plain font.
        int first = ByteBuffer.wrap(bytes).getInt(12);
        System.arraycopy(
            bytes, first, bytes, 0, 12 + 16 * ByteBuffer.wrap(bytes).getChar(first + 4));
        if (bytes[1] == 't') {
          throw new IOException("the collection is damaged");
        }
        yield parse(bytes);
      }
      default -> throw new IOException("it is not a TrueType or OpenType file");
    };
  }

  /** The name under which PDF pages refer to it. */
  public String key() {
    return key;
  }

  /** The parsed file, which is not thread-safe: hold this face's lock while using it. */
  public TrueTypeFont font() {
    return font;
  }

  /**
   * Whether it has what a PDF needs to carry it as a font. Otherwise only its shapes can be drawn.
   */
  public synchronized boolean isTrueType() {
    return font.getTableMap().keySet().containsAll(List.of("glyf", "OS/2", "post", "name"));
  }

  /** Whether its maker lets a document carry a part of it. */
  public synchronized boolean permitsEmbedding() {
    try {
      OS2WindowsMetricsTable metrics = font.getOS2Windows();
      int rights = metrics == null ? 0 : metrics.getFsType();
      return (rights & 0xF) != OS2WindowsMetricsTable.FSTYPE_RESTRICTED
          && (rights
                  & (OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING
                      | OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY))
              == 0;
    } catch (IOException e) {
      return false;
    }
  }

  synchronized BitSet characters() {
    BitSet all = new BitSet();
    try {
      for (int id = 1; id < font.getNumberOfGlyphs(); id++) {
        Objects.requireNonNullElse(characters.getCharCodes(id), List.<Integer>of())
            .forEach(all::set);
      }
    } catch (IOException | RuntimeException e) {
      all.clear();
    }
    return all;
  }

  /** A colour font may list a character and have no outline for it. */
  boolean canDraw(int codePoint) {
    try {
      return !outline(glyphId(codePoint)).getBounds2D().isEmpty();
    } catch (RuntimeException e) {
      return false;
    }
  }

  /** The glyph's number, or 0 if the font lacks the character. */
  synchronized int glyphId(int codePoint) {
    return characters.getGlyphId(codePoint);
  }

  synchronized double advance(int glyphId) {
    try {
      return font.getAdvanceWidth(glyphId) / em;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The glyph's shape, with y growing downwards from the baseline. */
  public synchronized Shape outline(int glyphId) {
    try {
      Shape shape;
      if (font instanceof OpenTypeFont open && open.isPostScript()) {
        shape = open.getCFF().getFont().getType2CharString(glyphId).getPath();
      } else {
        GlyphData data = font.getGlyph().getGlyph(glyphId);
        shape = data == null ? new Path2D.Float() : data.getPath();
      }
      return AffineTransform.getScaleInstance(1 / em, -1 / em).createTransformedShape(shape);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
