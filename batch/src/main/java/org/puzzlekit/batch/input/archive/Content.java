package org.puzzlekit.batch.input.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.internal.Compression;
import org.puzzlekit.api.internal.ReadAhead;
import org.puzzlekit.batch.files.Spool;

/** The bytes of a file or entry: all of them if they are few, else their start and a stream. */
public final class Content {
  /** Content up to this size is handed to a worker whole; more is streamed. */
  public static final int SMALL = 256 * 1024;

  interface ChannelReader {
    void read(SeekableByteChannel channel) throws IOException;
  }

  public final byte[] start;

  /** The regular file that has exactly these bytes, for archives that need to seek. */
  final @Nullable Path file;

  private final @Nullable WatchedStream rest;

  private Content(byte[] start, @Nullable InputStream rest, @Nullable Path file) {
    this.start = start;
    this.rest = rest == null ? null : new WatchedStream(rest);
    this.file = file;
  }

  public static Content of(byte[] whole) {
    return new Content(whole, null, null);
  }

  public static Content read(InputStream in, @Nullable Path file) throws IOException {
    ReadAhead ahead = ReadAhead.of(in, SMALL);
    return new Content(ahead.start(), ahead.rest(), file);
  }

  public boolean isWhole() {
    return rest == null;
  }

  /** All the bytes; only whole content can be opened twice. */
  public InputStream open() {
    return rest == null ? new ByteArrayInputStream(start) : Compression.rejoin(start, rest);
  }

  /** Reads up to this many more bytes, and throws any failure that has not been met before. */
  public void verifyRest(long most) throws IOException {
    if (rest != null && file == null) {
      rest.skipRest(most);
    }
  }

  /** Lends the bytes as a channel. If they end in a failure, that is thrown afterwards. */
  void seek(ChannelReader reader) throws IOException {
    try (Spool spool = new Spool()) {
      IOException cut = null;
      if (file == null) {
        try {
          open().transferTo(spool);
        } catch (FormatException e) {
          throw e;
        } catch (IOException e) {
          cut = e;
        }
      }
      try (SeekableByteChannel channel =
          file == null ? spool.channel() : Files.newByteChannel(file)) {
        reader.read(channel);
      }
      if (cut != null) {
        throw cut;
      }
    }
  }
}
