package org.puzzlekit.batch.input.archive;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.UnclosedInput;
import org.puzzlekit.batch.concurrent.Abort;
import org.slf4j.LoggerFactory;

/** Reads a zip from the front, without its directory, and looks for the next entry after damage. */
final class ZipScan {
  // Each attempt may read to the end of the file.
  private static final int MAX_RESTARTS = 100;

  private final SeekableByteChannel channel;
  private final ExpansionBudget budget;
  private final EntryVisitor visitor;
  private long resumeAt;
  private long entries;
  private boolean damaged;

  ZipScan(SeekableByteChannel channel, ExpansionBudget budget, EntryVisitor visitor) {
    this.channel = channel;
    this.budget = budget;
    this.visitor = visitor;
  }

  /** Reads the entries that start before a position. */
  void readUpTo(long end) throws IOException {
    for (int attempt = 0; attempt < MAX_RESTARTS; attempt++) {
      long start = findHeader(end);
      if (start < 0) {
        return;
      }
      resumeAt = start + 1;
      try {
        readFrom(start, end);
      } catch (Abort e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        budget.spend(0);
        LoggerFactory.getLogger(ZipScan.class).debug("damage after byte {}", resumeAt, e);
        damaged = true;
      }
    }
    damaged = true;
  }

  /** Whether all went well, and as many entries were found as the end record states. */
  boolean agreesWith(ZipEnd end) {
    return !damaged && end.counts(entries);
  }

  private long findHeader(long end) throws IOException {
    InputStream in = streamFrom(resumeAt);
    int lastFour = 0;
    for (long at = resumeAt - 3; at < end; at++) {
      int next = in.read();
      if (next < 0) {
        break;
      }
      lastFour = lastFour >>> 8 | next << 24;
      if (lastFour == ZipEntries.HEADER_SIGNATURE) {
        return at;
      }
    }
    return -1;
  }

  private InputStream streamFrom(long position) throws IOException {
    return new BufferedInputStream(
        new UnclosedInput(Channels.newInputStream(channel.position(position))), 64 * 1024);
  }

  private void readFrom(long start, long end) throws IOException {
    try (ZipArchiveInputStream zip =
        new ZipArchiveInputStream(streamFrom(start), ZipEntries.LEGACY_NAMES.name(), true, true)) {
      ZipArchiveEntry entry = zip.getNextEntry();
      while (entry != null && start + entry.getLocalHeaderOffset() < end) {
        entries++;
        resumeAt = Math.max(resumeAt, start + entry.getDataOffset());
        entry = readEntry(zip, entry);
      }
    }
  }

  /** Returns the next entry. */
  private @Nullable ZipArchiveEntry readEntry(ZipArchiveInputStream zip, ZipArchiveEntry entry)
      throws IOException {
    String name = ZipEntries.nameOf(entry);
    boolean readable = zip.canReadEntryData(entry);
    ZipEntries.Checked checked = new ZipEntries.Checked(entry, new UnclosedInput(zip), budget);
    WatchedStream bytes = new WatchedStream(checked);
    if (!ZipEntries.isFolder(entry)) {
      visitor.file(
          name,
          () -> {
            ZipEntries.checkReadable(entry, readable);
            return bytes;
          });
    }
    if (!readable) {
      return zip.getNextEntry();
    }
    bytes.skipRest(Long.MAX_VALUE);
    // The stated size may be the damage, so the next header is searched for.
    bytes.rethrowFailure();
    resumeAt += zip.getCompressedCount();
    ZipArchiveEntry next = zip.getNextEntry();
    try {
      // A checksum that follows the data has been read only now.
      checked.verify();
    } catch (IOException e) {
      visitor.damagedFile(name, e);
    }
    return next;
  }
}
