package org.puzzlekit.batch.input.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.channels.CloseShieldChannel;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.internal.Compression;
import org.slf4j.LoggerFactory;
import org.tukaani.xz.LZMAInputStream;

/** Reads a zip by its directory, or from the front where that is damaged or too large to hold. */
final class ZipArchives {
  private static final int LARGEST_DIRECTORY = 4 * 1024 * 1024;
  private static final int LZMA_METHOD = 14;
  private static final int LOCAL_HEADER_SIZE = 30;

  private ZipArchives() {}

  static void read(SeekableByteChannel channel, ExpansionBudget budget, EntryVisitor visitor)
      throws IOException {
    ZipEnd end = ZipEnd.of(channel);
    if (end != null && end.following() > 0) {
      visitor.unread("its comment is passed over");
    }
    boolean huge = end != null && end.directorySize() > LARGEST_DIRECTORY;
    try (ZipFile zip = end == null || huge ? null : openDirectory(channel)) {
      List<ZipArchiveEntry> entries =
          zip == null ? List.of() : Collections.list(zip.getEntriesInPhysicalOrder());
      if (zip != null && end != null && end.counts(entries.size())) {
        readFront(
            channel,
            entries.isEmpty() ? channel.size() : entries.get(0).getLocalHeaderOffset(),
            budget,
            visitor);
        for (int i = 0; i < entries.size(); i++) {
          visitor.reached(i, entries.size());
          checkLocalHeader(channel, entries.get(i), visitor);
          readEntry(zip, entries.get(i), budget, visitor);
        }
        return;
      }
    }
    ZipScan scan = new ZipScan(channel, budget, visitor);
    scan.readUpTo(channel.size());
    if (end == null || !huge || !scan.agreesWith(end)) {
      throw new FormatException(
          "cut-short", "the zip archive is cut short or damaged, so entries may be missing", "");
    }
  }

  private static @Nullable ZipFile openDirectory(SeekableByteChannel channel) {
    // Local headers may have better names, but one that is damaged must not cost the directory.
    for (boolean ignoreLocalHeaders : new boolean[] {false, true}) {
      try {
        // A failure would close the channel, which is needed for the next try.
        return ZipFile.builder()
            .setSeekableByteChannel(CloseShieldChannel.wrap(channel))
            .setCharset(ZipEntries.LEGACY_NAMES)
            .setIgnoreLocalFileHeader(ignoreLocalHeaders)
            .get();
      } catch (IOException | RuntimeException e) {
        LoggerFactory.getLogger(ZipArchives.class).debug("no usable zip directory", e);
      }
    }
    return null;
  }

  /** Before the first listed entry there may be a program, or the entries of another zip. */
  private static void readFront(
      SeekableByteChannel channel, long length, ExpansionBudget budget, EntryVisitor visitor)
      throws IOException {
    if (length > 0 && headerAt(channel, 0, 0) != null) {
      String message =
          "there are entries that the zip's directory does not list, so two archives were joined or it is damaged";
      visitor.damage(Diagnostic.of(Severity.WARNING, "archive-damage", message));
      new ZipScan(channel, budget, visitor).readUpTo(length);
    } else if (length > 0) {
      visitor.unread("what stands before its first entry is passed over");
    }
  }

  private static void checkLocalHeader(
      SeekableByteChannel channel, ZipArchiveEntry entry, EntryVisitor visitor) throws IOException {
    byte[] name = entry.getRawName();
    ByteBuffer header = headerAt(channel, entry.getLocalHeaderOffset(), name.length);
    boolean sound =
        header != null
            && header.getChar(8) == entry.getMethod()
            && (entry.getGeneralPurposeBit().usesDataDescriptor()
                || header.getInt(14) == (int) entry.getCrc())
            && header.slice(LOCAL_HEADER_SIZE, name.length).equals(ByteBuffer.wrap(name));
    if (!sound) {
      String message =
          "the header of " + ZipEntries.nameOf(entry) + " differs from the zip's directory";
      visitor.damage(Diagnostic.of(Severity.WARNING, "archive-damage", message));
    }
  }

  private static @Nullable ByteBuffer headerAt(
      SeekableByteChannel channel, long position, int nameLength) throws IOException {
    int size = LOCAL_HEADER_SIZE + nameLength;
    if (position < 0 || position > channel.size() - size) {
      return null;
    }
    byte[] bytes = Channels.newInputStream(channel.position(position)).readNBytes(size);
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return header.getInt(0) == ZipEntries.HEADER_SIGNATURE ? header : null;
  }

  private static void readEntry(
      ZipFile zip, ZipArchiveEntry entry, ExpansionBudget budget, EntryVisitor visitor)
      throws IOException {
    if (entry.isUnixSymlink()) {
      visitor.link(ZipEntries.nameOf(entry));
    } else if (!ZipEntries.isFolder(entry)) {
      visitor.file(
          ZipEntries.nameOf(entry),
          () -> {
            boolean lzma = entry.getMethod() == LZMA_METHOD;
            ZipEntries.checkReadable(entry, lzma || zip.canReadEntryData(entry));
            return new ZipEntries.Checked(
                entry, lzma ? openLzma(zip, entry) : zip.getInputStream(entry), budget);
          });
    }
  }

  /** 7-Zip writes these. The data follows a version, a length and the decoder's settings. */
  private static InputStream openLzma(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    InputStream raw = new BufferedInputStream(zip.getRawInputStream(entry));
    raw.skipNBytes(4);
    byte[] header =
        ByteBuffer.allocate(13)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(raw.readNBytes(5))
            .putLong(entry.getSize())
            .array();
    try {
      LZMAInputStream decoder =
          new LZMAInputStream(Compression.rejoin(header, raw), Packaging.dictionaryLimitKiB());
      decoder.enableRelaxedEndCondition();
      return decoder;
    } catch (IOException e) {
      throw DecoderErrors.classify(e);
    }
  }
}
