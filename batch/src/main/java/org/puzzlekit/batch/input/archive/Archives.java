package org.puzzlekit.batch.input.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.Objects;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.internal.UnclosedInput;
import org.puzzlekit.batch.files.FileNames;
import org.puzzlekit.batch.files.Spool;

/** Lists the entries of an archive. One that is cut short gives up what it has, and then throws. */
public final class Archives {
  private static final int UNIX_TYPE_MASK = 0xF000;
  private static final int UNIX_LINK = 0xA000;

  private Archives() {}

  public static void read(
      Container container, Content content, ExpansionBudget budget, Entries entries)
      throws IOException {
    if (container == Container.TAR) {
      readTar(content.open(), budget, entries);
      return;
    }
    try (Spool spool = new Spool()) {
      IOException cut = null;
      if (content.file == null) {
        try {
          content.open().transferTo(spool);
        } catch (FormatException e) {
          throw e;
        } catch (IOException e) {
          cut = e;
        }
      }
      try (SeekableByteChannel channel =
          content.file == null ? spool.channel() : Files.newByteChannel(content.file)) {
        if (container == Container.ZIP) {
          ZipArchives.read(channel, budget, entries);
        } else {
          readSevenZ(channel, budget, entries);
        }
      }
      if (cut != null) {
        throw cut;
      }
    }
  }

  private static void readTar(InputStream in, ExpansionBudget budget, Entries entries)
      throws IOException {
    CheckedTar tar = new CheckedTar(new BufferedInputStream(in, 64 * 1024));
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      String path = FileNames.repair(entry.getName());
      if (entry.isSymbolicLink()
          || entry.isLink()
          || entry.isFIFO()
          || entry.isBlockDevice()
          || entry.isCharacterDevice()) {
        entries.link(path);
      } else if (!entry.isDirectory()) {
        // The holes of a sparse entry are a kind of compression.
        InputStream bytes = entry.isSparse() ? budget.meter(tar) : new UnclosedInput(tar);
        entries.file(path, () -> bytes);
      }
    }
    if (!tar.sawEndMarker) {
      throw new FormatException(
          "cut-short", "the tar archive is cut short: its end marker is missing", "");
    }
    // Reading to the very end makes an enclosing gzip verify its checksum.
    ByteStreams.exhaust(in);
  }

  private static void readSevenZ(
      SeekableByteChannel channel, ExpansionBudget budget, Entries entries) throws IOException {
    try (SevenZFile archive =
        SevenZFile.builder()
            .setSeekableByteChannel(channel)
            .setMaxMemoryLimitKiB(Container.dictionaryLimitKiB())
            .get()) {
      for (SevenZArchiveEntry entry = archive.getNextEntry();
          entry != null;
          entry = archive.getNextEntry()) {
        String path = Objects.requireNonNullElse(entry.getName(), "unnamed");
        if (entry.getHasWindowsAttributes()
            && (entry.getWindowsAttributes() >>> 16 & UNIX_TYPE_MASK) == UNIX_LINK) {
          entries.link(path);
        } else if (!entry.isDirectory()) {
          InputStream bytes =
              budget.meter(
                  new BulkStream() {
                    @Override
                    public int read(byte[] buffer, int offset, int length) throws IOException {
                      try {
                        return archive.read(buffer, offset, length);
                      } catch (PasswordRequiredException e) {
                        throw encrypted();
                      }
                    }
                  });
          entries.file(path, () -> bytes);
          // A solid archive unpacks the rest to reach the next entry, so it has to be counted.
          ByteStreams.exhaust(bytes);
        }
      }
    } catch (PasswordRequiredException e) {
      throw encrypted();
    }
  }

  private static FormatException encrypted() {
    return new FormatException(
        "encrypted", "the 7z archive is encrypted; unpack it with its password first", "");
  }

  /** The library takes a header that is missing or incomplete for the end of the archive. */
  private static final class CheckedTar extends TarArchiveInputStream {
    private boolean sawEndMarker;

    CheckedTar(InputStream in) {
      super(in, ISO_8859_1.name());
    }

    @Override
    protected byte @Nullable [] readRecord() throws IOException {
      byte[] record = super.readRecord();
      sawEndMarker |= record != null && isEOFRecord(record);
      return record;
    }
  }
}
