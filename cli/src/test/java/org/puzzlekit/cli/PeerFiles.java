package org.puzzlekit.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.batch.Batch;
import org.puzzlekit.batch.Result;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.crossword.Cell;
import org.puzzlekit.model.crossword.Clue;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Entry;
import org.puzzlekit.toolkit.json.Json;
import org.puzzlekit.toolkit.json.JsonWriter;

/**
 * Writes each crossword of some folders as .puz and xd, beside its model as JSON, for the
 * comparison in {@code .ci/peers}. The arguments are the output folder and then the inputs.
 */
final class PeerFiles {
  private static final PuzzleKit KIT =
      PuzzleKit.builder().discover().option("xd.circles", "design").build();

  private PeerFiles() {}

  public static void main(String[] args) throws IOException {
    Batch.Builder batch = Batch.builder(KIT);
    Stream.of(args).skip(1).map(Path::of).forEach(batch::input);
    List<Result> results = new ArrayList<>();
    batch.build().run(results::add);
    for (int i = 0; i < results.size(); i++) {
      if (results.get(i).puzzle().orElse(null) instanceof Crossword puzzle) {
        Path stem = Path.of(args[0], Integer.toString(i));
        write(puzzle, KIT, stem + ".puz");
        write(puzzle, KIT, stem + ".design.xd");
        write(puzzle, PuzzleKit.discover(), stem + ".xd");
        try (OutputStream out = Files.newOutputStream(Path.of(stem + ".json"))) {
          JsonWriter.write(model(puzzle, results.get(i).source()), key -> 1, out);
        }
      }
    }
  }

  private static void write(Crossword puzzle, PuzzleKit kit, String file) throws IOException {
    try {
      kit.write(puzzle, Path.of(file));
    } catch (FormatException refused) {
      // CorpusTest judges refusals; here there is just no file to compare.
    }
  }

  private static Map<String, Object> model(Crossword puzzle, String source) {
    List<Cell> cells = puzzle.grid().cells();
    List<Object> clues = new ArrayList<>();
    List<Clue> standard = puzzle.standardClues();
    for (Entry entry :
        puzzle.clueLists().isEmpty() ? List.<Entry>of() : puzzle.grid().standardEntries()) {
      clues.add(
          Map.of(
              "name", entry.direction().name().substring(0, 1) + entry.number(),
              "text", standard.get(clues.size()).textWithEnumeration().plain(),
              "answer", puzzle.grid().answer(entry.cells())));
    }
    return Map.of(
        "source", source,
        "width", Json.number(puzzle.width()),
        "features", puzzle.features().stream().map(Feature::code).toList(),
        "cells", cells.stream().map(cell -> cell.isOpen() ? cell.answer() : Json.NULL).toList(),
        "circles",
            IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).style().isCircled())
                .mapToObj(Json::number)
                .toList(),
        "clues", clues);
  }
}
