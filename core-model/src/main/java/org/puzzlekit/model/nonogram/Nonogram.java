package org.puzzlekit.model.nonogram;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;

/**
 * A nonogram: a clue for each row and column, a palette, and perhaps the intended picture. Clues
 * that contradict each other are allowed and show up in {@link #flaws}. Equality ignores
 * attachments.
 */
public final class Nonogram implements Puzzle {
  /** The value of {@link #kind}. */
  public static final String KIND = "nonogram";

  private final List<List<Block>> rows;
  private final List<List<Block>> columns;
  private final Palette palette;
  private final @Nullable Picture goal;
  private final Metadata metadata;
  private final List<Attachment> attachments;
  private final List<Integer> inksInUse;
  private @Nullable String id;
  private @Nullable List<Flaw> flaws;

  private Nonogram(Builder builder) {
    rows = builder.rows;
    columns = builder.columns;
    palette = builder.palette;
    goal = builder.goal;
    metadata = builder.metadata;
    attachments = List.copyOf(builder.attachments);
    inksInUse = inksInOrder(rows, columns);
    checkArgument(width() > 0 && height() > 0, "a nonogram cannot be %sx%s", width(), height());
    int highest = inksInUse.isEmpty() ? 0 : Collections.max(inksInUse);
    if (goal != null) {
      checkArgument(hasSizeOf(goal), "the goal is not %sx%s", width(), height());
      highest = Math.max(highest, goal.highestColor());
    }
    checkArgument(highest <= palette.inkCount(), "the palette has no colour %s", highest);
  }

  /**
   * Starts from clues: rows top to bottom, columns left to right, an empty list for an empty line.
   */
  public static Builder builder(List<List<Block>> rows, List<List<Block>> columns) {
    return new Builder(rows, columns);
  }

  /** Starts from a picture, which becomes the goal and gives the clues. */
  public static Builder builder(Picture goal) {
    return builder(
            IntStream.range(0, goal.height()).mapToObj(goal::rowClue).toList(),
            IntStream.range(0, goal.width()).mapToObj(goal::columnClue).toList())
        .goal(goal);
  }

  /** Starts an edited copy with the same clues and attachments. */
  public Builder toBuilder() {
    Builder builder = builder(rows, columns).palette(palette).goal(goal).metadata(metadata);
    builder.attachments.addAll(attachments);
    return builder;
  }

  /** The row clues, top to bottom; blocks run left to right. */
  public List<List<Block>> rows() {
    return rows;
  }

  /** The column clues, left to right; blocks run top to bottom. */
  public List<List<Block>> columns() {
    return columns;
  }

  /** The colours that blocks and the goal refer to by index. */
  public Palette palette() {
    return palette;
  }

  /** The palette indexes that the clues use, in order of first appearance, rows first. */
  public List<Integer> inksInUse() {
    return inksInUse;
  }

  /** The intended picture. It may contradict the clues, and need not be the only solution. */
  public Optional<Picture> goal() {
    return Optional.ofNullable(goal);
  }

  /** Whether the picture has this size and meets every clue. */
  public boolean isSolvedBy(Picture picture) {
    return hasSizeOf(picture) && NonogramChecks.firstMismatch(this, picture).isEmpty();
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Metadata metadata() {
    return metadata;
  }

  @Override
  public Nonogram withMetadata(Metadata metadata) {
    return toBuilder().metadata(metadata).build();
  }

  @Override
  public int width() {
    return columns.size();
  }

  @Override
  public int height() {
    return rows.size();
  }

  @Override
  public String id() {
    String known = id;
    if (known == null) {
      known = NonogramId.of(this);
      id = known;
    }
    return known;
  }

  @Override
  public Set<Feature> features() {
    return NonogramFeatures.usedBy(this);
  }

  @Override
  public List<Flaw> flaws() {
    List<Flaw> known = flaws;
    if (known == null) {
      known = List.copyOf(NonogramChecks.flaws(this));
      flaws = known;
    }
    return known;
  }

  @Override
  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("colors", inksInUse.size());
    facts.put("goal", goal != null);
    attachments.forEach(attachment -> facts.putAll(attachment.facts(this)));
    return Collections.unmodifiableMap(facts);
  }

