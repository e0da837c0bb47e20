package org.puzzlekit.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/**
 * A kind that gives no digest of its answers, and forgets its metadata's features, loses nothing
 * silently.
 */
class CarelessKindTest {
  private static final Feature ROUTE = Feature.answers("route", "the route");
  private static final PuzzleKit KIT = PuzzleKit.builder().addFormat(new MazeFormat()).build();

  private record Maze(String route, Metadata metadata) implements Puzzle {
    @Override
    public String kind() {
      return "maze";
    }

    @Override
    public Puzzle withMetadata(Metadata other) {
      return new Maze(route, other);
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
      return "00";
    }

    @Override
    public Set<Feature> features() {
      return Set.of(ROUTE);
    }
  }

  private static final class MazeFormat implements ReadableFormat, WritableFormat {
    @Override
    public FormatInfo info() {
      return FormatInfo.builder("maze", "Maze")
          .extensions("maze")
          .kinds("maze")
          .holds(ROUTE)
          .build();
    }

    @Override
    public Confidence detect(Probe probe) {
      return Confidence.CERTAIN;
    }

    @Override
    public void read(InputStream in, ReadContext context) throws IOException {
      context.accept(new Maze(new String(in.readAllBytes(), UTF_8), Metadata.EMPTY));
    }

    @Override
    public void write(Puzzle puzzle, OutputStream out, Context context) throws IOException {
      out.write(((Maze) puzzle).route.getBytes(UTF_8));
    }
  }

  @Test
  void copiesWithOtherAnswersAreNotDuplicates(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("a.maze"), "left");
    Files.writeString(folder.resolve("b.maze"), "right");
    Files.writeString(folder.resolve("c.maze"), "left");

    assertThat(Fixtures.run(Batch.builder(KIT).input(folder).dedupe(true)))
        .extracting(Result::status)
        .containsExactly(Status.OK, Status.OK, Status.SKIPPED);
  }

  @Test
  void aDroppedAuthorIsReported() throws IOException {
    Puzzle credited = new Maze("left", Metadata.builder().author("Anon").build());

    assertThat(KIT.encode(credited, KIT.writer("maze")).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("author");
  }
}
