package org.puzzlekit.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Grid;

class DecliningTest {
  /** Claims every file, reads those that start with its letter, and declines the others. */
  private record Picky(String id, char letter, Confidence confidence, boolean readsBundles)
      implements ReadableFormat {
    @Override
    public FormatInfo info() {
      return FormatInfo.builder(id, id).extensions(id).kinds(Crossword.KIND).build();
    }

    @Override
    public Confidence detect(Probe probe) {
      return probe.text().isEmpty() ? Confidence.NONE : confidence;
    }

    @Override
    public void read(InputStream in, ReadContext context) throws IOException {
      int first = in.read();
      Member.Parser parser =
          own -> {
            if (first != letter) {
              throw FormatException.unsupported(id + " declines", "");
            }
            if (letter == '!') {
              throw FormatException.malformed(id + " finds damage", "");
            }
            own.accept(Crossword.builder(Grid.of("" + letter)).build());
          };
      if (readsBundles) {
        context.acceptMember(1, parser);
      } else {
        parser.parse(context);
      }
    }
  }

  private static String read(byte[] file, boolean bundles) throws IOException {
    PuzzleKit kit =
        PuzzleKit.builder()
            .addFormat(new Picky("a", 'A', Confidence.CERTAIN, bundles))
            .addFormat(new Picky("b", 'B', Confidence.CERTAIN, false))
            .addFormat(new Picky("c", 'C', Confidence.LIKELY, bundles))
            .addFormat(new Picky("d", 'D', Confidence.POSSIBLE, false))
            .addFormat(new Picky("e", '!', Confidence.LIKELY, false))
            .build();
    List<Reading> readings = new ArrayList<>();
    kit.readAll(new ByteArrayInputStream(file), "file.a", readings::add);
    Reading only = Iterables.getOnlyElement(readings);
    return only.isFailed() ? only.diagnostics().get(0).message() : only.format().info().id();
  }

  @ParameterizedTest
  @CsvSource({"A, a", "B, b", "C, c", "D, a declines", "Z, a declines", "!, e finds damage"})
  void aDeclinedFileGoesToTheNextFormatThatClaimsItFirmly(String start, String outcome)
      throws IOException {
    for (int size : new int[] {1, 500_000}) {
      byte[] file = (start + ".".repeat(size)).getBytes(UTF_8);
      ByteArrayOutputStream zipped = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(zipped)) {
        out.write(file);
      }
      assertThat(List.of(read(file, false), read(file, true), read(zipped.toByteArray(), false)))
          .containsOnly(outcome);
    }
  }
}
