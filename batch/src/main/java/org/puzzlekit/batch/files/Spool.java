package org.puzzlekit.batch.files;

import com.google.common.io.ByteSource;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.UnclosedInput;

/** Collects bytes to be read again: in memory while they are few, then in a temporary file. */
public final class Spool extends OutputStream {
  private static final int MAX_IN_MEMORY = 2 * 1024 * 1024;

  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private @Nullable SeekableByteChannel file;
  private OutputStream out = memory;
  private long size;

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (file == null && size + length > MAX_IN_MEMORY) {
      // On Unix this unlinks the file at once, so not even a killed process leaves it behind.
      file =
          Files.newByteChannel(
              Files.createTempFile("puzzlekit-", ".spool"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      out = new BufferedOutputStream(Channels.newOutputStream(file));
      memory.writeTo(out);
    }
    out.write(bytes, offset, length);
    size += length;
  }

  /** The bytes so far. Only one stream over them may be open at a time. */
  public ByteSource bytes() {
    return new ByteSource() {
      @Override
      public InputStream openStream() throws IOException {
        return new UnclosedInput(Channels.newInputStream(channel()));
      }

      @Override
      public long size() {
        return size;
      }
    };
  }

  /** The bytes so far, from their start. */
  public SeekableByteChannel channel() throws IOException {
    out.flush();
    return file == null ? new SeekableInMemoryByteChannel(memory.toByteArray()) : file.position(0);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
