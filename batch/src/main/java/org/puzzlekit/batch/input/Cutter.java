package org.puzzlekit.batch.input;

import com.google.common.io.ByteSource;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.api.FormatInfo;
import org.puzzlekit.api.Limit;
import org.puzzlekit.api.Member;
import org.puzzlekit.api.Probe;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Reading;
import org.puzzlekit.batch.input.archive.Content;
import org.puzzlekit.batch.input.archive.Packaging;

/** Detects the format of unpacked bytes, and cuts them into the pieces that workers take. */
final class Cutter {
  // Parsing a smaller bundle is less work than a worker is given at a time anyway.
  private static final int LARGEST_UNCUT_BUNDLE = 16 * 1024;

  private final InputSettings settings;
  private final PuzzleKit kit;
  private final Consumer<Piece> next;

  Cutter(InputSettings settings, Consumer<Piece> next) {
    this.settings = settings;
    this.kit = settings.kit();
    this.next = next;
  }

  void cut(Source source, Content content) throws IOException {
    Probe probe = Probe.of(source.name(), content.start, source.named());
    ReadableFormat format =
        settings.from() != null ? settings.from() : kit.detect(probe, Confidence.NONE).orElse(null);
    if (format == null) {
      verifyRest(source, content);
      next.accept(noPuzzle(source, probe));
      return;
    }
    boolean forced = settings.from() != null && !source.named() && !looksLike(format, probe);
    boolean spread =
        format.readsBundles()
            && (settings.cutsEveryBundle() || content.start.length > LARGEST_UNCUT_BUNDLE);
    if (content.isWhole() && !spread) {
      next.accept(
          new Piece.Unparsed(
              source,
              content.start.length,
              false,
              forced,
              ByteSource.wrap(content.start),
              () -> readAll(content, probe, format)));
    } else {
      cutMembers(source, content, probe, format, forced);
      verifyRest(source, content);
    }
  }

  /** A checksum comes at the end. The bound keeps a film or a bomb from holding the batch up. */
  private void verifyRest(Source source, Content content) throws IOException {
    if (source.depth() > 0 || content.start.length < Content.SMALL) {
      content.verifyRest(kit.limit(Limit.PUZZLE_BYTES));
    }
  }

  private List<Reading> readAll(Content content, Probe probe, ReadableFormat format) {
    List<Reading> readings = new ArrayList<>(1);
    read(content, probe, format, member -> readings.add(member.read()));
    return readings;
  }

  /** Only a format that was detected can decline a file in favour of another. */
  private void read(Content content, Probe probe, ReadableFormat format, Consumer<Member> members) {
    if (settings.from() != null) {
      kit.cut(content.open(), format, members);
    } else {
      kit.cut(content.open(), probe, format, members);
    }
  }

  private void cutMembers(
      Source source, Content content, Probe probe, ReadableFormat format, boolean forced) {
    // The first member waits until it is known whether there is a second.
    Deque<Member> held = new ArrayDeque<>();
    read(
        content,
        probe,
        format,
        member -> {
          held.add(member);
          while (member.index() > 1 && !held.isEmpty()) {
            next.accept(pieceOf(source, held.remove(), true, false));
          }
        });
    held.forEach(only -> next.accept(pieceOf(source, only, false, forced)));
  }

  private static Piece pieceOf(Source source, Member member, boolean inBundle, boolean forced) {
    // A lone puzzle may hold far more than its cells, as its file was too large to hand over.
    long size = member.size() + (inBundle ? 0 : Content.SMALL);
    return new Piece.Unparsed(source, size, inBundle, forced, null, () -> List.of(member.read()));
  }

  private boolean looksLike(ReadableFormat format, Probe probe) {
    try {
      return format.info().extensions().contains(probe.extension())
          || kit.detect(probe, Confidence.NONE).equals(Optional.of(format))
          || kit.detectOnRequest(probe).equals(Optional.of(format));
    } catch (FormatException e) {
      return true;
    }
  }

  private Piece noPuzzle(Source source, Probe probe) throws FormatException {
    if (Packaging.hasExtension(probe)) {
      return Piece.failed(
          source,
          "unreadable",
          "the name says ."
              + probe.extension()
              + ", but the content is neither an archive nor a puzzle");
    }
    Optional<ReadableFormat> able = kit.detectOnRequest(probe);
    if (able.isPresent() && !source.named()) {
      FormatInfo info = able.get().info();
      String options =
          info.options().stream()
              .limit(1)
              .map(option -> ", such as " + info.id() + "." + option.name() + "=" + option.syntax())
              .collect(Collectors.joining());
      return Piece.skipped(
          source,
          "not-a-puzzle",
          "such files are read only if an option of the format " + info.id() + " is set" + options);
    }
    String message = "not a puzzle in any known format";
    return source.named()
        ? Piece.failed(source, "not-a-puzzle", message)
        : Piece.skipped(source, "not-a-puzzle", message);
  }
}
