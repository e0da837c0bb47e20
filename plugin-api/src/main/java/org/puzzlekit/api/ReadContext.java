package org.puzzlekit.api;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Throwables;
import com.google.common.io.CharStreams;
import com.google.common.math.LongMath;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.internal.Decoding;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.License;
import org.puzzlekit.model.Puzzle;

/** The {@link Context} of a reader. Findings belong to the next puzzle accepted or rejected. */
public final class ReadContext extends Context {
  private final ReadableFormat format;
  private final PuzzleSizedStream input;
  private final Consumer<Member> consumer;
  private long count;
  private @Nullable Throwable consumerFailure;

  ReadContext(
      ReadableFormat format,
      InputStream in,
      Consumer<Member> consumer,
      OptionValues options,
      KitSettings settings) {
    super(options, settings);
    this.format = format;
    this.consumer = consumer;
    this.input =
        new PuzzleSizedStream(
            in,
            LongMath.saturatedMultiply(
                limit(Limit.PUZZLE_BYTES), format.info().streamsLargeFiles ? 16 : 1));
  }

  /** Hands over a finished puzzle. Its {@link Puzzle#flaws} and its licence's are reported here. */
  public void accept(Puzzle puzzle) throws FormatException {
    accept(puzzle, part -> "");
  }

  /** As {@link #accept(Puzzle)}, with a location, or an empty one, for each {@link Flaw#part}. */
  public void accept(Puzzle puzzle, UnaryOperator<String> locationOfPart) throws FormatException {
    checkSize(puzzle.width(), puzzle.height(), "");
    reportFlaws(puzzle.flaws(), locationOfPart);
    Optional<License> license = puzzle.metadata().license();
    if (license.isPresent()) {
      reportFlaws(license.get().flaws(), locationOfPart);
    }
    deliver(puzzle, (long) puzzle.width() * puzzle.height());
  }

  /**
   * Hands over one puzzle of a bundle without parsing it, so that a batch can parse several at
   * once. The findings so far go with it. See {@link ReadableFormat#readsBundles}.
   *
   * @param size roughly how many bytes the parser holds, which bounds how many members may wait
   */
  public void acceptMember(long size, Member.Parser parser) {
    long index = ++count;
    Diagnostic omitted = omission;
    List<Diagnostic> found = takeDiagnostics();
    handOver(new Member(index, size, () -> parseMember(index, found, omitted, parser)));
  }

  /** Fails one puzzle of a bundle, so that the reader can go on to the next. */
  public void reject(FormatException cause) {
    report(cause.diagnostic());
    deliver(null, 0);
  }

  /** Refuses an empty grid or one beyond {@link Limit#GRID_SIDE}. Call it before allocating. */
  public void checkSize(long width, long height, String location) throws FormatException {
    if (width < 1 || height < 1) {
      throw FormatException.malformed(
          "the grid is " + width + "x" + height + ", so it has no cells", location);
    }
    long bound = limit(Limit.GRID_SIDE);
    if (Math.max(width, height) > bound) {
      throw Limit.GRID_SIDE.exceeded("the grid is " + width + "x" + height, bound, location);
    }
  }

  /**
   * Refuses a width or height, still as text, that is a number beyond the limit, however long. Any
   * other text passes.
   */
  public void checkSide(String name, String text, String location) throws FormatException {
    String digits = text.strip();
    long bound = limit(Limit.GRID_SIDE);
    if (!digits.isEmpty()
        && CharMatcher.inRange('0', '9').matchesAllOf(digits)
        && Double.parseDouble(digits) > (double) bound) {
      throw Limit.GRID_SIDE.exceeded(
          "the " + name + " is " + Ascii.truncate(digits, 30, "..."), bound, location);
    }
  }

  /** Decodes a whole text file as {@link #reader} does, without any byte order mark. */
  public String decode(byte[] bytes) {
    boolean plain = encoding().isEmpty() && Decoding.wideCharset(bytes, bytes.length, null) == null;
    String text = plain ? Decoding.utf8(bytes, 0, bytes.length) : null;
    try {
      return Decoding.withoutMark(
          text != null ? text : CharStreams.toString(reader(new ByteArrayInputStream(bytes))));
    } catch (IOException e) {
      throw new AssertionError("an array cannot fail", e);
    }
  }

  /** Runs the format's reader on the whole file. */
  void readFile() {
    run(context -> format.read(input, context));
  }

  private Reading parseMember(
      long index, List<Diagnostic> found, @Nullable Diagnostic omitted, Member.Parser parser) {
    List<Member> parsed = new ArrayList<>(1);
    ReadContext own =
        new ReadContext(format, InputStream.nullInputStream(), parsed::add, options, settings);
    own.count = index - 1;
    own.omission = omitted;
    found.forEach(own::report);
    own.run(parser);
    if (parsed.size() > 1) {
      own.count = index - 1;
      String message = "the " + format.info().id() + " plugin read one member more than once";
      own.reject(new FormatException("plugin-error", message, ""));
    }
    return parsed.get(parsed.size() - 1).read();
  }

  /** Turns whatever goes wrong in a reader into a failed reading. */
  private void run(Member.Parser reader) {
    long before = count;
    try {
      new Guard(format.info().id(), format).run(() -> call(reader));
      if (count == before) {
        throw FormatException.malformed("the file holds no puzzle", "");
      }
    } catch (IOException e) {
      rethrowConsumerFailure();
      reject(FormatException.from(e));
    }
    rethrowConsumerFailure();
  }

  private void call(Member.Parser reader) throws IOException {
    try {
      reader.parse(this);
    } catch (RuntimeException | Error e) {
      if (consumerFailure == null) {
        throw e;
      }
    }
  }

  private void reportFlaws(List<Flaw> flaws, UnaryOperator<String> locationOfPart) {
    for (Flaw flaw : flaws) {
      Severity severity = flaw.isHarmless() ? Severity.NOTE : Severity.WARNING;
      report(
          Diagnostic.of(severity, flaw.code(), flaw.message())
              .at(locationOfPart.apply(flaw.part())));
    }
  }

  private void deliver(@Nullable Puzzle puzzle, long size) {
    Diagnostic omitted = omission;
    Reading reading = new Reading(format, ++count, puzzle, takeDiagnostics(), omitted, Map.of());
    handOver(new Member(count, size, () -> reading));
  }

  private void handOver(Member member) {
    rethrowConsumerFailure();
    input.startNextPuzzle();
    try {
      consumer.accept(member);
    } catch (RuntimeException | Error e) {
      consumerFailure = e;
      throw e;
    }
  }

  // The caller's own exception passes through the plugin, which must not be blamed for it.
  private void rethrowConsumerFailure() {
    if (consumerFailure != null) {
      Throwables.throwIfUnchecked(consumerFailure);
    }
  }
}
