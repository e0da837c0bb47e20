package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PicturesTest {
  private static final String AMBIGUOUS = "width 2\nheight 2\nrows\n1\n1\ncolumns\n1\n1\n";

  private Workspace work;

  @BeforeEach
  void makeWorkspace(@TempDir Path root) {
    work = new Workspace(root);
  }

  @Test
  void aFolderOfPicturesSaysHowToHaveThemRead() throws IOException {
    work.write("in/a.jpg", Files.readAllBytes(Ran.SAMPLES.resolve("cherries.jpg")));
    work.run("convert ../samples/teapot.non -o ./in/b.png");

    assertThat(work.run("list ./in").err()).contains("picture.size", "--from picture");
    assertThat(work.run("list ./in --option picture.size=20").out().lines())
        .hasSize(2)
        .allMatch(line -> line.startsWith("picture  20x"));
    assertThat(work.run("list ./in --from picture").err()).contains("0 ok, 0 skipped, 2 failed");
  }

  @Test
  void anArchiveOfPhotosIsNotReplacedByItsPuzzles() throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(work.path("a.zip")))) {
      zip.putNextEntry(new ZipEntry("a.jpg"));
      Files.copy(Ran.SAMPLES.resolve("cherries.jpg"), zip);
    }
    byte[] before = work.bytes("a.zip");

    assertThat(work.run("convert ./a.zip -o ./a.zip --force --option picture.size=9").err())
        .contains("stays as it was");
    assertThat(work.bytes("a.zip")).isEqualTo(before);
  }

  @Test
  void aPhotoOfFiftyMegapixelsFitsASmallHeap() throws Exception {
    // Grey, so that making it takes little of the test's own heap.
    BufferedImage photo = new BufferedImage(8660, 5774, BufferedImage.TYPE_BYTE_GRAY);
    ImageIO.write(photo, "bmp", work.path("photo.bmp").toFile());

    Ran ran =
        Ran.finish(
            new ProcessBuilder(
                    Ran.smallJvm(work.arguments("list ./photo.bmp --option picture.size=30")))
                .start());

    assertThat(ran.out()).as(ran.err()).startsWith("picture  30x20");
  }

  @Test
  void disambiguateReportsAndShowsItsChangesAndKeepsTheAuthorsFile() throws IOException {
    work.write("a.non", "title \"Two\"\n" + AMBIGUOUS + "goal \"1001\"\n");

    assertThat(work.run("disambiguate ./a.non -o ./b.non").out())
        .contains("changed 1", "The changed cells are marked");
    assertThat(work.run("disambiguate ./a.non --dry-run --json").records().get(0))
        .containsEntry("changed", "1")
        .containsKeys("row", "column");
    assertThat(work.run("solve ./b.non --json --where difficulty<5").records().get(0))
        .containsEntry("verdict", "unique")
        .containsEntry("status", "ok")
        .containsEntry("title", "Two")
        .containsEntry("grade", "easy");
    assertThat(work.run("disambiguate ./a.non -o ./a.non --force").err())
        .contains("stays as it was");
  }

  @Test
  void disambiguateTakesCluesAloneButNotAPictureThatContradictsThem() throws IOException {
    work.write("clues.non", AMBIGUOUS);
    work.write("wrong.non", AMBIGUOUS + "goal \"1100\"\n");

    assertThat(work.run("disambiguate ./clues.non -o ./out.non").status()).isZero();
    assertThat(work.run("solve ./out.non").status()).isZero();
    assertThat(work.run("disambiguate ./clues.non -o ./clues.non --force").err())
        .contains("stays as it was");
    assertThat(work.run("disambiguate ./wrong.non --dry-run").err()).contains("disagree");
  }
}
