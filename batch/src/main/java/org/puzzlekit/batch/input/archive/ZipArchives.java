package org.puzzlekit.batch.input.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.channels.CloseShieldChannel;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.internal.Decoding;
import org.puzzlekit.api.internal.UnclosedInput;
import org.slf4j.LoggerFactory;

/** Reads a zip by its directory, or from the front where that is missing or too large to hold. */
final class ZipArchives {
  private static final Charset LEGACY_NAMES =
      Charset.isSupported("IBM437") ? Charset.forName("IBM437") : ISO_8859_1;
  private static final int END_RECORD_SIZE = 22;
  private static final int END_SIGNATURE = 0x06054B50;
  private static final int LARGEST_DIRECTORY = 4 * 1024 * 1024;
  private static final Set<Integer> METHODS_WITHOUT_A_DECODER = Set.of(20, 93);

  private ZipArchives() {}

  static void read(SeekableByteChannel channel, ExpansionBudget budget, Entries entries)
      throws IOException {
    if (hasHugeDirectory(channel)) {
      stream(channel, budget, entries);
      return;
    }
    ZipFile zip;
    try {
      // A failure would close the channel, which is needed for the second try.
      zip =
          ZipFile.builder()
              .setSeekableByteChannel(CloseShieldChannel.wrap(channel))
              .setCharset(LEGACY_NAMES)
              .get();
    } catch (IOException e) {
      LoggerFactory.getLogger(ZipArchives.class).debug("no usable zip directory", e);
      try {
        stream(channel, budget, entries);
      } catch (FormatException limit) {
        throw limit;
      } catch (IOException expected) {
        LoggerFactory.getLogger(ZipArchives.class).debug("the entries end early too", expected);
      }
      throw new FormatException(
          "cut-short", "the zip archive is cut short or damaged, so entries may be missing", "");
    }
    try (zip) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntriesInPhysicalOrder())) {
        if (entry.isUnixSymlink()) {
          entries.link(nameOf(entry));
        } else if (!isFolder(entry)) {
          entries.file(
              nameOf(entry),
              () ->
                  open(
                      entry, zip.canReadEntryData(entry), () -> zip.getInputStream(entry), budget));
        }
      }
    }
  }

  private static void stream(SeekableByteChannel channel, ExpansionBudget budget, Entries entries)
      throws IOException {
    InputStream in =
        new BufferedInputStream(Channels.newInputStream(channel.position(0)), 64 * 1024);
    try (ZipArchiveInputStream zip =
        new ZipArchiveInputStream(in, LEGACY_NAMES.name(), true, true, true)) {
      for (ZipArchiveEntry next = zip.getNextEntry(); next != null; next = zip.getNextEntry()) {
        ZipArchiveEntry entry = next;
        boolean readable = zip.canReadEntryData(entry);
        if (!isFolder(entry)) {
          entries.file(
              nameOf(entry), () -> open(entry, readable, () -> new UnclosedInput(zip), budget));
        }
        if (readable) {
          ByteStreams.exhaust(budget.meter(zip));
        }
      }
    }
  }

  private static boolean hasHugeDirectory(SeekableByteChannel channel) throws IOException {
    if (channel.size() < LARGEST_DIRECTORY) {
      return false;
    }
    byte[] tail =
        Channels.newInputStream(channel.position(channel.size() - END_RECORD_SIZE))
            .readNBytes(END_RECORD_SIZE);
    ByteBuffer end = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
    return end.getInt(0) == END_SIGNATURE && end.getInt(12) > LARGEST_DIRECTORY;
  }

  private static boolean isFolder(ZipArchiveEntry entry) {
    return entry.isDirectory() || entry.getName().endsWith("\\");
  }

  /** Without the UTF-8 flag a name should be CP437, but Unix tools write UTF-8 all the same. */
  private static String nameOf(ZipArchiveEntry entry) {
    byte[] raw = entry.getRawName();
    boolean unmarked = raw != null && entry.getNameSource() == ZipArchiveEntry.NameSource.NAME;
    String utf8 = unmarked ? Decoding.utf8(raw, 0, raw.length) : null;
    return (utf8 != null ? utf8 : entry.getName()).replace('\\', '/');
  }

  private static InputStream open(
      ZipArchiveEntry entry, boolean readable, Entries.Opener opener, ExpansionBudget budget)
      throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new FormatException(
          "encrypted", "the zip entry is encrypted; unpack it with its password first", "");
    }
    if (!readable || METHODS_WITHOUT_A_DECODER.contains(entry.getMethod())) {
      throw FormatException.unsupported(
          "the zip entry uses compression method " + entry.getMethod(), "");
    }
    InputStream raw = opener.open();
    InputStream metered = budget.meter(raw);
    CRC32 crc = new CRC32();
    // The library does not verify an entry's checksum.
    return new BulkStream() {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = metered.read(buffer, offset, length);
        crc.update(buffer, offset, Math.max(read, 0));
        if (read < 0 && entry.getCrc() >= 0 && entry.getCrc() != crc.getValue()) {
          throw new IOException("the zip entry is damaged: its checksum is wrong");
        }
        return read;
      }

      @Override
      public void close() throws IOException {
        raw.close();
      }
    };
  }
}
