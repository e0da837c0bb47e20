package org.puzzlekit.batch.output;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.batch.work.Item;

/** Writes a puzzle in each of several formats, and sums that up in its one item. */
final class EachFormat {
  private EachFormat() {}

  static void write(Item item, Sink sink) throws IOException {
    // An input may lose its answers in one format once they are safe in another.
    List<Item> wholeFirst =
        item.perFormat.stream()
            .sorted(Comparator.comparing(copy -> copy.lostAnswers != null))
            .toList();
    boolean answersAreSafe = false;
    for (Item copy : wholeFirst) {
      if (copy.encoded != null) {
        copy.lostAnswers = answersAreSafe ? null : copy.lostAnswers;
        sink.write(copy, copy.encoded);
        answersAreSafe |= copy.isOk() && copy.lostAnswers == null;
      }
      item.lostAnswers = item.lostAnswers != null ? item.lostAnswers : copy.lostAnswers;
      item.unread = item.unread != null ? item.unread : copy.unread;
    }
    sumUp(item);
  }

  private static void sumUp(Item item) {
    item.outputs = item.perFormat.stream().flatMap(copy -> Stream.ofNullable(copy.output)).toList();
    item.output = Iterables.getFirst(item.outputs, null);
    Set<Diagnostic> found = new LinkedHashSet<>();
    item.perFormat.forEach(copy -> found.addAll(copy.diagnostics));
    Diagnostic reason =
        item.perFormat.stream()
            .filter(copy -> copy.isFailed() || item.outputs.isEmpty())
            .max(Comparator.comparing(Item::isFailed))
            .map(copy -> Iterables.getLast(copy.diagnostics))
            .orElse(null);
    found.remove(reason);
    item.diagnostics.addAll(found);
    if (reason != null) {
      item.end(reason);
    }
  }
}
