package org.puzzlekit.model.crossword;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.model.Attachment;
import org.puzzlekit.model.Feature;
import org.puzzlekit.model.Flaw;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Text;

/** A crossword with its clues and the player's progress. Equality ignores attachments. */
public final class Crossword implements Puzzle {
  /** The value of {@link #kind}. */
  public static final String KIND = "crossword";

  /** Whether the answers can be seen. */
  public enum Solution {
    /** At least one cell has its answer. */
    PRESENT,
    /** The file has no answers. */
    WITHHELD,
    /** The answers are scrambled. The cells have none; the scrambled ones are in an attachment. */
    LOCKED
  }

  private final Grid grid;
  private final List<ClueList> clueLists;
  private final Metadata metadata;
  private final Solution solution;
  private final boolean diagramless;
  private final boolean acrostic;
  private final @Nullable Timer timer;
  private final List<Attachment> attachments;
  private volatile @Nullable CluePlacement placement;
  private volatile @Nullable Set<Feature> features;
  private @Nullable String id;
  private @Nullable List<Flaw> flaws;

  private Crossword(Builder builder) {
    grid = builder.grid;
    clueLists = List.copyOf(builder.clueLists);
    metadata = builder.metadata;
    diagramless = builder.diagramless;
    acrostic = builder.acrostic;
    timer = builder.timer;
    attachments = List.copyOf(builder.attachments);
    boolean answered = hasAnswer(grid);
    checkArgument(!(answered && builder.locked), "the cells of a locked crossword have no answers");
    solution = builder.locked ? Solution.LOCKED : answered ? Solution.PRESENT : Solution.WITHHELD;
    for (ClueList list : clueLists) {
      for (Clue clue : list.clues()) {
        checkArgument(
            liesIn(grid, clue.cells())
                && allLieIn(grid, clue.continuations())
                && allLieIn(grid, clue.references()),
            "clue %s leaves the grid",
            clue.label());
      }
    }
  }

