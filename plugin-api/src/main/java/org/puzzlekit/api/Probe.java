package org.puzzlekit.api;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.Decoding;

/** The name and first bytes of a file, for {@link ReadableFormat#detect}. Not thread-safe. */
public final class Probe {
  /** The most bytes that a probe shows. */
  public static final int SIZE = 64 * 1024;

  private final String fileName;
  private final byte[] bytes;
  private final boolean namedDirectly;
  private final Map<Object, Object> shared = new HashMap<>();
  private @Nullable String text;

  private Probe(String fileName, byte[] bytes, boolean namedDirectly) {
    this.fileName = fileName;
    this.bytes = bytes;
    this.namedDirectly = namedDirectly;
  }

  /**
   * Probes a file from its whole content, or from more than {@link #SIZE} bytes of its start. The
   * array is not copied.
   */
  public static Probe of(String fileName, byte[] start, boolean namedDirectly) {
    return new Probe(fileName, start, namedDirectly);
  }

  /** The name without folders or a compression suffix; empty for standard input. */
  public String fileName() {
    return fileName;
  }

  /** What follows the name's last dot, in lower case; empty if there is none. */
  public String extension() {
    return extensionOf(fileName);
  }

  static String extensionOf(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? "" : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Whether the user asked for this very file, rather than a folder or archive that holds it. */
  public boolean isNamedDirectly() {
    return namedDirectly;
  }

  /** Whether the probe shows the whole file. */
  public boolean isComplete() {
    return bytes.length <= SIZE;
  }

  /** Whether these bytes, one for each character up to U+00FF, stand at the offset. */
  public boolean hasAt(int offset, String signature) {
    if (offset + signature.length() > length()) {
      return false;
    }
    for (int i = 0; i < signature.length(); i++) {
      if (bytes[offset + i] != (byte) signature.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** A fresh stream over the bytes that the probe shows. */
  public InputStream open() {
    return new ByteArrayInputStream(bytes, 0, length());
  }

  /**
   * Those bytes as text, in whichever encoding, without a byte order mark and with {@code \n} for
   * every line end. Empty if they hold a NUL character before their end, as binary files do.
   */
  public String text() {
    if (text == null) {
      String decoded = Decoding.decodeStart(bytes, length());
      text =
          decoded.trim().indexOf(0) >= 0
              ? ""
              : decoded.indexOf('\r') < 0
                  ? decoded
                  : decoded.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
    return text;
  }

  /**
   * What a function makes of this probe, worked out once for all the detectors that ask with the
   * same function object.
   */
  @SuppressWarnings("unchecked") // Each value is stored under the function that gave it.
  public <T> T shared(Function<Probe, T> function) {
    Object value = shared.get(function);
    if (value == null) {
      value = function.apply(this);
      shared.put(function, value);
    }
    return (T) value;
  }

  private int length() {
    return Math.min(bytes.length, SIZE);
  }
}
