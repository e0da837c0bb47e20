package org.puzzlekit.benchmarks;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.Status;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.toolkit.json.JsonWriter;

/**
 * Fills folders for the benchmark: with real files, repeated, if there are any, and else with
 * generated ones.
 */
final class InputFiles {
  private final PuzzleKit kit = PuzzleKit.discover();
  private final Inputs inputs = new Inputs();
  private final Map<String, List<Path>> real = new HashMap<>();

  /** Of the files in these folders, it takes those that are read without a warning. */
  InputFiles(List<Path> folders) throws IOException {
    Batch.Builder batch = Batch.builder(kit);
    folders.forEach(batch::input);
    batch
        .build()
        .run(
            result -> {
              boolean sound =
                  result.status() == Status.OK
                      && result.diagnostics().stream()
                          .allMatch(found -> found.severity() == Severity.NOTE);
              if (sound && Files.isRegularFile(Path.of(result.source()))) {
                real.computeIfAbsent(result.format().orElseThrow(), format -> new ArrayList<>())
                    .add(Path.of(result.source()));
              }
            });
  }

  /** The format is puz, xwordinfo or guardian. */
  Path fill(Path folder, String format, int count) throws IOException {
    Files.createDirectory(folder);
    List<Path> files = real.getOrDefault(format, List.of());
    for (int i = 0; i < count; i++) {
      try (OutputStream out =
          Files.newOutputStream(folder.resolve(i + (format.equals("puz") ? ".puz" : ".json")))) {
        if (!files.isEmpty()) {
          Files.copy(files.get(i % files.size()), out);
        } else if (format.equals("puz")) {
          kit.encode(inputs.crossword(i), kit.writer("puz")).writeTo(out);
        } else {
          Crossword puzzle = inputs.crossword(i);
          JsonWriter.write(
              format.equals("guardian")
                  ? ArchiveJson.guardian(puzzle)
                  : ArchiveJson.xwordinfo(puzzle),
              key -> 0,
              out);
        }
      }
    }
    return folder;
  }

  Path bundle(Path file, int count) throws IOException {
    kit.writeAll(
        Iterables.transform(Collections.nCopies(count, 15), width -> inputs.nonogram(width, 10)),
        file);
    return file;
  }
}
