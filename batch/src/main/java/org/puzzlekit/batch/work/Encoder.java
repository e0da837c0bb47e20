package org.puzzlekit.batch.work;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.api.WritableFormat;
import org.puzzlekit.batch.record.KeyUse;
import org.puzzlekit.model.Puzzle;

/** Encodes puzzles in the formats that they go to, and works out what that loses. Thread-safe. */
final class Encoder {
  private final Targets targets;
  private final PuzzleKit kit;
  private final boolean strict;
  private final KeyUse keys;

  Encoder(Targets targets, WorkSettings settings, KeyUse keys) {
    this.targets = targets;
    this.kit = settings.kit();
    this.strict = settings.strict();
    this.keys = keys;
  }

  /** Gives the item its encoded puzzle or its {@link Item#perFormat} copies, or ends it. */
  void encode(Item item, Reading read, Reading changed) throws IOException {
    Puzzle puzzle = changed.puzzle();
    List<WritableFormat> formats = targets.candidates(puzzle, changed.format(), kit);
    if (formats.isEmpty()) {
      item.end(targets.whyNone(puzzle, changed.format(), kit));
    } else if (targets.each()) {
      item.perFormat = new ArrayList<>();
      for (WritableFormat format : formats) {
        Item copy = encodeAs(format, item, read, changed);
        item.ranOutOfMemory |= copy.ranOutOfMemory;
        item.perFormat.add(copy.checkedIf(strict));
      }
    } else {
      int earlier = item.diagnostics.size();
      encodeAsFirstThatTakesIt(formats, item, read, changed);
      item.fromEncoding = List.copyOf(item.diagnostics.subList(earlier, item.diagnostics.size()));
    }
  }

  private void encodeAsFirstThatTakesIt(
      List<WritableFormat> formats, Item item, Reading read, Reading changed) throws IOException {
    for (int i = 0; ; i++) {
      Item copy = encodeAs(formats.get(i), item, read, changed);
      Optional<Diagnostic> refusal = i + 1 < formats.size() ? refusalOf(copy) : Optional.empty();
      if (refusal.isEmpty()) {
        item.adopt(copy);
        return;
      }
      // What follows a semicolon is advice on other formats, which has been taken.
      String cause = refusal.get().message().replaceFirst("; use .*", "");
      item.diagnostics.add(
          Diagnostic.of(
              Severity.NOTE,
              "next-format",
              formats.get(i + 1).info().id()
                  + " is tried after "
                  + formats.get(i).info().id()
                  + ": "
                  + cause));
    }
  }

  /** A fault of the plugin or the machine is no refusal, and must not pass as a note. */
  private Optional<Diagnostic> refusalOf(Item copy) {
    return copy.diagnostics.stream()
        .filter(
            found ->
                found.severity() == Severity.ERROR || (strict && found.severity() != Severity.NOTE))
        .filter(
            found -> !found.code().equals("plugin-error") && !found.code().equals("out-of-memory"))
        .findFirst();
  }

  private Item encodeAs(WritableFormat format, Item item, Reading read, Reading changed)
      throws FormatException {
    Puzzle puzzle = changed.puzzle();
    Item copy = item.forOneFormat();
    Optional<Diagnostic> objection = targets.objection(format, puzzle);
    if (objection.isPresent()) {
      return copy.end(objection.get());
    }
    Encoded encoded;
    try {
      encoded = kit.encode(puzzle, format, item.source.label());
    } catch (IOException e) {
      return copy.end(FormatException.from(e).diagnostic());
    }
    copy.encoded = encoded;
    copy.diagnostics.addAll(encoded.diagnostics());
    copy.unread = item.unread != null ? item.unread : notWrittenBack(changed, encoded);
    copy.lostAnswers = LostAnswers.find(read, changed, encoded, kit);
    if (targets.name() != null) {
      String name = item.source.stem() + (item.inBundle ? "-" + item.paddedIndex() : "");
      copy.chosenName = targets.name().expand(item.values(), name, format.info().id(), keys);
    }
    return copy;
  }

  /** What the puzzle's own format passed over, such as comments, if it is written in that again. */
  private static @Nullable String notWrittenBack(Reading reading, Encoded encoded) {
    if (encoded.diagnostics().isEmpty() || !encoded.format().equals(reading.format())) {
      return null;
    }
    return encoded.diagnostics().stream()
        .filter(found -> found.code().equals("extras"))
        .map(Diagnostic::message)
        .findFirst()
        .orElse(null);
  }
}
