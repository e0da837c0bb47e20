package org.puzzlekit.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.DecodingReader;
import org.puzzlekit.api.internal.Encoding;

/** A plugin's view of one call: its options, the limits, and where its findings go. */
public sealed class Context permits ReadContext, TransformContext {
  // A broken file could otherwise draw one finding for each of its millions of lines.
  private static final int MAX_PER_CODE = 20;

  final OptionValues options;
  final KitSettings settings;
  private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  // The first warning of the current puzzle that was no repair.
  @Nullable Diagnostic omission;

  Context(OptionValues options, KitSettings settings) {
    this.options = options;
    this.settings = settings;
  }

  /** The user's value for an option that the plugin declares, or its default. */
  public final String option(Option option) {
    return options.of(option);
  }

  /**
   * Where the puzzle that is being written came from, as a batch's records name it; empty if the
   * caller did not say.
   */
  public final String source() {
    return settings.source();
  }

  /** The bound in force. */
  public final long limit(Limit limit) {
    return settings.limits().getOrDefault(limit, limit.defaultValue());
  }

  /** Draws, shows, checks and solves puzzles of any kind that a plugin supports. */
  public final Kinds kinds() {
    return settings.kinds();
  }

  /** The encoding that the user named for files which declare none. */
  public final Optional<Charset> encoding() {
    return Optional.ofNullable(settings.encoding());
  }

  /**
   * Streams a text file, and leaves the stream open. Its encoding is decided once: UTF-16 or UTF-32
   * with or without a byte order mark, UTF-8, the {@link #encoding} that the user named, or else
   * Windows-1252. That last draws a note, and a warning if the text does not read like it. One
   * stray byte in UTF-8 affects only its own character. Line ends stay as they are.
   */
  public final Reader reader(InputStream in) throws IOException {
    return reader(in, null);
  }

  /** As {@link #reader(InputStream)}; a declared encoding takes the place of the user's. */
  public final Reader reader(InputStream in, @Nullable Charset declared) throws IOException {
    return new DecodingReader(
        in, declared != null ? declared : settings.encoding(), this::reportLegacyByte);
  }

  private void reportLegacyByte(Encoding decided, long line) {
    if (decided.kind() == Encoding.Kind.UTF_8) {
      note("legacy-encoding", "a byte is not UTF-8, so it was read on its own", "line " + line);
    } else if (decided.doubt().isPresent()) {
      warning("doubtful-encoding", decided.doubt().get(), "");
    } else {
      note("legacy-encoding", "the text is not UTF-8, so it was read as Windows-1252", "");
    }
  }

  /** Reports a harmless dialect; the location may be empty. */
  public final void note(String code, String message, String location) {
    report(Diagnostic.of(Severity.NOTE, code, message).at(location));
  }

  /**
   * Reports input that is readable but wrong; the location may be empty. Part of the file may then
   * be missing from the puzzle, so a batch will not replace the file; see {@link #repair}.
   */
  public final void warning(String code, String message, String location) {
    Diagnostic warning = Diagnostic.of(Severity.WARNING, code, message).at(location);
    omission = omission == null ? warning : omission;
    report(warning);
  }

  /**
   * Reports a warning for a fault that cost nothing of the file, such as a wrong checksum. The file
   * may be converted in place, which repairs it.
   */
  public final void repair(String code, String message, String location) {
    report(Diagnostic.of(Severity.WARNING, code, message).at(location));
  }

  /** Reports something that the result lacks or alters. */
  public final void loss(String code, String message) {
    report(Diagnostic.of(Severity.LOSS, code, message));
  }

  final void report(Diagnostic diagnostic) {
    if (diagnostics.contains(diagnostic)) {
      return;
    }
    int count = counts.merge(diagnostic.severity().name() + diagnostic.code(), 1, Integer::sum);
    if (count <= MAX_PER_CODE) {
      diagnostics.add(diagnostic);
    } else if (count == MAX_PER_CODE + 1) {
      String message = "there are more findings of this kind than the " + MAX_PER_CODE + " listed";
      diagnostics.add(Diagnostic.of(diagnostic.severity(), diagnostic.code(), message));
    }
  }

  final List<Diagnostic> takeDiagnostics() {
    List<Diagnostic> taken = List.copyOf(diagnostics);
    diagnostics.clear();
    counts.clear();
    omission = null;
    return taken;
  }
}
