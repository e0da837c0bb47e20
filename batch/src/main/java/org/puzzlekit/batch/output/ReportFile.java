package org.puzzlekit.batch.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.StagedFile;

/** A file of records, which appears only once the batch has ended. */
public final class ReportFile implements Closeable {
  private static final byte[] RECORD_START = "{\"source\":".getBytes(UTF_8);

  private final Path path;
  private final @Nullable StagedFile staged;
  private final OutputStream out;

  private ReportFile(Path path, @Nullable StagedFile staged, OutputStream out) {
    this.path = path;
    this.staged = staged;
    this.out = new BufferedOutputStream(out, 64 * 1024);
  }

  public static ReportFile open(Path path, boolean replace) throws IOException {
    try {
      // A pipe or a device such as /dev/stderr is written to, never replaced.
      if (Files.exists(path) && (!Files.isRegularFile(path) || path.startsWith("/dev"))) {
        return new ReportFile(path, null, Files.newOutputStream(path, StandardOpenOption.APPEND));
      }
      if (Files.exists(path) && !replace && !isReport(path)) {
        throw new IOException("it exists and is not a report; use --force to replace it");
      }
      FolderTree.prepare(requireNonNull(path.toAbsolutePath().getParent()));
      StagedFile staged = StagedFile.create(path);
      return new ReportFile(path, staged, staged.stream());
    } catch (IOException e) {
      throw Sink.cannotWrite(path.toString(), e);
    }
  }

  private static boolean isReport(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] start = in.readNBytes(RECORD_START.length);
      return start.length == 0 || Arrays.equals(start, RECORD_START);
    }
  }

  public void add(String record) throws IOException {
    try {
      out.write(record.getBytes(UTF_8));
      out.write('\n');
    } catch (IOException e) {
      throw Sink.cannotWrite(path.toString(), e);
    }
  }

  public void commit() throws IOException {
    try {
      out.close();
      if (staged != null) {
        staged.commit();
      }
    } catch (IOException e) {
      throw Sink.cannotWrite(path.toString(), e);
    }
  }

  @Override
  public void close() throws IOException {
    (staged != null ? staged : out).close();
  }
}
