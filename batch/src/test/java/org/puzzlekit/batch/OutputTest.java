package org.puzzlekit.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.puzzlekit.batch.Fixtures.batch;
import static org.puzzlekit.batch.Fixtures.compress;
import static org.puzzlekit.batch.Fixtures.crossword;
import static org.puzzlekit.batch.Fixtures.encode;
import static org.puzzlekit.batch.Fixtures.files;
import static org.puzzlekit.batch.Fixtures.non;
import static org.puzzlekit.batch.Fixtures.outcomes;
import static org.puzzlekit.batch.Fixtures.puz;
import static org.puzzlekit.batch.Fixtures.run;
import static org.puzzlekit.batch.Fixtures.tar;
import static org.puzzlekit.batch.Fixtures.write;
import static org.puzzlekit.batch.Fixtures.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.batch.files.FileNames;
import org.puzzlekit.model.Metadata;

class OutputTest {
  @TempDir Path in;
  @TempDir Path out;

  @Test
  void mirrorsTheTree() throws IOException {
    Path archive =
        write(
            in.resolve("in.zip"),
            zip(
                "2020/a.puz",
                puz(),
                "more.tar.gz",
                compress("gz", tar("./b.txt", non(1))),
                "set.nonpack.gz",
                compress("gz", non(1) + "====\n" + non(2))));
    assertThat(outcomes(batch(archive).to("ipuz", "non").output(out)))
        .containsExactly("2020/a.ipuz", "more/b.non", "set/0001.non", "set/0002.non");
    assertThat(files(out))
        .containsExactly("2020/a.ipuz", "more/b.non", "set/0001.non", "set/0002.non");
    assertThat(outcomes(batch(archive, archive).output(out.resolve("same"))))
        .startsWith(
            "in/2020/a.puz",
            "in/more/b.non",
            "in/set.nonpack",
            "in/set.nonpack",
            "in/2020/a-2.puz");
  }

  @Test
  void keepsNamesApartWhateverTheirCase() throws IOException {
    Path archive =
        write(
            in.resolve("in.zip"),
            zip(
                "Cat.non",
                non(1),
                "cat.txt",
                non(2),
                "CAT-2.non",
                non(3),
                "cat.non/x.non",
                non(4)));
    assertThat(outcomes(batch(archive).output(out)))
        .containsExactly("Cat.non", "cat-2.non", "CAT-2-2.non", "cat.non-2/x.non");
  }

