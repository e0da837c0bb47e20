package org.puzzlekit.batch.input.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.internal.UnclosedInput;
import org.puzzlekit.batch.files.FileNames;

/**
 * Lists the entries of a tar archive. The library parses each entry, but this class finds them: the
 * library checks no header, and takes a damaged or missing one for the end of the archive.
 */
final class TarArchive {
  private static final int BLOCK = 512;
  private static final int CHECKSUM = 148;
  private static final int LONGEST_EXTENDED_HEADER = 1024 * 1024;
  private static final byte[] ZEROS = new byte[BLOCK];
  // GNU's list of a folder in an incremental archive, and its volume label.
  private static final String TYPES_WITHOUT_A_FILE = "DV";

  private final WatchedStream source;
  private final CountingInputStream in;
  private final ExpansionBudget budget;
  private final EntryVisitor visitor;
  // What has stood where a header was expected, since the last entry.
  private long zeroBlocks;
  private long damageAt = -1;

  private TarArchive(InputStream whole, ExpansionBudget budget, EntryVisitor visitor) {
    this.source = new WatchedStream(whole);
    this.in = new CountingInputStream(new BufferedInputStream(source, 64 * 1024));
    this.budget = budget;
    this.visitor = visitor;
  }

  static void read(InputStream whole, ExpansionBudget budget, EntryVisitor visitor)
      throws IOException {
    new TarArchive(whole, budget, visitor).readBlocks();
  }

  /** Old tars have no signature, so the checksum decides. */
  static boolean isHeader(byte[] bytes, int offset) {
    if (bytes.length < offset + BLOCK) {
      return false;
    }
    boolean hasDigit = false;
    for (int i = offset + CHECKSUM; i < offset + CHECKSUM + 8; i++) {
      boolean digit = bytes[i] >= '0' && bytes[i] <= '7';
      if (!digit && bytes[i] != 0 && bytes[i] != ' ') {
        return false;
      }
      hasDigit |= digit;
    }
    try {
      return hasDigit && TarUtils.verifyCheckSum(Arrays.copyOfRange(bytes, offset, offset + BLOCK));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  static boolean hasAnyHeader(byte[] bytes) {
    return IntStream.range(0, bytes.length / BLOCK)
        .anyMatch(block -> isHeader(bytes, block * BLOCK));
  }

  // Reading to the very end also makes an enclosing gzip verify its checksum.
  private void readBlocks() throws IOException {
    while (true) {
      long position = in.getCount();
      in.mark(BLOCK);
      byte[] block = in.readNBytes(BLOCK);
      boolean zeros = Arrays.equals(block, 0, block.length, ZEROS, 0, block.length);
      if (block.length < BLOCK && (zeros || zeroBlocks == 0)) {
        break;
      } else if (isHeader(block, 0)) {
        in.reset();
        reportGap(position);
        readEntry(position);
      } else if (damageAt < 0 && zeros) {
        zeroBlocks++;
      } else if (damageAt < 0) {
        damageAt = position;
      }
    }
    if (damageAt >= 0 && zeroBlocks > 1) {
      report(
          Severity.WARNING,
          "trailing-data",
          "something else follows the end of the tar archive",
          damageAt);
    } else if (damageAt >= 0) {
      reportGap(in.getCount());
    } else if (zeroBlocks == 0) {
      throw new FormatException(
          "cut-short", "the tar archive is cut short: its end marker is missing", "");
    }
  }

  private void reportGap(long end) {
    if (damageAt >= 0) {
      String message =
          "a tar header is damaged, so the next " + (end - damageAt) + " bytes were passed over";
      report(Severity.ERROR, "unreadable", message, damageAt);
    } else if (zeroBlocks > 0) {
      String message =
          "entries follow an end marker, so two tar archives were joined or a part was wiped";
      report(Severity.WARNING, "archive-damage", message, end);
    }
    damageAt = -1;
    zeroBlocks = 0;
  }

  private void report(Severity severity, String code, String message, long position) {
    visitor.damage(Diagnostic.of(severity, code, message).at("byte " + position));
  }

  private void readEntry(long position) throws IOException {
    TarArchiveInputStream tar =
        new TarArchiveInputStream(new UnclosedInput(in), BLOCK, BLOCK, ISO_8859_1.name(), true);
    TarArchiveEntry entry;
    in.mark(LONGEST_EXTENDED_HEADER);
    try {
      entry = tar.getNextEntry();
    } catch (IOException | RuntimeException e) {
      entry = null;
    }
    source.rethrowFailure();
    // After a long name or the like, the entry's own header has not been checked yet.
    if (entry == null || !entry.isCheckSumOK()) {
      damageAt = position;
      // If only an extended header is damaged, the plain one behind it is still of use.
      if (in.getCount() - position < LONGEST_EXTENDED_HEADER) {
        in.reset();
      }
      skipTo(in.getCount() + 1);
      return;
    }
    in.mark(0);
    long end = in.getCount() + entry.getSize();
    String path = FileNames.repair(entry.getName());
    if (entry.isSymbolicLink()
        || entry.isLink()
        || entry.isFIFO()
        || entry.isBlockDevice()
        || entry.isCharacterDevice()) {
      visitor.link(path);
      end = entry.isLink() ? in.getCount() : end;
    } else if (entry.getLinkFlag() == TarConstants.LF_DIR) {
      end = in.getCount();
    } else if (entry.isSparse()) {
      // The holes of a sparse entry are a kind of compression.
      WatchedStream bytes = new WatchedStream(budget.meter(tar));
      visitor.file(path, () -> bytes);
      bytes.skipRest(Long.MAX_VALUE);
      end = in.getCount();
    } else if (!entry.isDirectory() && TYPES_WITHOUT_A_FILE.indexOf(entry.getLinkFlag()) < 0) {
      visitor.file(path, () -> new UnclosedInput(tar));
    }
    skipTo(end);
  }

  /** Goes on to the first whole block at or after a position, or to the end of the input. */
  private void skipTo(long position) throws IOException {
    long bytes = position - in.getCount() + Math.floorMod(-position, BLOCK);
    for (long skipped = 1; bytes > 0 && skipped > 0; bytes -= skipped) {
      skipped = in.skip(bytes);
    }
  }
}
