package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.Transform;
import org.puzzlekit.api.TransformContext;
import org.puzzlekit.api.TransformInfo;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** A plugin keeps working when puzzlekit gains a command or an option of the same name. */
public class EarlierTransformTest {
  public static final class Retitling implements Transform {
    private static final Option NAME = Option.matching("name", "The title.", "TEXT", ".*");

    @Override
    public TransformInfo info() {
      return TransformInfo.of("list", "Sets the title.").withOptions(NAME);
    }

    @Override
    public Puzzle apply(Puzzle puzzle, TransformContext context) {
      return puzzle.withMetadata(Metadata.builder().title(context.option(NAME)).build());
    }
  }

  @Test
  void keepsItsCommandAndItsOption(@TempDir Path root) throws IOException {
    Workspace work = new Workspace(root);
    work.write("META-INF/services/" + Transform.class.getName(), Retitling.class.getName());
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader withPlugin = new URLClassLoader(new URL[] {root.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(withPlugin);
      assertThat(work.run("list ../samples/teapot.non --name Pot -o ./out"))
          .isEqualTo(new Ran(0, "", ""));
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
    assertThat(work.titles("out/teapot.non")).containsExactly("Pot");
  }
}
