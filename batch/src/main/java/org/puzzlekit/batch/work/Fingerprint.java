package org.puzzlekit.batch.work;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.Sets;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.ReadableFormat;
import org.puzzlekit.api.Reading;
import org.puzzlekit.api.Severity;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;

/** What one copy of a puzzle has, in a form small enough to keep for every puzzle of a batch. */
public final class Fingerprint {
  /**
   * Something that a copy may have and another lack.
   *
   * @param code the diagnostic code of its loss
   * @param metadata whether it is a title, a credit, a note or the like
   */
  public record Part(String code, String description, boolean answers, boolean metadata) {}

  /**
   * From the worst copy to the best: by soundness, answers, progress, credits and then all else.
   */
  public static final Comparator<Fingerprint> QUALITY =
      Comparator.<Fingerprint, Boolean>comparing(copy -> !copy.damaged)
          .thenComparing(copy -> copy.answers != null)
          .thenComparing(Fingerprint::hidesAnswers)
          .thenComparingLong(copy -> copy.filled)
          .thenComparingLong(copy -> copy.parts.stream().filter(Part::metadata).count())
          .thenComparingInt(copy -> copy.parts.size());

  // Most puzzles of a collection have the same parts.
  private static final Interner<List<Part>> PART_LISTS = Interners.newWeakInterner();

  private static final Set<String> CREDITS =
      Set.of("title", "author", "editor", "publisher", "copyright");
  private static final String EXTRAS = "extras";
  private static final String UNKNOWN = "unknown content";
  private static final long UNKNOWN_CONTENT = hash(UNKNOWN).asLong();

  private final HashCode id;
  private final @Nullable HashCode answers;
  private final boolean answersFollowFromClues;
  private final boolean damaged;
  private final List<Part> parts;
  private final long[] contents;
  private final long filled;

  /** The findings are those of reading the puzzle. */
  public Fingerprint(Puzzle puzzle, List<Diagnostic> findings, PuzzleKit kit) {
    this(puzzle, findings, kit, null);
  }

  /** Two puzzles with the same digest of their source have the same parts, even those not read. */
  Fingerprint(
      Puzzle puzzle, List<Diagnostic> findings, PuzzleKit kit, @Nullable String sourceDigest) {
    id = idOf(puzzle);
    answers = puzzle.answersDigest().map(Fingerprint::hash).orElse(null);
    answersFollowFromClues = puzzle.answersFollowFromClues();
    damaged = findings.stream().anyMatch(found -> found.severity() == Severity.WARNING);
    boolean started =
        puzzle.features().stream().anyMatch(feature -> feature.code().equals("progress"));
    filled =
        !started ? 0 : puzzle.facts().get("filled") instanceof Number cells ? cells.longValue() : 1;
    Set<Feature> ofMetadata = puzzle.metadata().features();
    Map<Part, String> found = new LinkedHashMap<>();
    for (Feature feature : Sets.union(puzzle.features(), ofMetadata)) {
      found.put(
          new Part(
              feature.code(), describe(feature), feature.isAnswers(), ofMetadata.contains(feature)),
          contentOf(feature, puzzle));
    }
    String wording = puzzle.wording();
    if (!wording.isEmpty()) {
      found.put(
          new Part("text", "the wording of clues or the names of colours", false, false), wording);
    }
    for (Attachment attachment : puzzle.attachments()) {
      if (!attachment.contents().isEmpty()) {
        String content =
            AttachmentContent.of(attachment, puzzle, kit)
                .orElse(Objects.requireNonNullElse(sourceDigest, UNKNOWN));
        attachment
            .contents()
            .forEach(what -> found.put(new Part(EXTRAS, what, false, false), content));
      }
    }
    parts = PART_LISTS.intern(List.copyOf(found.keySet()));
    contents = found.values().stream().mapToLong(text -> hash(text).asLong()).toArray();
  }

