package org.puzzlekit.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;

/** Puts a remark into a text file in each common syntax, and follows it through its own format. */
final class Insertions {
  private static final String REMARK = "keep me";
  private static final int MAX_PLACES = 40;
  private static final List<String> AT_LINE_ENDS =
      List.of(
          " %s",
          " # %s",
          "\n%s",
          "\n# %s",
          "\n// %s",
          "\n<!-- %s -->",
          "\nRemark: %s",
          "\nremark \"%s\"",
          "\n\"remark\": \"%s\",",
          "\n<remark>%s</remark>");

  private Insertions() {}

  static void assertKeptOrReported(Trial trial, byte[] file) throws IOException {
    List<Diagnostic> usual = new ArrayList<>();
    Optional<String> original = rewrite(trial, file, usual);
    String text = new String(file, ISO_8859_1);
    // A binary file has no lines, and a loss that is reported anyway may cover the remark too.
    if (text.indexOf(0) >= 0 || !messages(usual).isEmpty()) {
      return;
    }
    List<String> variants = new ArrayList<>();
    for (String form : AT_LINE_ENDS) {
      variants.add(form.formatted(REMARK).strip() + "\n" + text);
      variants.addAll(inserted(text, "\n|\\z", form));
    }
    variants.addAll(inserted(text, "(?<![?/])/?>", " remark=\"%s\""));
    variants.addAll(inserted(text, "(?<=\\{)", "\"remark\": \"%s\", "));
    for (String variant : variants) {
      List<Diagnostic> found = new ArrayList<>();
      Optional<String> written = rewrite(trial, variant.getBytes(ISO_8859_1), found);
      // Compressed output does not show the remark, but is at least another one.
      boolean kept =
          written.isEmpty()
              || written.get().contains(REMARK)
              || (written.get().indexOf(0) >= 0 && !written.equals(original));
      assertTrue(
          kept || !messages(found).isEmpty(),
          () -> "\"" + REMARK + "\" vanishes without a warning or a loss from:\n" + variant);
    }
  }

  private static List<String> inserted(String text, String before, String form) {
    List<Integer> places =
        Pattern.compile(before).matcher(text).results().map(MatchResult::start).toList();
    List<String> variants = new ArrayList<>();
    for (int i = 0; i < places.size(); i += 1 + places.size() / MAX_PLACES) {
      variants.add(
          new StringBuilder(text).insert(places.get(i), form.formatted(REMARK)).toString());
    }
    return variants;
  }

  private static List<String> messages(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(found -> found.severity() != Severity.NOTE)
        .map(Diagnostic::message)
        .toList();
  }

  /** Empty if the file fails or is refused, which is never silent. */
  private static Optional<String> rewrite(Trial trial, byte[] file, List<Diagnostic> diagnostics)
      throws IOException {
    StringBuilder written = new StringBuilder();
    for (Reading reading : trial.read(file)) {
      Optional<Encoded> encoded =
          reading.isFailed() ? Optional.empty() : trial.encode(reading.puzzle());
      if (encoded.isEmpty()) {
        return Optional.empty();
      }
      diagnostics.addAll(reading.diagnostics());
      diagnostics.addAll(encoded.get().diagnostics());
      written.append(new String(Trial.bytes(encoded.get()), ISO_8859_1));
    }
    return Optional.of(written.toString());
  }
}
