package org.puzzlekit.api;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.License;

/** A puzzle that is ready to be written in one format, so that its losses can be seen first. */
public final class Encoded {
  private final WritableFormat format;
  private final List<Diagnostic> diagnostics;
  private final List<String> extensions;
  private final PuzzleKit kit;
  // The file's bytes, or what a bundle format prepared.
  final Object content;
  final @Nullable License license;

  Encoded(
      PuzzleKit kit,
      WritableFormat format,
      Object content,
      List<String> extensions,
      List<Diagnostic> diagnostics,
      @Nullable License license) {
    this.license = license;
    this.kit = kit;
    this.extensions = extensions;
    this.format = format;
    this.content = content;
    this.diagnostics = diagnostics;
  }

  /** The format that it is encoded for. */
  public WritableFormat format() {
    return format;
  }

  /** The extensions that suit the file, the usual one first. */
  public List<String> extensions() {
    return extensions;
  }

  /** What the output lacks or alters; empty if it is whole. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Writes a complete file with this puzzle alone, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    if (format instanceof BundleFormat<?> bundleFormat) {
      BundleWriter bundle = kit.openBundle(bundleFormat, out);
      bundle.add(this);
      bundle.finish();
    } else {
      out.write((byte[]) content);
    }
  }
}
