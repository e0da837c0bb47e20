package org.puzzlekit.api;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.puzzlekit.api.internal.ReadAhead;

/** Reads a file in its detected format, and offers it to other formats if that one declines it. */
final class DecliningReader {
  private static final int MAX_KEPT_BYTES = 1 << 30;

  private final PuzzleKit kit;
  private final ReadableFormat format;
  private final Supplier<List<ReadableFormat>> otherFormats;
  private final Consumer<Member> consumer;

  DecliningReader(
      PuzzleKit kit,
      ReadableFormat format,
      Supplier<List<ReadableFormat>> otherFormats,
      Consumer<Member> consumer) {
    this.kit = kit;
    this.format = format;
    this.otherFormats = otherFormats;
    this.consumer = consumer;
  }

  void cut(InputStream in) {
    if (in instanceof ByteArrayInputStream bytes) {
      cut(bytes.readAllBytes());
    } else if (otherFormats.get().isEmpty()) {
      kit.cut(in, format, consumer);
    } else {
      keepAndCut(in);
    }
  }

  /**
   * A stream can be read only once, so it is kept in memory if it is small enough for one puzzle.
   */
  private void keepAndCut(InputStream in) {
    int most = (int) Math.min(kit.limit(Limit.PUZZLE_BYTES), MAX_KEPT_BYTES) + 1;
    ReadAhead ahead;
    try {
      ahead = ReadAhead.of(in, most);
    } catch (IOException e) {
      kit.cut(ReadAhead.failing(e), format, consumer);
      return;
    }
    InputStream rest = ahead.rest();
    if (rest == null) {
      cut(ahead.start());
    } else if (ahead.start().length < most && !format.readsBundles()) {
      // The stream has failed, and the reader of one puzzle might stop before it meets the failure.
      kit.cut(rest, format, consumer);
    } else {
      kit.cut(ahead.open(), format, consumer);
    }
  }

  private void cut(byte[] file) {
    // The first member waits until it is known whether there is a second.
    Deque<Member> held = new ArrayDeque<>(2);
    kit.cut(
        new ByteArrayInputStream(file),
        format,
        member -> {
          held.add(member);
          while (member.index() > 1 && !held.isEmpty()) {
            consumer.accept(held.remove());
          }
        });
    for (Member only : held) {
      if (format.readsBundles()) {
        // Parsing is left to whoever reads the member, which can then give only one puzzle.
        consumer.accept(
            new Member(
                1,
                only.size(),
                () -> {
                  Reading reading = only.read();
                  List<Member> taken = offer(reading, file);
                  return taken.size() == 1 ? taken.get(0).read() : reading;
                }));
      } else {
        List<Member> taken = offer(only.read(), file);
        (taken.isEmpty() ? List.of(only) : taken).forEach(consumer);
      }
    }
  }

  /** If the reading was declined, what the first other format that does not decline it reads. */
  private List<Member> offer(Reading reading, byte[] file) {
    if (isDeclined(reading)) {
      for (ReadableFormat other : otherFormats.get()) {
        List<Member> members = new ArrayList<>();
        kit.cut(new ByteArrayInputStream(file), other, members::add);
        if (members.size() > 1 || !isDeclined(members.get(0).read())) {
          return members;
        }
      }
    }
    return List.of();
  }

  private static boolean isDeclined(Reading reading) {
    List<Diagnostic> found = reading.diagnostics();
    return reading.isFailed()
        && Set.of("unsupported", "not-a-puzzle").contains(found.get(found.size() - 1).code());
  }
}
