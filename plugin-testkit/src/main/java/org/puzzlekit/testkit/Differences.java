package org.puzzlekit.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Picture;

/**
 * Compares a puzzle with what came back from a file, value by value. It never asks a crossword or
 * nonogram for its features, so it is an independent check on the reporting of losses.
 */
public final class Differences {
  private final List<Difference> found = new ArrayList<>();

  private Differences() {}

  /**
   * The changes that none of the diagnostics reports as a loss, in words. A feature's own code
   * accounts for its loss; {@code text} for changes to other characters than ASCII letters and
   * digits, {@code answers} for altered answers and {@code shades} for altered nonogram colours.
   * White space within a line does not count, and nothing accounts for a changed id.
   */
  public static List<String> unreported(Puzzle before, Puzzle after, List<Diagnostic> diagnostics) {
    Set<String> reported =
        diagnostics.stream()
            .filter(diagnostic -> diagnostic.severity() == Severity.LOSS)
            .map(Diagnostic::code)
            .collect(Collectors.toSet());
    return between(before, after).stream()
        .filter(difference -> Collections.disjoint(difference.codes(), reported))
        .map(
            difference ->
                difference.codes().isEmpty() ? difference.description() : difference.toString())
        .toList();
  }

  static List<Difference> between(Puzzle before, Puzzle after) {
    Differences differences = new Differences();
    differences.compare("the kind", before.kind(), after.kind());
    differences.compare("the width", before.width(), after.width());
    differences.compare("the height", before.height(), after.height());
    differences.compare("the id", before.id(), after.id());
    if (differences.found.isEmpty()) {
      differences.compareContent(before, after);
    }
    return differences.found;
  }

  private void compareContent(Puzzle before, Puzzle after) {
    for (Metadata.Field field : Metadata.Field.values()) {
      String code = field.name().toLowerCase(Locale.ROOT);
      Text original = before.metadata().get(field);
      Text result = after.metadata().get(field);
      if (normalize(original.plain()).isEmpty() || normalize(result.plain()).isEmpty()) {
        compare("the " + code, normalize(original.plain()), normalize(result.plain()), code);
      } else {
        compareText("the " + code, original, result, "metadata-markup", code);
      }
    }
    compare("the licence", before.metadata().license(), after.metadata().license(), "license");
    List<String> extras = new ArrayList<>(extras(before));
    extras.removeAll(extras(after));
    compare("the list of missing extras", List.of(), extras, "extras");
    if (before instanceof Crossword original && after instanceof Crossword result) {
      new CrosswordDifferences(this).compare(original, result);
    } else if (before instanceof Nonogram original && after instanceof Nonogram result) {
      compareNonograms(original, result);
    } else {
      compareOtherKind(before, after);
    }
  }

  private static List<String> extras(Puzzle puzzle) {
    return puzzle.attachments().stream().flatMap(extra -> extra.contents().stream()).toList();
  }

  private void compareOtherKind(Puzzle before, Puzzle after) {
    Set<Feature> missing = new LinkedHashSet<>(before.features());
    missing.removeAll(after.features());
    missing.forEach(
        feature -> compare(feature.description(), "present", "missing", feature.code()));
    missing.removeAll(before.metadata().features());
    String[] codes =
        Stream.concat(missing.stream().map(Feature::code), Stream.of("answers"))
            .toArray(String[]::new);
    compare("the answers' digest", before.answersDigest(), after.answersDigest(), codes);
  }

  private void compareNonograms(Nonogram before, Nonogram after) {
    List<Integer> inks = before.inksInUse();
    for (int i = 0; i < inks.size(); i++) {
      Optional<Rgb> original = before.palette().get(inks.get(i)).shade();
      Optional<Rgb> result = after.palette().get(after.inksInUse().get(i)).shade();
      if (inks.size() == 1) {
        compare(
            "the ink", original.orElse(Rgb.BLACK), result.orElse(Rgb.BLACK), "ink-color", "shades");
      } else {
        compare("ink " + (i + 1), original, result, "shades");
      }
    }
    compare(
        "the background",
        before.palette().get(0).shade().orElse(Rgb.WHITE),
        after.palette().get(0).shade().orElse(Rgb.WHITE),
        "background-color");
    compare("the goal", goalByInkOrder(before), goalByInkOrder(after), "goal");
  }

  private static Optional<Picture> goalByInkOrder(Nonogram puzzle) {
    List<Integer> order = new ArrayList<>(List.of(0));
    order.addAll(puzzle.inksInUse());
    return puzzle
        .goal()
        .map(
            goal ->
                Picture.of(
                    goal.width(),
                    goal.height(),
                    (x, y) -> {
                      if (!order.contains(goal.color(x, y))) {
                        order.add(goal.color(x, y));
                      }
                      return order.indexOf(goal.color(x, y));
                    }));
  }

  void compare(String what, Object before, Object after, String... codes) {
    if (!before.equals(after)) {
      found.add(
          new Difference(
              what + " changed from <" + before + "> to <" + after + ">", List.of(codes)));
    }
  }

  void compareText(String what, Text before, Text after, String markupCode, String... otherCodes) {
    List<String> codes = new ArrayList<>(List.of(otherCodes));
    String original = normalize(before.plain());
    String result = normalize(after.plain());
    if (original.equals(result)) {
      compare(
          "the markup of " + what, styledCharacters(before), styledCharacters(after), markupCode);
    } else {
      if (Rewording.isOfAwkwardCharacters(original, result)) {
        codes.add("text");
      }
      if (before.hasMarkup() && Rewording.isOfMarkup(before, result)) {
        codes.add(markupCode);
      }
      compare(what, original, result, codes.toArray(String[]::new));
    }
  }

  static String normalize(String text) {
    return text.strip().replaceAll("[ \t]*[\r\n]\\s*", "\n").replaceAll("[ \t]+", " ");
  }

  private static String styledCharacters(Text text) {
    Text.Builder visible = Text.builder();
    text.spans()
        .forEach(
            span ->
                visible.append(span.text().replaceAll("\\p{javaWhitespace}", ""), span.styles()));
    return visible.build().spans().toString();
  }
}
