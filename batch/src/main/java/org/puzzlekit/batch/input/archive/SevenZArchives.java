package org.puzzlekit.batch.input.archive;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Objects;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.internal.IoErrors;

/** Lists the entries of a 7z archive. */
final class SevenZArchives {
  private static final int UNIX_TYPE_MASK = 0xF000;
  private static final int UNIX_LINK = 0xA000;

  private SevenZArchives() {}

  static void read(SeekableByteChannel channel, ExpansionBudget budget, EntryVisitor visitor)
      throws IOException {
    try (SevenZFile archive = open(channel)) {
      IOException lastFailure = new IOException("the 7z entry is damaged");
      List<SevenZArchiveEntry> entries = ImmutableList.copyOf(archive.getEntries());
      for (int i = 0; i < entries.size(); i++) {
        visitor.reached(i, entries.size());
        SevenZArchiveEntry entry = entries.get(i);
        String path = Objects.requireNonNullElse(entry.getName(), "unnamed");
        IOException failure = null;
        try {
          archive.getNextEntry();
        } catch (IOException e) {
          failure = lastFailure = explain("the 7z entry is damaged", e);
        } catch (RuntimeException e) {
          // The library trips over each further entry of a solid block that it could not open.
          failure = lastFailure;
        }
        if (failure == null) {
          readEntry(archive, entry, path, budget, visitor);
        } else {
          visitor.damagedFile(path, failure);
        }
      }
    }
  }

  private static SevenZFile open(SeekableByteChannel channel) throws IOException {
    try {
      return SevenZFile.builder()
          .setSeekableByteChannel(channel)
          .setMaxMemoryLimitKiB(Packaging.dictionaryLimitKiB())
          .get();
    } catch (IOException e) {
      throw explain("the 7z archive is cut short, or its list of entries cannot be read", e);
    }
  }

  private static void readEntry(
      SevenZFile archive,
      SevenZArchiveEntry entry,
      String path,
      ExpansionBudget budget,
      EntryVisitor visitor)
      throws IOException {
    WatchedStream bytes = new WatchedStream(budget.meter(new EntryStream(archive)));
    if (entry.getHasWindowsAttributes()
        && (entry.getWindowsAttributes() >>> 16 & UNIX_TYPE_MASK) == UNIX_LINK) {
      visitor.link(path);
    } else if (!entry.isDirectory()) {
      visitor.file(path, () -> bytes);
    }
    try {
      // A solid archive unpacks the rest to reach the next entry, so it has to be counted.
      bytes.skipRest(Long.MAX_VALUE);
    } catch (IOException e) {
      budget.spend(0);
      visitor.damagedFile(path, e);
    }
  }

  private static IOException explain(String damage, IOException failure) {
    return DecoderErrors.classify(failure) instanceof FormatException known
        ? known
        : new IOException(damage + ": " + IoErrors.describe(failure), failure);
  }

  private static final class EntryStream extends BulkStream {
    private final SevenZFile archive;

    EntryStream(SevenZFile archive) {
      this.archive = archive;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      try {
        return archive.read(buffer, offset, length);
      } catch (IOException e) {
        throw explain("the 7z entry is damaged", e);
      }
    }
  }
}
