package org.puzzlekit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.Format;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Option;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.CrosswordFeatures;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.NonogramFeatures;

/** Keeps the manual's tables true, and with them the codes and flags that programs rely on. */
class DocsTest {
  private static final PuzzleKit KIT = PuzzleKit.discover();
  private static final Path ROOT = Path.of("..");
  private static final Pattern CODE_IN_SOURCE =
      Pattern.compile(
          "(?:\\.(?:note|repair|warning|loss|skip|fail)|FormatException|Flaw\\.(?:of|harmless)|(?:failure|refusal))\\(\\s*\"([a-z-]+)\"|Severity\\.[A-Z]+,\\s*\"([a-z-]+)\"");

  private static String page(String name) throws IOException {
    return Files.readString(ROOT.resolve("docs").resolve(name));
  }

  private static List<Feature> features(Class<?> holder) throws IllegalAccessException {
    List<Feature> features = new ArrayList<>();
    for (Field field : holder.getFields()) {
      features.add((Feature) field.get(null));
    }
    Stream.of(Metadata.Field.values()).forEach(field -> features.add(field.feature()));
    Collections.addAll(features, Metadata.LICENSE, Metadata.MARKUP);
    return features;
  }

  private static String table(String kind, List<Feature> features) {
    List<FormatInfo> formats =
        KIT.formats().stream()
            .filter(WritableFormat.class::isInstance)
            .map(Format::info)
            .filter(info -> info.kinds().contains(kind) && !info.isRendering())
            .toList();
    StringBuilder table = new StringBuilder("| Code | Feature |");
    formats.forEach(format -> table.append(' ').append(format.id()).append(" |"));
    table.append("\n|---|---|").append(":-:|".repeat(formats.size())).append('\n');
    for (Feature feature : features) {
      table
          .append("| `")
          .append(feature.code())
          .append("` | ")
          .append(feature.description().replaceFirst(" \\(.*", ""))
          .append(" |");
      formats.forEach(
          format ->
              table.append(
                  format.features().contains(feature)
                      ? " yes |"
                      : feature.isEssential() ? " refused |" : " - |"));
      table.append('\n');
    }
    return "\n" + table + "\n";
  }

  @Test
  void theFeatureTablesMatchThePlugins() throws Exception {
    assertThat(page("formats.md"))
        .contains(
            table(Crossword.KIND, features(CrosswordFeatures.class)),
            table(Nonogram.KIND, features(NonogramFeatures.class)));
  }

  @Test
  void everyCodeInTheSourcesIsListedAndNoOther() throws Exception {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(ROOT)) {
      for (Path file :
          files
              .filter(
                  path ->
                      path.toString().replace('\\', '/').matches(".*/src/main/java/org/.*\\.java"))
              .toList()) {
        sources.append(Files.readString(file));
      }
    }
    Set<String> used = new TreeSet<>();
    CODE_IN_SOURCE
        .matcher(sources)
        .results()
        .forEach(found -> used.add(found.group(1) != null ? found.group(1) : found.group(2)));
    Stream.concat(
            features(CrosswordFeatures.class).stream(), features(NonogramFeatures.class).stream())
        .map(Feature::code)
        .forEach(used::remove);
    List<String> listed =
        Pattern.compile("(?m)^\\| `([a-z-]+)`")
            .matcher(page("diagnostics.md"))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(listed)
        .containsAll(used)
        .allSatisfy(code -> assertThat(sources.indexOf('"' + code + '"')).as(code).isPositive());
  }

  @Test
  void everyFlagAndFormatOptionIsDescribed() throws IOException {
    Pattern flag = Pattern.compile("--[a-z][a-z-]+");
    Set<String> offered = new TreeSet<>();
    for (String command :
        List.of(
            "convert",
            "list",
            "find",
            "info",
            "validate",
            "check",
            "hash",
            "show",
            "solve",
            "disambiguate",
            "formats",
            "lock",
            "unlock")) {
      flag.matcher(Ran.run(command, "--help").out())
          .results()
          .forEach(found -> offered.add(found.group()));
    }
    assertThat(
            flag.matcher(page("command-line.md")).results().map(found -> found.group()).distinct())
        .containsExactlyInAnyOrderElementsOf(offered);
    for (Format format : KIT.formats()) {
      for (Option option : format.info().options()) {
        assertThat(page("formats.md"))
            .contains("`" + format.info().id() + "." + option.name() + "`");
      }
    }
  }

  @Test
  void theLimitsAreListedWithTheirDefaults() throws IOException {
    for (Limit limit : Limit.values()) {
      assertThat(page("limits.md")).contains("| `" + limit + "` | " + limit.defaultValue() + " ");
    }
  }
}
