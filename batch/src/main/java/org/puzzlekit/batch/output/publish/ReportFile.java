package org.puzzlekit.batch.output.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.internal.RealPaths;
import org.puzzlekit.batch.output.policy.Decision;
import org.puzzlekit.batch.output.policy.WritePolicy;

/** A file of records, which appears only once the batch has ended. */
public final class ReportFile implements Closeable {
  private static final byte[] RECORD_START = "{\"source\":".getBytes(UTF_8);

  private final Path path;
  private final PendingFile file;
  private final OutputStream out;

  private ReportFile(Path path, PendingFile file) {
    this.path = path;
    this.file = file;
    this.out = new BufferedOutputStream(file.stream(), 64 * 1024);
  }

  public static ReportFile open(Path path, WritePolicy policy) throws IOException {
    try {
      Decision decision = policy.forReport(path, looksLikeReport(path));
      // A dry run writes its report too.
      return new ReportFile(path, new Publisher(policy, false).open(decision));
    } catch (FormatException e) {
      throw e;
    } catch (IOException e) {
      throw WriteErrors.cannotWrite(path.toString(), e);
    }
  }

  private static boolean looksLikeReport(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    } else if (!Files.exists(path) || RealPaths.isStream(path)) {
      return false;
    }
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
      throw WriteErrors.cannotWrite(path.toString(), e);
    }
  }

  public void commit() throws IOException {
    try {
      out.close();
      file.commit();
    } catch (IOException e) {
      throw WriteErrors.cannotWrite(path.toString(), e);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
