package org.puzzlekit.batch.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.batch.Fixtures.KIT;
import static org.puzzlekit.batch.Fixtures.crossword;
import static org.puzzlekit.batch.Fixtures.files;
import static org.puzzlekit.batch.Fixtures.puz;
import static org.puzzlekit.batch.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.puzzlekit.batch.input.Input;
import org.puzzlekit.batch.input.Source;
import org.puzzlekit.batch.output.policy.Output;
import org.puzzlekit.batch.output.policy.OutputSettings;
import org.puzzlekit.batch.output.policy.WritePolicy;
import org.puzzlekit.batch.work.Item;

class OutputStageTest {
  @TempDir Path out;

  private final List<Item> reported = new ArrayList<>();

  private OutputStage stage(Path output, boolean replace, Path... inputs) throws IOException {
    List<Input> named =
        Stream.of(inputs).map(path -> new Input(path.toString(), path, null)).toList();
    OutputSettings settings =
        new OutputSettings(
            KIT,
            named,
            null,
            Output.of(output, KIT),
            null,
            List.of(),
            replace,
            false,
            false,
            false,
            false,
            1);
    return new OutputStage(settings, new WritePolicy(settings), new BestCopies(), false);
  }

  private static Item item(String folder) throws IOException {
    Item item = new Item(new Source("a.puz", folder, "a.puz", true, null, 0));
    item.puzzle = crossword("CAT");
    item.encoded = KIT.encode(item.puzzle, KIT.writer("puz"));
    return item;
  }

  @Test
  void aStagedFileShowsOnlyWhenItIsCommitted() throws IOException {
    try (OutputStage stage = stage(out, false)) {
      Item first = item("new/");
      Item never = item("other/");
      stage.stage(first);
      stage.stage(never);
      assertThat(out.toFile().list()).hasSize(2).allMatch(name -> name.endsWith(".part"));
      // Other bytes show that the staged file is published, and not written again.
      Files.writeString(first.staged.path(), "staged");
      stage.commit(first, reported::add);
    }
    assertThat(files(out)).containsExactly("new/a.puz");
    assertThat(out.resolve("new/a.puz")).hasContent("staged");
  }

  @Test
  void aFileThatAppearsIsReplacedOnlyWhenTold() throws IOException {
    for (boolean replace : new boolean[] {false, true}) {
      Path folder = out.resolve("" + replace);
      try (OutputStage stage = stage(folder, replace)) {
        write(folder.resolve("a.puz"), "theirs");
        stage.commit(item(""), reported::add);
      }
    }
    assertThat(reported).extracting(Item::isFailed).containsExactly(true, false);
    assertThat(out.resolve("false/a.puz")).hasContent("theirs");
    assertThat(out.resolve("true/a.puz")).hasBinaryContent(puz());
  }

  @Test
  void anInputThatAnotherProgramChangesMeanwhileStays() throws IOException {
    Path file = write(out.resolve("a.puz"), puz());
    try (OutputStage stage = stage(file, true, file)) {
      stage.commit(item(""), reported::add);
      write(file, "edited");
      assertThatThrownBy(() -> stage.finish(reported::add)).hasMessageContaining("has changed it");
    }
    assertThat(file).hasContent("edited");
  }

  @Test
  void twoLinksToOneFileDoNotGetTwoPuzzles() throws IOException {
    Path shared = write(out.resolve("shared"), "old");
    for (String folder : List.of("x", "y")) {
      Files.createSymbolicLink(Files.createDirectory(out.resolve(folder)).resolve("a.puz"), shared);
    }
    try (OutputStage stage = stage(out, true)) {
      stage.commit(item("x/"), reported::add);
      stage.commit(item("y/"), reported::add);
    }
    assertThat(reported).extracting(item -> item.output).containsExactly("x/a.puz", "y/a-2.puz");
  }
}
