package org.puzzlekit.batch.output;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.Compression;
import org.puzzlekit.api.internal.StagedFile;

/** The one file or stream of an output that is not a folder. It is created at its first use. */
final class OutputFile implements Closeable {
  private final OutputSettings settings;
  private final Output output;
  private @Nullable StagedFile staged;
  private @Nullable OutputStream stream;

  OutputFile(OutputSettings settings, Output output) {
    this.settings = settings;
    this.output = output;
  }

  String label() {
    return output.label();
  }

  IOException cannotWrite(IOException cause) {
    return Sink.cannotWrite(output.path() == null ? "the output" : label(), cause);
  }

  OutputStream stream() throws IOException {
    if (stream == null) {
      Path path = output.path();
      if (settings.dryRun()) {
        stream = OutputStream.nullOutputStream();
      } else if (path == null) {
        stream = new BufferedOutputStream(requireNonNull(output.stream()), 64 * 1024);
      } else {
        Path folder = requireNonNull(path.toAbsolutePath().getParent());
        FolderTree.prepare(folder);
        staged = StagedFile.create(path);
        boolean gzip =
            output.shape() == Output.Shape.TAR_GZ || Compression.hasGzSuffix(path.toString());
        stream =
            gzip
                ? new ParallelGzip(staged.stream(), settings.jobs())
                : new BufferedOutputStream(staged.stream(), 64 * 1024);
      }
    }
    return stream;
  }

  /** Gives the file its name, unless it would replace an input that it does not hold in full. */
  void commit(boolean whole) throws IOException {
    if (stream == null) {
      return;
    }
    if (staged == null) {
      stream.flush();
      return;
    }
    if (!whole && new InputFiles(settings).isNamed(requireNonNull(output.path()))) {
      throw new IOException(
          "it is also an input, and not all of it was converted, so it stays as it was");
    }
    stream.close();
    staged.commit();
  }

  @Override
  public void close() throws IOException {
    if (stream instanceof ParallelGzip gzip) {
      gzip.abandon();
    }
    if (staged != null) {
      staged.close();
    }
  }
}