  private static boolean hasAnswer(Grid grid) {
    for (Cell cell : grid.cells) {
      if (!cell.answer().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static boolean allLieIn(Grid grid, List<List<Position>> entries) {
    return entries.isEmpty() || entries.stream().allMatch(entry -> liesIn(grid, entry));
  }

  private static boolean liesIn(Grid grid, List<Position> cells) {
    if (cells instanceof Run run) {
      int last = run.size() - 1;
      return run.across ? grid.contains(run.x + last, run.y) : grid.contains(run.x, run.y + last);
    }
    for (Position cell : cells) {
      if (!grid.contains(cell.x(), cell.y())) {
        return false;
      }
    }
    return true;
  }

  /** Starts a crossword with no clues. */
  public static Builder builder(Grid grid) {
    return new Builder(grid);
  }

  /** Starts an edited copy that keeps the attachments. */
  public Builder toBuilder() {
    Builder builder =
        builder(grid)
            .clueLists(clueLists)
            .metadata(metadata)
            .locked(solution == Solution.LOCKED)
            .diagramless(diagramless)
            .acrostic(acrostic)
            .timer(timer);
    builder.attachments.addAll(attachments);
    return builder;
  }

  /** The cells, with their answers, looks and the player's entries. */
  public Grid grid() {
    return grid;
  }

  /** The clue lists in the order in which they are shown. */
  public List<ClueList> clueLists() {
    return clueLists;
  }

  /** The clues of all lists, one list after another. */
  public List<Clue> clues() {
    List<Clue> all = new ArrayList<>();
    clueLists.forEach(list -> all.addAll(list.clues()));
    return Collections.unmodifiableList(all);
  }

  /**
   * The clue of each of {@link Grid#standardEntries}, in that order, from whichever list; an entry
   * without one gets a clue with empty text. This is what a format with implicit numbering writes.
   */
  public List<Clue> standardClues() {
    List<Entry> entries = grid.standardEntries();
    @Nullable Clue[] placed = placement().byEntry;
    List<Clue> clues = new ArrayList<>(placed.length);
    for (int i = 0; i < placed.length; i++) {
      Clue clue = placed[i];
      clues.add(clue != null ? clue : entries.get(i).clue(Text.EMPTY));
    }
    return Collections.unmodifiableList(clues);
  }

  /**
   * The first clue of a direction's lists that has this number, as its label or on its first cell.
   */
  public Optional<Clue> clue(Direction direction, int number) {
    return clueLists.stream()
        .filter(list -> list.direction() == direction)
        .flatMap(list -> list.clues().stream())
        .filter(clue -> hasNumber(clue, number, grid))
        .findFirst();
  }

  private static boolean hasNumber(Clue clue, int number, Grid grid) {
    String label = Integer.toString(number);
    return clue.label().equals(label)
        || (!clue.cells().isEmpty()
            && liesIn(grid, clue.cells())
            && grid.cell(clue.cells().get(0)).label().equals(label));
  }

  /** The label to print before one of its clues. For a linked clue it lists the entries: "1, 3". */
  public String labelOf(Clue clue) {
    return LinkedLabels.toPrint(clue, grid);
  }

  /** The whole answer to one of its clues, with {@code ?} for each cell that is unknown. */
  public String answerTo(Clue clue) {
    return clue.continuations().isEmpty()
        ? grid.answer(clue.cells())
        : clue.answerParts().stream().map(grid::answer).collect(Collectors.joining());
  }

  /** Whether the answers are present, withheld or locked. */
  public Solution solution() {
    return solution;
  }

  /** Whether blocks and numbers are hidden from the player. The grid has them all the same. */
  public boolean isDiagramless() {
    return diagramless;
  }

  /**
   * Whether it is an acrostic: the answers to the clues supply the letters of a quotation. Cells
   * that have the same label have the same letter.
   */
  public boolean isAcrostic() {
    return acrostic;
  }

  /** The player's clock, if one is saved. */
  public Optional<Timer> timer() {
    return Optional.ofNullable(timer);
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
  public Crossword withMetadata(Metadata metadata) {
    return toBuilder().metadata(metadata).build();
  }

  @Override
  public int width() {
    return grid.width();
  }

  @Override
  public int height() {
    return grid.height();
  }

  @Override
  public String id() {
    String known = id;
    if (known == null) {
      known = CrosswordId.of(this);
      id = known;
    }
    return known;
  }

  @Override
  public Set<Feature> features() {
    Set<Feature> known = features;
    if (known == null) {
      known = FeatureScan.of(this);
      features = known;
    }
    return known;
  }

  @Override
  public List<Flaw> flaws() {
    List<Flaw> known = flaws;
    if (known == null) {
      known = List.copyOf(CrosswordChecks.flaws(this));
      flaws = known;
    }
    return known;
  }

  @Override
  public Map<String, Object> facts() {
    return CrosswordFacts.of(this);
  }

  @Override
  public Optional<String> answersDigest() {
    return solution == Solution.PRESENT
        ? Optional.of(CrosswordId.answersDigest(grid))
        : Optional.empty();
  }

  @Override
  public String contentOf(Feature feature) {
    return FeatureContents.of(this, feature);
  }

  /** The clues with their cells, whatever the shape of their quotation marks and dashes. */
  @Override
  public String wording() {
    return FeatureContents.wording(this);
  }

  @Override
  public List<Attachment> attachments() {
    return attachments;
  }

  CluePlacement placement() {
    CluePlacement known = placement;
    if (known == null) {
      known = new CluePlacement(grid, clueLists);
      placement = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Crossword that
        && grid.equals(that.grid)
        && clueLists.equals(that.clueLists)
        && metadata.equals(that.metadata)
        && solution == that.solution
        && diagramless == that.diagramless
        && acrostic == that.acrostic
        && Objects.equals(timer, that.timer);
  }

  @Override
  public int hashCode() {
    return Objects.hash(grid, clueLists, metadata);
  }

  @Override
  public String toString() {
    return "crossword " + width() + "x" + height() + " " + metadata;
  }

  /** Collects clues and the rest round a grid. */
  public static final class Builder {
    private final List<ClueList> clueLists = new ArrayList<>();
    private final List<Attachment> attachments = new ArrayList<>();
    private Grid grid;
    private Metadata metadata = Metadata.EMPTY;
    private boolean locked;
    private boolean diagramless;
    private boolean acrostic;
    private @Nullable Timer timer;

    private Builder(Grid grid) {
      this.grid = grid;
    }

    /** Replaces the grid. Clues keep their cells. */
    public Builder grid(Grid grid) {
      this.grid = grid;
      return this;
    }

    /** Replaces all clue lists. */
    public Builder clueLists(List<ClueList> clueLists) {
      this.clueLists.clear();
      this.clueLists.addAll(clueLists);
      return this;
    }

    /**
     * Adds a plain clue for the standard Across entry with this number.
     *
     * @throws IllegalArgumentException if the grid has no such entry
     */
    public Builder across(int number, String text) {
      return clue(Direction.ACROSS, number, Text.of(text));
    }

    /**
     * Adds a plain clue for the standard Down entry with this number.
     *
     * @throws IllegalArgumentException if the grid has no such entry
     */
    public Builder down(int number, String text) {
      return clue(Direction.DOWN, number, Text.of(text));
    }

    /**
     * Adds a clue for a standard entry to the end of its direction's first list. If the entry has a
     * clue already it gets a second, which shows in {@link Crossword#flaws}; see {@link
     * #replaceClue}.
     *
     * @throws IllegalArgumentException if the grid has no such entry
     */
    public Builder clue(Direction direction, int number, Text text) {
      Clue clue =
          grid.standardEntries().stream()
              .filter(entry -> entry.number() == number && entry.direction() == direction)
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "the grid has no entry " + number + " " + direction))
              .clue(text);
      for (int i = 0; i < clueLists.size(); i++) {
        ClueList list = clueLists.get(i);
        if (list.direction() == direction) {
          List<Clue> clues = new ArrayList<>(list.clues());
          clues.add(clue);
          clueLists.set(i, ClueList.of(direction, list.heading(), clues));
          return this;
        }
      }
      clueLists.add(
          direction == Direction.ACROSS ? 0 : clueLists.size(),
          ClueList.of(direction, List.of(clue)));
      return this;
    }

    /**
     * Changes the clue that {@link Crossword#clue} would find, and keeps its place in its list.
     *
     * @throws IllegalArgumentException if there is no such clue
     */
    public Builder replaceClue(Direction direction, int number, UnaryOperator<Clue> change) {
      for (int i = 0; i < clueLists.size(); i++) {
        ClueList list = clueLists.get(i);
        for (int at = 0; list.direction() == direction && at < list.clues().size(); at++) {
          if (hasNumber(list.clues().get(at), number, grid)) {
            List<Clue> clues = new ArrayList<>(list.clues());
            clues.set(at, change.apply(clues.get(at)));
            clueLists.set(i, ClueList.of(direction, list.heading(), clues));
            return this;
          }
        }
      }
      throw new IllegalArgumentException("there is no clue " + number + " " + direction);
    }

    /** Replaces the metadata. */
    public Builder metadata(Metadata metadata) {
      this.metadata = metadata;
      return this;
    }

    /** Says that the answers exist only in scrambled form, in an attachment. */
    public Builder locked(boolean locked) {
      this.locked = locked;
      return this;
    }

    /** Says that the player must find the blocks. */
    public Builder diagramless(boolean diagramless) {
      this.diagramless = diagramless;
      return this;
    }

    /** Says that it is an {@linkplain Crossword#isAcrostic acrostic}. */
    public Builder acrostic(boolean acrostic) {
      this.acrostic = acrostic;
      return this;
    }

    /** Sets the player's clock; null removes it. */
    public Builder timer(@Nullable Timer timer) {
      this.timer = timer;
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
     * The crossword so far.
     *
     * @throws IllegalArgumentException if a clue leaves the grid, or a locked grid has answers
     */
    public Crossword build() {
      return new Crossword(this);
    }
  }
}
