package org.puzzlekit.format.jpz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Limit;

/** Takes the XML out of its zip, or puts it in one. */
final class JpzZip {
  static final String SIGNATURE = "PK\3\4";

  private JpzZip() {}

  /** The XML, unzipped if need be. */
  static InputStream open(InputStream in, Context context) throws IOException {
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
      byte[] xml = zip.readAllBytes();
      if (zip.nextFile()) {
        throw FormatException.malformed(
            "the zip holds several files, so it is an archive and not a jpz", "");
      }
      return new ByteArrayInputStream(xml);
    } catch (EOFException e) {
      throw FormatException.malformed("the zip is cut short", "");
    } catch (ZipException e) {
      throw FormatException.malformed("the zip is damaged: " + e.getMessage(), "");
    }
  }

  static byte[] zip(byte[] xml) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      ZipEntry entry = new ZipEntry("puzzle.xml");
      // A local time is stored as it is, in every time zone; the first instant of 1980 would not
      // be.
      entry.setTimeLocal(LocalDateTime.of(1980, 2, 1, 0, 0));
      zip.putNextEntry(entry);
      zip.write(xml);
    }
    return bytes.toByteArray();
  }

  /** The real files of a zip, with a bound on all that is unpacked, skipped entries included. */
  static final class Entries extends ZipInputStream {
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