  /** A digest of the goal, whatever its colours are called. */
  @Override
  public Optional<String> answersDigest() {
    return goal().map(picture -> NonogramId.ofGoal(this, picture));
  }

  @Override
  public boolean answersFollowFromClues() {
    return true;
  }

  @Override
  public String contentOf(Feature feature) {
    if (feature.equals(NonogramFeatures.BACKGROUND_COLOR)) {
      return palette.get(0).shade().toString();
    } else if (feature.equals(NonogramFeatures.COLORS)
        || feature.equals(NonogramFeatures.INK_COLOR)) {
      return inksInUse.stream().map(ink -> palette.get(ink).shade()).toList().toString();
    }
    return metadata().contentOf(feature);
  }

  /** The names of its colours, and the colours that no clue uses, apart from black and white. */
  @Override
  public String wording() {
    StringJoiner colors = new StringJoiner(", ");
    for (int color = 0; color <= palette.inkCount(); color++) {
      Swatch swatch = palette.get(color);
      boolean used = color == 0 || inksInUse.contains(color);
      boolean plain =
          swatch
              .shade()
              .filter(shade -> !shade.equals(Rgb.BLACK) && !shade.equals(Rgb.WHITE))
              .isEmpty();
      // A name of one letter is only the key that a file has for the colour.
      if (!plain && (!used || swatch.name().length() > 1)) {
        colors.add(swatch.toString());
      }
    }
    return colors.toString();
  }

  @Override
  public List<Attachment> attachments() {
    return attachments;
  }

  private boolean hasSizeOf(Picture picture) {
    return picture.width() == columns.size() && picture.height() == rows.size();
  }

  private static List<Integer> inksInOrder(List<List<Block>> rows, List<List<Block>> columns) {
    List<Integer> inks = new ArrayList<>();
    BitSet seen = new BitSet();
    for (List<List<Block>> lines : List.of(rows, columns)) {
      for (List<Block> line : lines) {
        for (Block block : line) {
          if (!seen.get(block.color())) {
            seen.set(block.color());
            inks.add(block.color());
          }
        }
      }
    }
    return List.copyOf(inks);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Nonogram that
        && rows.equals(that.rows)
        && columns.equals(that.columns)
        && palette.equals(that.palette)
        && Objects.equals(goal, that.goal)
        && metadata.equals(that.metadata);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows, columns, metadata);
  }

  @Override
  public String toString() {
    return "nonogram " + width() + "x" + height() + " " + metadata;
  }

  /** Adds what the clues leave open. The palette starts as black on white. */
  public static final class Builder {
    private final List<List<Block>> rows;
    private final List<List<Block>> columns;
    private final List<Attachment> attachments = new ArrayList<>();
    private Palette palette = Palette.BLACK_AND_WHITE;
    private @Nullable Picture goal;
    private Metadata metadata = Metadata.EMPTY;

    private Builder(List<List<Block>> rows, List<List<Block>> columns) {
      this.rows = rows.stream().<List<Block>>map(List::copyOf).toList();
      this.columns = columns.stream().<List<Block>>map(List::copyOf).toList();
    }

    /** Sets the colours, which must cover every index in the clues and the goal. */
    public Builder palette(Palette palette) {
      this.palette = palette;
      return this;
    }

    /** Sets the intended picture and leaves the clues alone; null removes it. */
    public Builder goal(@Nullable Picture goal) {
      this.goal = goal;
      return this;
    }

    /** Replaces the metadata. */
    public Builder metadata(Metadata metadata) {
      this.metadata = metadata;
      return this;
    }

    /** Adds an attachment, replacing any of the same class. */
    public Builder attach(Attachment attachment) {
      attachments.removeIf(attachment.getClass()::isInstance);
      attachments.add(attachment);
      return this;
    }

    /** Removes the attachments of a class; {@code Attachment.class} removes them all. */
    public Builder detach(Class<? extends Attachment> type) {
      attachments.removeIf(type::isInstance);
      return this;
    }

    /**
     * The nonogram so far.
     *
     * @throws IllegalArgumentException if it has no cells, the goal has another size, or the
     *     palette lacks a colour
     */
    public Nonogram build() {
      return new Nonogram(this);
    }
  }
}
