package org.puzzlekit.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.batch.Result;
import org.puzzlekit.cli.run.Suggestions;
import org.puzzlekit.cli.run.UsageException;

/** Notices slips in the names of outputs before anything is written. */
final class OutputTypos {
  private static final Pattern FILE_NAME = Pattern.compile("(.*[^/.]\\.)(\\d?[a-zA-Z]\\w{0,7})");
  private static final Pattern KEY = Pattern.compile("\\{(\\w+)}");
  private static final List<String> ARCHIVES = List.of("zip", "tar", "tgz");

  private OutputTypos() {}

  /** A plugin's key that is so near a built-in one can still be named with a fallback. */
  static void refuseMisspeltKeys(String template) {
    KEY.matcher(template)
        .results()
        .map(key -> key.group(1))
        .forEach(
            key -> {
              List<String> meant = Suggestions.near(key, Result.KEYS);
              if (!meant.isEmpty()
                  && !key.equalsIgnoreCase("licence")
                  && meant.stream().noneMatch(key::equalsIgnoreCase)) {
                throw new UsageException(
                    "there is no key "
                        + key
                        + " to name files after"
                        + Suggestions.didYouMean(meant));
              }
            });
  }

  /** For an output that was probably meant as a file, but that will be a folder. */
  static Optional<String> warningFor(String output, PuzzleKit kit) {
    Matcher name = FILE_NAME.matcher(output.replaceFirst("(?i)(\\.\\w+)\\.gz$", "$1"));
    if (!name.matches()
        || Files.exists(Path.of(output))
        || !kit.writersFor(output).isEmpty()
        || output.matches("(?i).*\\.(zip|tar|tgz|tar\\.gz)")) {
      return Optional.empty();
    }
    List<String> extensions = new ArrayList<>();
    kit.formats().stream()
        .filter(WritableFormat.class::isInstance)
        .forEach(format -> extensions.addAll(format.info().extensions()));
    extensions.addAll(ARCHIVES);
    boolean readOnly =
        kit.formats().stream()
            .anyMatch(
                format ->
                    format.info().extensions().contains(name.group(2).toLowerCase(Locale.ROOT)));
    List<String> meant =
        Suggestions.near(name.group(2), readOnly ? List.of() : extensions).stream()
            .map(extension -> name.group(1) + extension)
            .toList();
    return Optional.of(
        output
            + " is taken for a folder, as no format or archive that can be written has its extension"
            + Suggestions.didYouMean(meant));
  }
}
