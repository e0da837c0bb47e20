package org.puzzlekit.api;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Puzzle;

/** The one place that compares what a puzzle uses with what a format holds. */
final class Losses {
  private static final Pattern PICTURE = Pattern.compile("(?i)image|picture|\\bimg\\b");

  private Losses() {}

  /** Reports what the format drops, or refuses the puzzle if that would make it wrong. */
  static void report(Puzzle puzzle, WritableFormat format, PuzzleKit kit, Context context)
      throws FormatException {
    FormatInfo info = format.info();
    List<Format> others = kit.formats();
    if (!info.kinds().contains(puzzle.kind())) {
      if (info.drawsAnyKind()) {
        // The kind's own drawing decides what is shown, and fails if there is none.
        return;
      }
      throw refusal("other-kind", "a " + puzzle.kind(), puzzle, info, others);
    }
    // A kind may override its features and forget those of its metadata.
    for (Feature feature : Sets.union(puzzle.features(), puzzle.metadata().features())) {
      if (format.holds(feature, puzzle)) {
        continue;
      }
      if (feature.isEssential()) {
        throw refusal(feature.code(), feature.description(), puzzle, info, others);
      }
      if (!info.isRendering()) {
        context.loss(feature.code(), info.id() + " cannot hold " + feature.description());
      }
    }
    for (Attachment attachment : puzzle.attachments()) {
      if (!attachment.isKeptBy(info.id())) {
        for (String content : attachment.contents()) {
          // A page is meant to leave most extras out, but a picture may be what the puzzle is
          // about.
          if (!info.isRendering() || (info.drawsAnyKind() && PICTURE.matcher(content).find())) {
            context.loss("extras", "nothing carries " + content + " over to " + info.id());
          }
        }
      }
    }
  }

  private static FormatException refusal(
      String code, String what, Puzzle puzzle, FormatInfo info, List<Format> others) {
    List<Feature> essential = puzzle.features().stream().filter(Feature::isEssential).toList();
    String suitable =
        others.stream()
            .filter(WritableFormat.class::isInstance)
            .map(Format::info)
            .filter(other -> !other.isRendering() && other.kinds().contains(puzzle.kind()))
            .filter(other -> other.features().containsAll(essential))
            .map(FormatInfo::id)
            .collect(Collectors.joining(" or "));
    String advice = suitable.isEmpty() ? "" : "; use " + suitable;
    // A slip, such as a second clue for one entry, may be the true cause.
    String flaw =
        puzzle.flaws().stream()
            .filter(found -> !found.isHarmless() && !code.equals("other-kind"))
            .findFirst()
            .map(found -> "; note that " + found.message())
            .orElse("");
    return new FormatException(code, info.id() + " cannot hold " + what + advice + flaw, "");
  }
}
