package org.puzzlekit.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.batch.Fixtures.non;
import static org.puzzlekit.batch.Fixtures.run;
import static org.puzzlekit.batch.Fixtures.write;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

class BrokenPluginTest {
  @TempDir Path in;
  @TempDir Path out;

  /** A puzzle that throws in the step that its file names. */
  private record Fragile(String step, Metadata metadata) implements Puzzle {
    static void reach(String step, String failingStep) {
      if (step.equals(failingStep)) {
        throw new IllegalStateException("bug in " + step);
      }
    }

    @Override
    public String kind() {
      return "fragile";
    }

    @Override
    public Puzzle withMetadata(Metadata metadata) {
      return new Fragile(step, metadata);
    }

    @Override
    public int width() {
      return 1;
    }

    @Override
    public int height() {
      return 1;
    }

    @Override
    public String id() {
      reach("id", step);
      return "00";
    }

    @Override
    public Map<String, Object> facts() {
      reach("facts", step);
      return Map.of();
    }
  }

  private static final class FragileFormat implements ReadableFormat, WritableFormat {
    @Override
    public FormatInfo info() {
      return FormatInfo.builder("fragile", "Fragile")
          .extensions("fragile")
          .kinds("fragile")
          .build();
    }

    @Override
    public Confidence detect(Probe probe) {
      Fragile.reach("detect", probe.text());
      return Confidence.NONE;
    }

    @Override
    public void read(InputStream in, ReadContext context) throws IOException {
      String step = context.decode(in.readAllBytes());
      Fragile.reach("read", step);
      context.accept(new Fragile(step, Metadata.EMPTY));
    }

    @Override
    public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
      out.write('x');
      Fragile.reach("write", ((Fragile) puzzle).step());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"detect", "read", "id", "facts", "write"})
  void aBugFailsOneInputAndNamesThePlugin(String step) throws IOException {
    write(in.resolve("a.fragile"), step);
    write(in.resolve("b.fragile"), "sound");
    write(in.resolve("c.non"), non(1));
    PuzzleKit kit = PuzzleKit.builder().discover().addFormat(new FragileFormat()).build();
    List<Result> results = run(Batch.builder(kit).input(in).output(out));
    assertThat(results)
        .extracting(Fixtures::outcome)
        .containsExactly("failed plugin-error", "ok", "ok");
    assertThat(results.get(0).toJson()).contains("the fragile plugin", "bug in " + step);
    assertThat(Fixtures.files(out)).containsExactly("b.fragile", "c.non");
  }
}
