package org.puzzlekit.batch.output.publish;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.Compression;
import org.puzzlekit.batch.output.policy.Decision;
import org.puzzlekit.batch.output.policy.Output;
import org.puzzlekit.batch.output.policy.OutputSettings;
import org.puzzlekit.batch.output.policy.WritePolicy;

/** The one file or stream of an output that is not a folder. It is started at its first use. */
public final class OutputFile implements Closeable {
  private static final int BUFFER = 64 * 1024;

  private final OutputSettings settings;
  private final Output output;
  private final Publisher publisher;
  private final @Nullable Decision decision;
  private @Nullable PendingFile file;
  private @Nullable OutputStream stream;

  /** There is no decision if the output is a stream. */
  public OutputFile(
      OutputSettings settings, Output output, WritePolicy policy, @Nullable Decision decision) {
    this.settings = settings;
    this.output = output;
    this.publisher = new Publisher(policy, settings.dryRun());
    this.decision = decision;
  }

  public String label() {
    return output.label();
  }

  public IOException cannotWrite(IOException cause) {
    return WriteErrors.cannotWrite(output.path() == null ? "the output" : label(), cause);
  }

  public OutputStream stream() throws IOException {
    if (stream == null) {
      if (decision != null) {
        file = publisher.open(decision);
      } else {
        OutputStream out =
            settings.dryRun() ? OutputStream.nullOutputStream() : requireNonNull(output.stream());
        file = PendingFile.into(out, () -> {});
      }
      boolean gzip = output.shape() == Output.Shape.TAR_GZ || Compression.hasGzSuffix(label());
      stream =
          gzip
              ? new ParallelGzip(file.stream(), settings.jobs())
              : new BufferedOutputStream(file.stream(), BUFFER);
    }
    return stream;
  }

  /** Completes the file, if it was started. */
  public void commit() throws IOException {
    if (file != null && stream != null) {
      stream.close();
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    if (stream instanceof ParallelGzip gzip) {
      gzip.abandon();
    }
    if (file != null) {
      file.close();
    }
  }
}
