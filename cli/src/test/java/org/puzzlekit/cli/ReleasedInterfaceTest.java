package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a release offered to programs is still offered. Additions pass. */
class ReleasedInterfaceTest {
  @TempDir Path folder;

  private static void assertKept(String list, Set<String> offered) throws IOException {
    for (Release release : Release.all()) {
      assertThat(release.lines(list)).as("%s of %s", list, release).isNotEmpty();
      assertThat(release.lines(list).stream().filter(line -> !offered.contains(line)))
          .as("lines of %s that were true of %s and are no longer", list, release)
          .isEmpty();
    }
  }

  @Test
  void theFirstReleaseIsPinned() throws IOException {
    assertThat(Release.all()).map(Release::toString).contains("1.0.0");
  }

  @Test
  void commandsStay() throws IOException {
    assertKept("commands.txt", OfferedSettings.commands());
  }

  @Test
  void flagsStay() throws IOException {
    assertKept("flags.txt", OfferedSettings.flags());
  }

  @Test
  void formatsStay() throws IOException {
    assertKept("formats.txt", OfferedSettings.formats());
  }

  @Test
  void formatOptionsStay() throws IOException {
    assertKept("format-options.txt", OfferedSettings.formatOptions());
  }

  @Test
  void limitsStay() throws IOException {
    assertKept("limits.txt", OfferedSettings.limits());
  }

  @Test
  void recordKeysStay() throws IOException {
    assertKept("record-keys.txt", OfferedRecords.keys(new TinyInputs(folder)));
  }

  @TestFactory
  Stream<DynamicTest> diagnosticsStay() throws Exception {
    Set<String> released = new TreeSet<>();
    for (Release release : Release.all()) {
      released.addAll(release.lines("diagnostics.txt"));
    }
    assertThat(released).isNotEmpty();
    Map<String, DiagnosticCases.Case> cases = new DiagnosticCases(new TinyInputs(folder)).all();
    Set<String> features = DiagnosticCases.ofFeatures();
    return released.stream()
        .map(
            line ->
                dynamicTest(
                    line,
                    () -> {
                      if (cases.containsKey(line)) {
                        assertThat(cases.get(line).run()).contains(line);
                      } else {
                        assertThat(features)
                            .as("%s has no case, nor a feature", line)
                            .contains(line);
                      }
                    }));
  }
}
