package org.puzzlekit.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.puzzlekit.batch.Fixtures.non;
import static org.puzzlekit.batch.Fixtures.run;
import static org.puzzlekit.batch.Fixtures.write;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.BundleFormat;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadContext;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

class BrokenPluginTest {
  private static final List<String> STEPS =
      List.of(
          "detect",
          "read",
          "member",
          "id",
          "kind",
          "metadata",
          "features",
          "facts",
          "answers",
          "transform",
          "fact",
          "prepare",
          "append");
  private static final Map<String, Function<String, Throwable>> FAULTS =
      Map.of(
          "unchecked", IllegalStateException::new,
          "error", AssertionError::new,
          "overflow", StackOverflowError::new,
          "memory", OutOfMemoryError::new,
          "undeclared", Exception::new);

  @TempDir Path in;
  @TempDir Path out;

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void reach(String step, String script) throws T {
    if (script.startsWith(step + " ")) {
      throw (T) FAULTS.get(script.substring(step.length() + 1)).apply("bug in " + step);
    }
  }

  /** A puzzle whose file names a step, and what to throw in it. */
  private record Fragile(String script) implements Puzzle {
    @Override
    public String kind() {
      reach("kind", script);
      return "fragile";
    }

    @Override
    public Metadata metadata() {
      reach("metadata", script);
      return Metadata.EMPTY;
    }

    @Override
    public Puzzle withMetadata(Metadata metadata) {
      return this;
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
      reach("id", script);
      return script;
    }

    @Override
    public Set<Feature> features() {
      reach("features", script);
      return Set.of();
    }

    @Override
    public Map<String, Object> facts() {
      reach("facts", script);
      return Map.of();
    }

    @Override
    public Optional<String> answersDigest() {
      reach("answers", script);
      return Optional.empty();
    }
  }

  private static final class FragileFormat implements ReadableFormat, BundleFormat<String> {
    @Override
    public FormatInfo info() {
      return FormatInfo.builder("fragile", "Fragile")
          .extensions("fragile")
          .kinds("fragile")
          .build();
    }

    @Override
    public Confidence detect(Probe probe) {
      reach("detect", probe.text());
      return Confidence.NONE;
    }

    @Override
    public void read(InputStream in, ReadContext context) throws IOException {
      String script = context.decode(in.readAllBytes());
      reach("read", script);
      context.acceptMember(
          1,
          own -> {
            reach("member", script);
            own.accept(new Fragile(script));
          });
    }

    @Override
    public String prepare(Puzzle puzzle, Context context) {
      reach("prepare", puzzle.id());
      return puzzle.id();
    }

    @Override
    public Appender<String> open(OutputStream out, Context context) throws IOException {
      out.write('[');
      return new Appender<>() {
        private String last = "";

        @Override
        public void append(String script) throws IOException {
          reach("append", script);
          out.write(script.getBytes(UTF_8));
          reach("half-way", script);
          last = script;
        }

        @Override
        public void finish() throws IOException {
          if (last.equals("finish")) {
            throw new IOException("bug in finish");
          }
          out.write(']');
        }
      };
    }
  }

  private static final class FragileTransform implements Transform {
    @Override
    public TransformInfo info() {
      return TransformInfo.of("fragile", "Changes nothing.");
    }

    @Override
    public Puzzle apply(Puzzle puzzle, TransformContext context) {
      reach("transform", puzzle.id());
      context.fact(
          "value",
          new Object() {
            @Override
            public String toString() {
              reach("fact", puzzle.id());
              return "";
            }
          });
      return puzzle;
    }
  }

  private Batch.Builder batch() {
    PuzzleKit kit = PuzzleKit.builder().discover().addFormat(new FragileFormat()).build();
    return Batch.builder(kit).input(in).report(out.resolve("report.jsonl"));
  }

  static Stream<String> scripts() {
    return STEPS.stream()
        .flatMap(step -> FAULTS.keySet().stream().sorted().map(fault -> step + " " + fault));
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void aBugFailsOneInputAndNamesThePlugin(String script) throws IOException {
    write(in.resolve("a.fragile"), script);
    write(in.resolve("b.fragile"), "sound");
    write(in.resolve("c.non"), non(1));
    for (int jobs = 1; jobs <= 2; jobs++) {
      Path folder = out.resolve("" + jobs);
      List<Result> results =
          run(
              batch()
                  .transform(new FragileTransform(), Map.of())
                  .dedupe(jobs == 2)
                  .jobs(jobs)
                  .output(folder));
      assertThat(results)
          .extracting(Result::status)
          .containsExactly(Status.FAILED, Status.OK, Status.OK);
      if (script.endsWith("memory")) {
        assertThat(results.get(0).toJson()).contains("memory");
      } else {
        assertThat(results.get(0).toJson())
            .contains("plugin-error", "the fragile plugin", "bug in");
      }
      assertThat(Fixtures.files(folder)).containsExactly("b.fragile", "c.non");
    }
  }

  @Test
  void aPuzzleThatIsFilteredOutCannotFailItsRecord() throws IOException {
    write(in.resolve("a.fragile"), "id error");
    assertThat(Fixtures.outcomes(batch().onlyKinds("nonogram")))
        .containsExactly("failed plugin-error");
  }

  @Test
  void aBundleGoesOnAfterABugThatLeftNoTrace() throws IOException {
    List<String> scripts = List.of("half-way error", "one", "append error", "two");
    for (int i = 0; i < scripts.size(); i++) {
      write(in.resolve(i + ".fragile"), scripts.get(i));
    }
    assertThat(run(batch().output(out.resolve("all.fragile"))))
        .extracting(Result::status)
        .containsExactly(Status.FAILED, Status.OK, Status.FAILED, Status.OK);
    assertThat(out.resolve("all.fragile")).hasContent("[onetwo]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"half-way error", "finish"})
  void aSpoiledBundleIsNotWrittenButTheReportIs(String script) throws IOException {
    write(in.resolve("a.fragile"), "one");
    write(in.resolve("b.fragile"), script);
    Result last = Iterables.getLast(run(batch().output(out.resolve("all.fragile"))));
    assertThat(last.toJson()).contains("all.fragile", "failed", "plugin-error");
    assertThat(Fixtures.files(out)).containsExactly("report.jsonl");
  }
}
