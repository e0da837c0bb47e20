package org.puzzlekit.batch.input.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.internal.Decoding;

/** The name and the checked bytes of a zip entry, however it was found. */
final class ZipEntries {
  static final Charset LEGACY_NAMES =
      Charset.isSupported("IBM437") ? Charset.forName("IBM437") : ISO_8859_1;
  static final int HEADER_SIGNATURE = 0x04034B50;

  private static final Set<Integer> METHODS_WITHOUT_A_DECODER = Set.of(20, 93);

  private ZipEntries() {}

  static boolean isFolder(ZipArchiveEntry entry) {
    return (entry.isDirectory() || entry.getName().endsWith("\\")) && entry.getSize() <= 0;
  }

  /** Without the UTF-8 flag a name should be CP437, but Unix tools write UTF-8 all the same. */
  static String nameOf(ZipArchiveEntry entry) {
    byte[] raw = entry.getRawName();
    boolean unmarked = raw != null && entry.getNameSource() == ZipArchiveEntry.NameSource.NAME;
    String utf8 = unmarked ? Decoding.utf8(raw, 0, raw.length) : null;
    return (utf8 != null ? utf8 : entry.getName()).replace('\\', '/');
  }

  static void checkReadable(ZipArchiveEntry entry, boolean libraryCanRead) throws FormatException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new FormatException(
          "encrypted", "the zip entry is encrypted; unpack it with its password first", "");
    }
    if (!libraryCanRead || METHODS_WITHOUT_A_DECODER.contains(entry.getMethod())) {
      throw FormatException.unsupported(
          "the zip entry uses compression method " + entry.getMethod(), "");
    }
  }

  /** Verifies an entry's checksum at its end, which the library does not. */
  static final class Checked extends BulkStream {
    private final ZipArchiveEntry entry;
    private final InputStream raw;
    private final InputStream metered;
    private final CRC32 crc = new CRC32();

    Checked(ZipArchiveEntry entry, InputStream raw, ExpansionBudget budget) {
      this.entry = entry;
      this.raw = raw;
      this.metered = budget.meter(raw);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = metered.read(buffer, offset, length);
      crc.update(buffer, offset, Math.max(read, 0));
      if (read < 0) {
        verify();
      }
      return read;
    }

    /** Does nothing while the entry's checksum is unknown. */
    void verify() throws IOException {
      if (entry.getCrc() >= 0 && entry.getCrc() != crc.getValue()) {
        throw new IOException("the zip entry is damaged: its checksum is wrong");
      }
    }

    @Override
    public void close() throws IOException {
      raw.close();
    }
  }
}
