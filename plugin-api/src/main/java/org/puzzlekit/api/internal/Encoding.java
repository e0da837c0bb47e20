package org.puzzlekit.api.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How one document's bytes become text, decided once from a sample of them. Unless a declared or
 * named encoding governs it, a document is UTF-8 in which any other byte counts as Windows-1252.
 */
public final class Encoding {
  /** What a document is taken for. */
  public enum Kind {
    /** UTF-8, perhaps with a few stray bytes. */
    UTF_8,
    /** Windows-1252, perhaps with a few pieces of UTF-8 pasted in. */
    WESTERN,
    /** The declared or named encoding throughout. */
    NAMED
  }

  private static final char REPLACEMENT = 0xFFFD;
  private static final byte ESCAPE = 0x1B;
  // From 0x80 to 0x9F. The five unassigned bytes stand for themselves, so that none is lost.
  public static final String WESTERN_SIGNS =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private final Kind kind;
  private final Charset named;
  private final @Nullable String likely;

  private Encoding(Kind kind, Charset named, @Nullable String likely) {
    this.kind = kind;
    this.named = named;
    this.likely = likely;
  }

  /** Bytes that are plainly UTF-8 outrank a name, which editors leave when they save a file. */
  public static Encoding of(byte[] sample, @Nullable Charset named) {
    int convincing = 0;
    int strays = 0;
    boolean onlyTwoByteScripts = true;
    boolean escapes = false;
    for (int at = 0; at < sample.length; at++) {
      escapes |= sample[at] == ESCAPE;
      if (sample[at] < 0) {
        int run = Utf8Runs.runAt(sample, at, sample.length);
        strays += run == 0 || Utf8Runs.endsWesternWord(sample, at, run) ? 1 : 0;
        convincing += run > 0 && Utf8Runs.isConvincing(sample, at, run) ? (run + 1) / 2 : 0;
        int highest = 0;
        for (int i = at; i < at + run; i++) {
          highest = Math.max(highest, sample[i] & 0xFF);
        }
        onlyTwoByteScripts &= run == 0 || (highest > 0xC3 && highest < 0xE0);
        at += Math.max(0, run - 1);
      }
    }
    if (named != null && isLegacy(named)) {
      // A few Chinese characters in GBK can all be well-formed UTF-8 by chance.
      boolean byChance =
          isMultiByte(named)
              && onlyTwoByteScripts
              && new String(sample, named).indexOf(REPLACEMENT) < 0;
      boolean utf8 =
          strays == 0 ? !byChance && !(escapes && convincing == 0) : convincing > 2 * strays;
      return new Encoding(utf8 ? Kind.UTF_8 : Kind.NAMED, named, null);
    } else if (strays <= convincing) {
      return new Encoding(Kind.UTF_8, UTF_8, null);
    }
    Encoding western = new Encoding(Kind.WESTERN, UTF_8, null);
    return named != null && !named.equals(UTF_8)
        ? western
        : new Encoding(
            Kind.WESTERN,
            UTF_8,
            new Plausibility(western.withUtf8Hidden(sample)).likelyEncoding(sample));
  }

  /** Whether it keeps ASCII as it is, and is none of those that the default reading covers. */
  private static boolean isLegacy(Charset charset) {
    return !charset.name().contains("UTF-")
        && !Set.of("US-ASCII", "ISO-8859-1", "windows-1252").contains(charset.name());
  }

  private static boolean isMultiByte(Charset charset) {
    return !charset.canEncode() || charset.newEncoder().maxBytesPerChar() > 1;
  }

  public Kind kind() {
    return kind;
  }

  /** The encoding of a document of the kind {@link Kind#NAMED}. */
  public Charset named() {
    return named;
  }

  /** The message for a document that does not read like Windows-1252, though it was read so. */
  public Optional<String> doubt() {
    return Optional.ofNullable(likely)
        .map(
            name ->
                "the text is not UTF-8; it was read as Windows-1252, but looks wrong"
                    + (name.isEmpty() ? "" : "; it may be " + name));
  }

  /** The length of the run of UTF-8 beyond ASCII that starts here; 0 for any other byte. */
  int utf8At(byte[] bytes, int at, int end) {
    int run = Utf8Runs.runAt(bytes, at, end);
    return run > 0 && (kind == Kind.UTF_8 || Utf8Runs.isConvincing(bytes, at, run)) ? run : 0;
  }

  /** The character for a byte that is neither ASCII nor part of UTF-8. */
  char stray(byte value) {
    if (isLegacy(named)) {
      return new String(new byte[] {value}, named).charAt(0);
    }
    return western(value);
  }

  public static char western(byte value) {
    return value < (byte) 0xA0 ? WESTERN_SIGNS.charAt(value & 0x7F) : (char) (value & 0xFF);
  }

  /** Decodes a part of the document. */
  public String decode(byte[] bytes) {
    return kind == Kind.NAMED ? new String(bytes, named) : decode(bytes, true);
  }

  private String withUtf8Hidden(byte[] bytes) {
    return decode(bytes, false);
  }

  private String decode(byte[] bytes, boolean showUtf8) {
    StringBuilder text = new StringBuilder(bytes.length);
    for (int at = 0; at < bytes.length; ) {
      int run = bytes[at] >= 0 ? 0 : utf8At(bytes, at, bytes.length);
      if (run == 0) {
        text.append(bytes[at] >= 0 ? (char) bytes[at] : stray(bytes[at]));
      } else if (showUtf8) {
        text.append(new String(bytes, at, run, UTF_8));
      }
      at += Math.max(run, 1);
    }
    return text.toString();
  }
}
