package org.puzzlekit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/** Makes a small tree of puzzles, archives and links, and commands whose paths collide in it. */
final class RandomRuns {
  static final String KEY = "2468";

  record Command(String text, List<String> inputs) {}

  private static final List<String> FOLDERS = List.of("lib", "lib/sub", "out", "lib/out");
  private static final List<String> NAMES =
      List.of(
          "a.non",
          "a.xml",
          "a.puz",
          "a.ipuz",
          "A.non",
          "a-2.non",
          "b.non",
          "all.nonpack",
          "all.zip",
          "r.jsonl");

  private final Random random;
  private final PuzzleKit kit;
  private final List<String> files = new ArrayList<>();
  private final List<String> folders = new ArrayList<>(FOLDERS);

  RandomRuns(Random random, Workspace tree, PuzzleKit kit) throws IOException {
    this.random = random;
    this.kit = kit;
    for (int count = 3 + random.nextInt(8); count > 0; count--) {
      String name = newPath();
      tree.write(name, contentFor(name));
      files.add(name);
    }
    for (int count = random.nextInt(4); count > 0; count--) {
      boolean toFolder = random.nextInt(3) == 0;
      String name = toFolder ? pick(FOLDERS) + "/link" : newPath();
      Path link = tree.path(name);
      if (!Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
        Files.createDirectories(link.getParent());
        Files.createSymbolicLink(link, tree.path(toFolder ? pick(FOLDERS) : anyFile()));
        (toFolder ? folders : files).add(name);
      }
    }
  }

  Command command() {
    List<String> inputs = new ArrayList<>();
    for (int count = 1 + random.nextInt(5) / 3 + random.nextInt(8) / 7; count > 0; count--) {
      inputs.add(random.nextInt(3) == 0 ? anyFile() : random.nextBoolean() ? "lib" : pick(folders));
    }
    String output =
        pick(
            List.of(
                inputs.get(0),
                pick(inputs),
                pick(folders),
                pick(folders),
                anyFile(),
                pick(folders) + "/all.zip",
                "lib/all.nonpack"));
    StringBuilder text =
        new StringBuilder(
            pick(List.of("convert", "convert", "convert", "solve", "lock --key " + KEY, "unlock")));
    inputs.forEach(input -> text.append(" ./").append(input));
    text.append(" -o ./").append(output);
    text.append(pick(List.of("", " --skip-existing", " --force", " --force", " --force")));
    if (!output.contains(".") || output.endsWith(".zip")) {
      text.append(
          pick(
              List.of(
                  "",
                  "",
                  " --to non,puz",
                  " --to nonpack,ipuz",
                  " --to webpbn",
                  " --to mk,xd",
                  " --to svg")));
    }
    text.append(random.nextInt(3) == 0 ? " --report ./" + anyFile() : " --report -");
    text.append(random.nextInt(4) == 0 ? " --dedupe" : "");
    text.append(random.nextInt(12) == 0 ? " --dry-run" : "");
    return new Command(text.toString(), inputs);
  }

  private String newPath() {
    return pick(FOLDERS) + "/" + pick(NAMES);
  }

  private String anyFile() {
    return random.nextBoolean() ? pick(files) : newPath();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private byte[] contentFor(String name) throws IOException {
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "non" -> nonogram().getBytes(UTF_8);
      case "nonpack" ->
          (nonogram() + "====\n" + pick(List.of(nonogram(), nonogram(), "width 0\n")))
              .getBytes(UTF_8);
      case "xml" ->
          encode(Nonogram.builder(Picture.of("#".repeat(1 + random.nextInt(3)))).build(), "webpbn");
      case "puz" -> encode(crossword(), "puz");
      case "ipuz" -> encode(crossword(), "ipuz");
      case "zip" -> zip();
      default -> "{\"source\":\"earlier\"}\n".getBytes(UTF_8);
    };
  }

  /** There are few ids, so that copies with another goal, a wrong one or none are common. */
  private String nonogram() {
    int width = 2 + random.nextInt(3);
    String padding = "0".repeat(width - 2);
    String goal =
        pick(
            List.of(
                "",
                "10" + padding + "01" + padding,
                "01" + padding + "10" + padding,
                "11" + padding + "00" + padding,
                "1"));
    return "width "
        + width
        + "\nheight 2\nrows\n1\n1\ncolumns\n1\n1\n"
        + "0\n".repeat(width - 2)
        + (goal.isEmpty() ? "" : "goal \"" + goal + "\"\n");
  }

  private Crossword crossword() {
    return Crossword.builder(Grid.of(pick(List.of("CONSTELLATION", "INTERSECTIONS"))))
        .across(1, "Clue " + random.nextInt(3))
        .build();
  }

  private byte[] encode(Puzzle puzzle, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    kit.encode(puzzle, kit.writer(format)).writeTo(out);
    return out.toByteArray();
  }

  private byte[] zip() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (String name : List.of("a.non", pick(List.of("b.non", "a.puz", "r.jsonl")))) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(contentFor(name));
      }
    }
    return out.toByteArray();
  }
}