  @Test
  void landsHostileNamesInsideTheOutput() throws IOException {
    Path archive =
        write(
            in.resolve("in.zip"),
            zip(
                "../../up.non",
                non(1),
                "/etc/abs.non",
                non(1),
                "C:\\dir\\..\\win.non",
                non(1),
                "con.non",
                non(1),
                "a?b./x\n.non",
                non(1),
                "é".repeat(300) + ".non",
                non(1)));
    List<String> outputs = outcomes(batch(archive).output(out.resolve("deep/er")));
    assertThat(outputs)
        .startsWith("up.non", "etc/abs.non", "C_/dir/win.non", "_con.non", "a_b_/x_.non")
        .hasSize(6);
    assertThat(files(out)).hasSize(6).allMatch(file -> file.startsWith("deep/er/"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"o.zip", "o.tar", "o.tar.gz", "o.nonpack", "o.nonpack.gz"})
  void givesTheSameBytesAndRecordsForAnyNumberOfJobs(String name) throws IOException {
    for (int i = 1; i <= 300; i++) {
      write(
          FileNames.resolve(in, i % 7 + "/é" + i),
          i % 50 == 0 ? zip("p.nonpack", (non(i) + "====\n").repeat(200)) : non(i));
    }
    List<String> records =
        run(batch(in).jobs(1).output(out.resolve(name))).stream().map(Result::toJson).toList();
    byte[] bytes = Files.readAllBytes(out.resolve(name));
    assertThat(run(batch(in).jobs(5).output(out.resolve(name)).ifExists(IfExists.REPLACE)))
        .extracting(Result::toJson)
        .isEqualTo(records);
    assertThat(out.resolve(name)).hasBinaryContent(bytes);
    assertThat(ids(out.resolve(name))).hasSize(294 + 6 * 200).isEqualTo(ids(in));
  }

  private static List<String> ids(Path input) throws IOException {
    return run(batch(input)).stream().map(result -> result.puzzle().orElseThrow().id()).toList();
  }

  @Test
  void refusesSeveralPuzzlesForAOnePuzzleFile() throws IOException {
    write(in.resolve("p.nonpack"), non(1) + "====\n" + non(2));
    assertThatThrownBy(
            () -> run(batch(in).output(out.resolve("one.non")).report(out.resolve("r.jsonl"))))
        .hasMessageContaining("give a folder");
    assertThat(out).isEmptyDirectory();
    assertThatThrownBy(() -> batch(in).to("puz").output(out.resolve("one.non")).build())
        .hasMessageContaining("change its extension");
  }

  @Test
  void replacesAFileOnlyWhenTold() throws IOException {
    write(in.resolve("a.non"), non(1));
    Path existing = write(out.resolve("a.non"), "mine");
    assertThat(outcomes(batch(in).output(out))).containsExactly("failed exists");
    assertThat(outcomes(batch(in).output(out).ifExists(IfExists.SKIP))).containsExactly("a-2.non");
    assertThat(outcomes(batch(in).output(existing).ifExists(IfExists.SKIP)))
        .containsExactly("failed exists");
    assertThat(outcomes(batch(in).output(out).ifExists(IfExists.REPLACE).dryRun(true)))
        .containsExactly("a.non");
    assertThatThrownBy(() -> run(batch(in).output(existing)))
        .hasMessageContaining("exists already");
    assertThatThrownBy(() -> run(batch(in).report(existing)))
        .hasMessageContaining("is not a report");
    assertThat(existing).hasContent("mine");
    run(batch(in).output(out).ifExists(IfExists.REPLACE));
    assertThat(existing).content().contains("width 1");
  }

  @Test
  void doesNotReadItsOwnOutput() throws IOException {
    write(in.resolve("a.non"), non(1));
    for (int round = 0; round < 2; round++) {
      assertThat(
              outcomes(
                  batch(in)
                      .output(in.resolve("z"))
                      .report(in.resolve("r.jsonl"))
                      .ifExists(IfExists.REPLACE)))
          .containsExactly("a.non");
    }
  }

  @Test
  void convertingInPlaceNeverReplacesAnotherInput() throws IOException {
    write(in.resolve("a.ipuz"), encode(crossword("DOG"), "ipuz"));
    write(in.resolve("a.puz"), puz());
    assertThat(outcomes(batch(in).to("puz").output(in).ifExists(IfExists.REPLACE)))
        .containsExactly("a-2.puz", "a.puz");
    assertThat(in.resolve("a.puz")).hasBinaryContent(puz());
  }

  @ParameterizedTest
  @ValueSource(strings = {"SKIP", "REPLACE"})
  void resumingInPlaceMakesNoCopies(IfExists ifExists) throws IOException {
    write(in.resolve("a.puz"), puz());
    for (int round = 0; round < 2; round++) {
      run(batch(in).to("ipuz").output(in).ifExists(ifExists));
    }
    assertThat(files(in)).containsExactly("a.ipuz", "a.puz");
  }

  @Test
  void anInputIsNotReplacedByAPartOfItself() throws IOException {
    String damaged = non(1) + "====\nwidth 0\n====\n" + non(2);
    Path pack = write(in.resolve("p.nonpack"), damaged);
    assertThat(outcomes(batch(in).output(in).ifExists(IfExists.REPLACE)))
        .endsWith("failed refused");
    assertThatThrownBy(() -> run(batch(pack).output(pack).ifExists(IfExists.REPLACE)))
        .hasMessageContaining("also an input");
    assertThat(pack).hasContent(damaged);
    assertThat(files(in)).containsExactly("p.nonpack");
  }

  @Test
  void strictnessFailsALossAndWritesNothingOfIt() throws IOException {
    write(
        in.resolve("a.ipuz"),
        encode(
            crossword("CAT")
                .withMetadata(Metadata.builder().set(Metadata.Field.EDITOR, "Anonymous").build()),
            "ipuz"));
    write(in.resolve("b.puz"), puz());
    write(in.resolve("c.non"), non(1));
    assertThat(outcomes(batch(in).to("puz").strict(true).output(out)))
        .containsExactly("failed strict", "b.puz", "skipped other-kind");
    assertThat(files(out)).containsExactly("b.puz");
  }

  @Test
  void removesWhatAKilledRunWithTheSameProcessIdLeft() throws IOException {
    write(in.resolve("a.non"), non(1));
    write(out.resolve(".puzzlekit-" + ProcessHandle.current().pid() + "-old-1.part"), "half");
    run(batch(in).output(out));
    assertThat(files(out)).containsExactly("a.non");
  }

  @Test
  void oneBlockedNameDoesNotStopTheOthers() throws IOException {
    write(in.resolve("sub/a.non"), non(1));
    write(in.resolve("z.non"), non(1));
    write(out.resolve("sub"), "a file");
    assertThat(outcomes(batch(in).output(out))).containsExactly("failed unwritable", "z.non");
  }
}
