package org.puzzlekit.format.print;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.puzzlekit.api.BundleWriter;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.format.print.pdf.PdfBooklet;
import org.puzzlekit.format.print.pixelart.PngReader;
import org.puzzlekit.model.Puzzle;

/** What can be seen only in a JVM of its own: the classes loaded and the memory needed. */
class FreshJvmTest {
  @TempDir Path folder;

  @Test
  void describingAndDetectingLoadNoHeavyLibrary() throws Exception {
    assertThat(classesLoadedBy("describe"))
        .contains(PdfFormat.class.getName(), PngFormat.class.getName(), SvgFormat.class.getName())
        .noneMatch(
            name ->
                name.matches(
                    "(org\\.apache|java\\.awt|sun\\.awt|sun\\.java2d|javax\\.imageio)\\..*"));
  }

  @Test
  void drawingLooksForNoSystemFontAndLeavesNoFile() throws Exception {
    assertThat(classesLoadedBy("draw"))
        .contains("org.apache.pdfbox.pdmodel.font.PDType0Font", "java.awt.Graphics2D")
        .noneMatch(
            name ->
                name.matches(".*(FontMapperImpl|FileSystemFontProvider|FontManager|FontConfig).*"));
    assertThat(folder.resolve("home")).isEmptyDirectory();
  }

  @Test
  void aLargeGridAndALongBookletFitASmallHeap() throws Exception {
    assertThat(classesLoadedBy("large")).contains(PdfBooklet.class.getName());
    try (PDDocument booklet = Loader.loadPDF(folder.resolve("booklet.pdf").toFile())) {
      assertThat(booklet.getNumberOfPages()).isEqualTo(5000);
      PDFTextStripper lastPage = new PDFTextStripper();
      lastPage.setStartPage(5000);
      assertThat(lastPage.getText(booklet)).contains("Side 15", "Down", "5000");
    }
    assertThat(folder.resolve("home")).isEmptyDirectory();
  }

  private List<String> classesLoadedBy(String task) throws Exception {
    Path home = Files.createDirectory(folder.resolve("home"));
    Path output = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=classes.txt:none",
                "-Xmx64m",
                "-Xss256k",
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Duser.home=" + home,
                "-Djava.io.tmpdir=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Task.class.getName(),
                task)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    int status = process.waitFor();
    assertThat(status).as(Files.readString(output)).isZero();
    return Files.readAllLines(folder.resolve("classes.txt")).stream()
        .map(line -> line.split(" ", 2)[0])
        .toList();
  }

  static final class Task {
    private Task() {}

    public static void main(String[] args) throws IOException {
      PuzzleKit kit = PuzzleKit.discover();
      if (args[0].equals("describe")) {
        kit.formats().forEach(format -> requireNonNull(format.info().options()));
        byte[] start = PngReader.SIGNATURE.getBytes(ISO_8859_1);
        requireNonNull(kit.detect(Probe.of("cat.png", start, true), Confidence.NONE).orElse(null));
        return;
      }
      boolean large = args[0].equals("large");
      Puzzle puzzle = large ? Samples.stripes(512, 512) : Samples.crossword(5, 3);
      for (String format : List.of("pdf", "svg", "png")) {
        kit.encode(puzzle, kit.writer(format)).writeTo(OutputStream.nullOutputStream());
      }
      Encoded daily = kit.encode(Samples.crossword(15, 4), kit.writer("pdf"));
      try (OutputStream out = Files.newOutputStream(Path.of("booklet.pdf"))) {
        BundleWriter booklet = kit.openBundle((PdfFormat) daily.format(), out);
        for (int i = 0; i < (large ? 5000 : 2); i++) {
          booklet.add(daily);
        }
        booklet.finish();
      }
    }
  }
}
