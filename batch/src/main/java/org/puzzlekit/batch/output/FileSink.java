package org.puzzlekit.batch.output;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.output.policy.OutputSettings;
import org.puzzlekit.batch.output.publish.OutputFile;
import org.puzzlekit.batch.work.Item;

/** Writes one file: a bundle of every puzzle, or the only puzzle. */
final class FileSink implements Sink {
  private final OutputSettings settings;
  private final OutputFile file;
  private @Nullable Encoded first;
  private @Nullable BundleWriter bundle;
  private boolean bundleHasPuzzles;

  FileSink(OutputSettings settings, OutputFile file) {
    this.settings = settings;
    this.file = file;
  }

  @Override
  public void write(Item item, Encoded encoded) throws IOException {
    if (first == null) {
      first = encoded;
    } else if (bundle == null || !first.format().equals(encoded.format())) {
      throw new FormatException(
          "several-puzzles",
          "there are several puzzles, and one "
              + first.format().info().id()
              + " file cannot hold them; give a folder or a .zip as the output",
          "");
    }
    try {
      if (bundle == null && encoded.format() instanceof BundleFormat<?> format) {
        bundle = settings.kit().openBundle(format, file.stream());
      }
      if (bundle == null || Sink.append(item, encoded, bundle, settings.strict())) {
        item.output = file.label();
        bundleHasPuzzles = bundle != null;
      }
    } catch (IOException e) {
      throw file.cannotWrite(e);
    }
  }

  @Override
  public List<Item> finish() throws IOException {
    try {
      if (bundle == null && first != null) {
        first.writeTo(file.stream());
      } else if (bundle == null || !bundleHasPuzzles) {
        return List.of();
      } else {
        try {
          bundle.finish();
        } catch (FormatException pluginFault) {
          Source output = new Source(file.label(), "", "", true, null, 0);
          return List.of(
              new Item(output)
                  .end(FormatException.from(file.cannotWrite(pluginFault)).diagnostic()));
        }
      }
      file.commit();
      return List.of();
    } catch (IOException e) {
      throw file.cannotWrite(e);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
