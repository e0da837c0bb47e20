package org.puzzlekit.format.print.pdf;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a booklet's content streams until it is saved: the first in memory, the rest in a temporary
 * file. PDFBox's own cache pins a 4 KB buffer for every stream, even one that is on disk.
 */
final class PageStore implements Closeable {
  private static final long MEMORY_BYTES = 8 << 20;

  private interface Source {
    byte[] read() throws IOException;
  }

  private long inMemory;
  private @Nullable FileChannel file;

  /** A stream with these deflated bytes, which can be saved for as long as the store is open. */
  COSStream add(byte[] deflated) throws IOException {
    int length = deflated.length;
    if (inMemory + length <= MEMORY_BYTES) {
      inMemory += length;
      return new Stored(length, () -> deflated);
    }
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("puzzlekit", ".pages"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    FileChannel channel = file;
    long offset = channel.position();
    Channels.newOutputStream(channel).write(deflated);
    return new Stored(
        length, () -> Channels.newInputStream(channel.position(offset)).readNBytes(length));
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private static final class Stored extends COSStream {
    private final Source source;

    Stored(int length, Source source) {
      this.source = source;
      setInt(COSName.LENGTH, length);
      setItem(COSName.FILTER, COSName.FLATE_DECODE);
    }

    @Override
    public boolean hasData() {
      return true;
    }

    @Override
    public InputStream createRawInputStream() throws IOException {
      return new ByteArrayInputStream(source.read());
    }
  }
}
