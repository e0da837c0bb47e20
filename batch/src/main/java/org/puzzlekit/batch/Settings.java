package org.puzzlekit.batch;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.WritableFormat;

/** What a {@link Batch.Builder} has gathered; a running batch has its own copy. */
final class Settings {
  /** A path, or else a stream with a name. */
  record Input(String label, @Nullable Path path, @Nullable InputStream stream) {}

  final PuzzleKit kit;
  final List<Input> inputs = new ArrayList<>();
  final List<UnaryOperator<Reading>> transforms = new ArrayList<>();
  final List<WritableFormat> preferred = new ArrayList<>();
  List<WritableFormat> targets = List.of();
  List<String> kinds = List.of();
  List<String> licenses = List.of();
  @Nullable ReadableFormat from;
  @Nullable Output output;
  @Nullable Path report;
  IfExists ifExists = IfExists.FAIL;
  int jobs = Runtime.getRuntime().availableProcessors();
  boolean strict;
  boolean dryRun;
  boolean dedupe;

  Settings(PuzzleKit kit) {
    this.kit = kit;
  }

  Settings copy() {
    Settings copy = new Settings(kit);
    copy.inputs.addAll(inputs);

    copy.transforms.addAll(transforms);
    copy.preferred.addAll(preferred);
    copy.targets = targets;
    copy.kinds = kinds;
    copy.licenses = licenses;
    copy.from = from;
    copy.output = output;
    copy.report = report;
    copy.ifExists = ifExists;
    copy.jobs = jobs;
    copy.strict = strict;
    copy.dryRun = dryRun;
    copy.dedupe = dedupe;
    return copy;
  }
}