  /**
   * If a kind says nothing about its answers, any difference between two copies may lie in them.
   */
  private String contentOf(Feature feature, Puzzle puzzle) {
    String content = puzzle.contentOf(feature);
    if (!content.isEmpty() || !feature.isAnswers() || answers != null) {
      return content;
    }
    Puzzle bare = puzzle.withMetadata(Metadata.EMPTY);
    return bare.hashCode() + " " + bare;
  }

  /** What reading the encoded puzzle gives; empty if its format does not give puzzles back. */
  public static Optional<Fingerprint> ofWritten(Encoded encoded, PuzzleKit kit) {
    if (!(encoded.format() instanceof ReadableFormat reader) || reader.info().isRendering()) {
      return Optional.empty();
    }
    try {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      encoded.writeTo(file);
      List<Reading> readings = new ArrayList<>();
      kit.readAll(new ByteArrayInputStream(file.toByteArray()), reader, readings::add);
      return Optional.of(
          new Fingerprint(readings.get(0).puzzle(), readings.get(0).diagnostics(), kit));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** A feature's description without the advice in brackets, which is about conversions. */
  static String describe(Feature feature) {
    int advice = feature.description().indexOf(" (");
    return advice < 0 ? feature.description() : feature.description().substring(0, advice);
  }

  public static HashCode idOf(Puzzle puzzle) {
    return hash(puzzle.id());
  }

  private static HashCode hash(String text) {
    return Hashing.sha256().hashUnencodedChars(text);
  }

  public HashCode id() {
    return id;
  }

  /**
   * Equal for copies with the same answers, open or hidden, and an empty list for those without.
   */
  Object answersKey() {
    return answers != null
        ? answers
        : IntStream.range(0, parts.size())
            .filter(i -> parts.get(i).answers())
            .mapToObj(i -> contents[i])
            .toList();
  }

  public boolean isDamaged() {
    return damaged;
  }

  /** Whether both have answers, and they are not the same. */
  public boolean contradicts(Fingerprint other) {
    return (hidesAnswers() && other.hidesAnswers())
        ? partsNotIn(other).stream().anyMatch(Part::answers)
        : answers != null && other.answers != null && !answers.equals(other.answers);
  }

  /** Whether it has answers that cannot be compared, such as locked ones. */
  public boolean hidesAnswers() {
    return answers == null && parts.stream().anyMatch(Part::answers);
  }

  /** Whether it has answers that the other lacks and that no solver could find. */
  public boolean addsAnswersTo(Fingerprint other) {
    boolean adds = answers != null || (hidesAnswers() && !other.hidesAnswers());
    return adds && other.answers == null && !answersFollowFromClues;
  }

  /** How this copy falls short of another in one of its {@link #partsNotIn} this. */
  public String describeShortfall(Part part) {
    // Extras are compared together with the rest of their file, so the difference may lie there.
    String verb =
        !has(part) ? "lacks " : part.code.equals(EXTRAS) ? "may differ in " : "differs in ";
    return verb + part.description;
  }

  private boolean has(Part part) {
    return parts.contains(part);
  }

  /** The parts that the other lacks, or may have with another content. */
  public List<Part> partsNotIn(Fingerprint other) {
    List<Part> missing = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      int there = other.parts.indexOf(parts.get(i));
      if (there < 0 || other.contents[there] != contents[i] || contents[i] == UNKNOWN_CONTENT) {
        missing.add(parts.get(i));
      }
    }
    return missing;
  }

  /** Whether nothing tells the two apart. */
  public boolean isSameAs(Fingerprint other) {
    return id.equals(other.id)
        && Objects.equals(answers, other.answers)
        && damaged == other.damaged
        && parts.equals(other.parts)
        && Arrays.equals(contents, other.contents);
  }

  /** Whether it has all that another copy has, though a title or credit may be worded otherwise. */
  public boolean covers(Fingerprint other) {
    return id.equals(other.id)
        && (other.answers == null || other.answers.equals(answers))
        && (other.damaged || !damaged)
        && other.partsNotIn(this).stream()
            .allMatch(part -> CREDITS.contains(part.code) && has(part));
  }
}
