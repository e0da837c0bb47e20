package org.puzzlekit.api.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.time.LocalDateTime;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Probe;

/**
 * Serves a format whose files may be a zip that holds one document. A zip of several files is an
 * archive, which a batch opens.
 */
public final class ZippedFile {
  private static final String EMPTY_SIGNATURE = "PK\5\6";
  private static final int START_BYTES = 4096;
  private static final String SIGNATURE = "PK\3\4";

  private ZippedFile() {}

  /**
   * Detects a file that is the document itself or a zip of it. A zip with the format's extension is
   * claimed even if it is empty or its one text is something else, so that the reader can say what
   * is wrong.
   *
   * @param document judges the file, or the start of the one file in a zip
   */
  public static Confidence detect(
      Probe probe, String extension, Function<Probe, Confidence> document) {
    boolean named = probe.extension().equals(extension);
    if (!probe.hasAt(0, SIGNATURE)) {
      return named && probe.hasAt(0, EMPTY_SIGNATURE) ? Confidence.CERTAIN : document.apply(probe);
    }
    boolean holdsPuzzle = false;
    boolean seenWhole = false;
    try (Entries zip = new Entries(probe.open(), Limit.PUZZLE_BYTES.defaultValue())) {
      Probe entry = Probe.of("", zip.nextFile() ? zip.readNBytes(START_BYTES) : new byte[0], false);
      holdsPuzzle =
          document.apply(entry) == Confidence.CERTAIN || (named && !entry.text().isEmpty());
      if (!holdsPuzzle || zip.nextFile()) {
        return Confidence.NONE;
      }
      seenWhole = probe.isComplete();
    } catch (IOException cutShortOrTooLarge) {
      // Further entries cannot be ruled out, so the name has to decide.
    }
    return holdsPuzzle && (seenWhole || named) ? Confidence.CERTAIN : Confidence.NONE;
  }

  /**
   * The document, unzipped if need be.
   *
   * @throws FormatException if a zip is damaged, unpacks to more than the limit, or does not hold
   *     exactly one file
   */
  public static InputStream open(InputStream in, Context context) throws IOException {
    PushbackInputStream file = new PushbackInputStream(in, SIGNATURE.length());
    byte[] start = file.readNBytes(SIGNATURE.length());
    file.unread(start);
    if (!new String(start, ISO_8859_1).equals(SIGNATURE)) {
      return file;
    }
    try (Entries zip =
        new Entries(
            new ByteArrayInputStream(file.readAllBytes()), context.limit(Limit.PUZZLE_BYTES))) {
      if (!zip.nextFile()) {
        throw FormatException.malformed("the zip holds no file", "");
      }
      byte[] document = zip.readAllBytes();
      if (zip.nextFile()) {
        throw FormatException.malformed(
            "the zip holds several files, so it is an archive and not one puzzle", "");
      }
      return new ByteArrayInputStream(document);
    } catch (EOFException e) {
      throw FormatException.malformed("the zip is cut short", "");
    } catch (ZipException e) {
      throw FormatException.malformed("the zip is damaged: " + e.getMessage(), "");
    }
  }

  /** A zip of one document, with a fixed date so that its bytes are the same each time. */
  public static byte[] zip(String name, byte[] document) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      ZipEntry entry = new ZipEntry(name);
      // A local time is stored as it is in every time zone, except the first instant of 1980.
      entry.setTimeLocal(LocalDateTime.of(1980, 2, 1, 0, 0));
      zip.putNextEntry(entry);
      zip.write(document);
    }
    return bytes.toByteArray();
  }

  /** The real files of a zip, with a bound on all that is unpacked, skipped entries included. */
  private static final class Entries extends ZipInputStream {
    private final long bound;
    private long unpacked;

    Entries(InputStream in, long bound) {
      // Names do not matter, and every byte is valid in this encoding.
      super(in, ISO_8859_1);
      this.bound = bound;
    }

    boolean nextFile() throws IOException {
      try {
        for (ZipEntry entry = getNextEntry(); entry != null; entry = getNextEntry()) {
          String path = "/" + entry.getName();
          if (!entry.isDirectory()
              && !path.contains("/__MACOSX/")
              && !path.contains("/._")
              && !path.endsWith("/.DS_Store")) {
            return true;
          }
        }
        return false;
      } catch (IllegalArgumentException e) {
        throw new ZipException("an entry's header cannot be read");
      }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      unpacked += Math.max(count, 0);
      if (unpacked > bound) {
        throw Limit.PUZZLE_BYTES.exceeded(
            "the zip unpacks to " + unpacked + " bytes or more", bound, "");
      }
      return count;
    }
  }
}
