package org.puzzlekit.format.print.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.jspecify.annotations.Nullable;

/** Finds a font on this machine for a character that the built-in ones lack. Thread-safe. */
final class InstalledFonts {
  static final InstalledFonts SYSTEM =
      new InstalledFonts(() -> new FontFileFinder().find().stream().map(Path::of).toList());

  private static final long LARGEST_FILE = 40 << 20;

  private static final Pattern FONT_FILE =
      Pattern.compile("(?i)(?!.*(lastresort|coloremoji|color emoji)).*\\.(ttf|ttc|otf)");
  private static final Pattern STYLED =
      Pattern.compile("(?i)bold|italic|oblique|light|thin|black|medium|mono");
  private static final Pattern SANS = Pattern.compile("(?i)sans|gothic|arial|segoe|hei");

  private final Supplier<List<Path>> source;
  private final Map<Path, BitSet> coverage = new HashMap<>();
  private final Map<Path, FontFace> inUse = new HashMap<>();
  private @Nullable List<Path> files;

  /** Nothing is looked for until a character is asked for. */
  InstalledFonts(Supplier<List<Path>> source) {
    this.source = source;
  }

  /**
   * The same character always gives the same font, so the output does not depend on what came
   * before.
   */
  synchronized Optional<FontFace> having(int codePoint) {
    // What a private character looks like in another font is anyone's guess.
    if (Character.getType(codePoint) == Character.PRIVATE_USE) {
      return Optional.empty();
    }
    for (Path file : files()) {
      if (coverage.computeIfAbsent(file, InstalledFonts::coverageOf).get(codePoint)) {
        FontFace face = inUse.computeIfAbsent(file, key -> load(key).orElse(null));
        if (face != null && face.canDraw(codePoint)) {
          return Optional.of(face);
        }
      }
    }
    return Optional.empty();
  }

  /** Upright sans-serif fonts come first, as they suit the built-in one. */
  private List<Path> files() {
    if (files == null) {
      files =
          source.get().stream()
              .filter(
                  file ->
                      FONT_FILE.matcher(nameOf(file)).matches()
                          && file.toFile().length() <= LARGEST_FILE)
              .sorted(
                  Comparator.<Path, Boolean>comparing(file -> STYLED.matcher(nameOf(file)).find())
                      .thenComparing(file -> !SANS.matcher(nameOf(file)).find())
                      .thenComparing(InstalledFonts::nameOf)
                      .thenComparing(Comparator.naturalOrder()))
              .toList();
    }
    return files;
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static BitSet coverageOf(Path file) {
    return load(file).map(FontFace::characters).orElseGet(BitSet::new);
  }

  /** A font that is damaged or may not be embedded is passed over. */
  private static Optional<FontFace> load(Path file) {
    try {
      return Optional.of(FontFace.read("I" + Integer.toHexString(file.toString().hashCode()), file))
          .filter(FontFace::permitsEmbedding);
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    }
  }
}
