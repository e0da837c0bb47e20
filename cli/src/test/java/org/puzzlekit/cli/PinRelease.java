package org.puzzlekit.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a release's lists. {@code .ci/pin-release} runs it on that release's jars. */
final class PinRelease {
  private PinRelease() {}

  /** Takes the release's folder and a scratch folder, and runs in the {@code cli} module. */
  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    TinyInputs inputs = new TinyInputs(Path.of(args[1]));
    Files.write(folder.resolve("commands.txt"), OfferedSettings.commands());
    Files.write(folder.resolve("flags.txt"), OfferedSettings.flags());
    Files.write(folder.resolve("formats.txt"), OfferedSettings.formats());
    Files.write(folder.resolve("format-options.txt"), OfferedSettings.formatOptions());
    Files.write(folder.resolve("limits.txt"), OfferedSettings.limits());
    Files.write(folder.resolve("record-keys.txt"), OfferedRecords.keys(inputs));
    Files.write(folder.resolve("diagnostics.txt"), diagnostics(inputs));
    Release release = new Release(folder);
    for (Path file : release.files()) {
      Path contents = release.contentsOf(file.getFileName().toString());
      Files.createDirectories(contents.getParent());
      Files.write(contents, Contents.of(file));
    }
  }

  private static Set<String> diagnostics(TinyInputs inputs) throws Exception {
    Set<String> lines = DiagnosticCases.ofFeatures();
    for (Map.Entry<String, DiagnosticCases.Case> each :
        new DiagnosticCases(inputs).all().entrySet()) {
      List<String> found = each.getValue().run();
      if (!found.contains(each.getKey())) {
        throw new IllegalStateException("the case for " + each.getKey() + " gave " + found);
      }
      lines.add(each.getKey());
    }
    return lines;
  }
}
