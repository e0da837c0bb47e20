package org.puzzlekit.api.kind;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.puzzlekit.model.Text;

/**
 * How one puzzle looks: a picture that is measured in square cells, and lists of text to stand
 * beside it. A format adds the title and credits, and chooses sizes, fonts and pages. Immutable.
 */
public final class Drawing {
  /**
   * One clue or word of a list.
   *
   * @param label what stands in bold before the text, such as a number; may be empty
   * @param text the wording, which the format wraps
   */
  public record Item(String label, Text text) {
    /** Rejects null. */
    public Item {
      requireNonNull(label);
      requireNonNull(text);
    }
  }

  /**
   * Items under a heading.
   *
   * @param heading such as "Across"; may be empty
   * @param items in the order in which they are printed
   */
  public record TextList(String heading, List<Item> items) {
    /** Copies the items. */
    public TextList {
      requireNonNull(heading);
      items = List.copyOf(items);
    }
  }

  private final Builder parts;
  private final Consumer<Canvas> painter;

  private Drawing(Builder parts, Consumer<Canvas> painter) {
    this.parts = parts;
    this.painter = requireNonNull(painter);
  }

  /**
   * Starts a drawing of this many cells.
   *
   * @param painter paints the picture; it may be called several times, and must paint the same
   * @throws IllegalArgumentException if there are no cells
   */
  public static Builder builder(int columns, int rows, Consumer<Canvas> painter) {
    checkArgument(columns > 0 && rows > 0, "a drawing cannot be %sx%s", columns, rows);
    return new Builder(columns, rows, painter);
  }

  /** The width in cells. */
  public int columns() {
    return parts.columns;
  }

  /** The height in cells. */
  public int rows() {
    return parts.rows;
  }

  /** Paints the picture. */
  public void paint(Canvas canvas) {
    painter.accept(canvas);
  }

  /** The text that belongs beside the picture. */
  public List<TextList> lists() {
    return Collections.unmodifiableList(parts.lists);
  }

  /** Whether the answers are drawn. */
  public boolean isSolved() {
    return parts.solved;
  }

  /** A few words to follow the credits; may be empty. */
  public String subtitle() {
    return parts.subtitle;
  }

  /** Whether the puzzle's notes are printed only with the solution. */
  public boolean notesAreSpoilers() {
    return parts.notesAreSpoilers;
  }

  /** Whether a picture file leaves the lists out unless the user asks for them. */
  public boolean isUsefulWithoutLists() {
    return parts.usefulWithoutLists;
  }

  /** The side of a cell in a picture file, in pixels. */
  public int cellPixels() {
    return parts.cellPixels;
  }

  /** The smallest cell that can be solved on paper, in points. */
  public double leastCellPoints() {
    return parts.leastCellPoints;
  }

  /** The largest cell that looks right on paper, in points. */
  public double mostCellPoints() {
    return parts.mostCellPoints;
  }

  /** A copy that is painted by another painter, such as one that adds to {@link #paint}. */
  public Drawing withPainter(Consumer<Canvas> painter) {
    return new Drawing(parts, painter);
  }

  /** Collects what goes with the picture. All of it is optional. */
  public static final class Builder {
    private final int columns;
    private final int rows;
    private final Consumer<Canvas> painter;
    private final List<TextList> lists = new ArrayList<>();
    private boolean solved;
    private String subtitle = "";
    private boolean notesAreSpoilers;
    private boolean usefulWithoutLists;
    private int cellPixels = 48;
    private double leastCellPoints = 12;
    private double mostCellPoints = 34;

    private Builder(int columns, int rows, Consumer<Canvas> painter) {
      this.columns = columns;
      this.rows = rows;
      this.painter = painter;
    }

    /** Adds a list of clues or words. */
    public Builder list(String heading, List<Item> items) {
      lists.add(new TextList(heading, items));
      return this;
    }

    /** Says whether the answers are drawn. A page then says "Solution". */
    public Builder solved(boolean solved) {
      this.solved = solved;
      return this;
    }

    /** Sets a few words to follow the credits, such as the puzzle's size. */
    public Builder subtitle(String subtitle) {
      this.subtitle = requireNonNull(subtitle);
      return this;
    }

    /** Says that the puzzle's notes tend to give the answer away. */
    public Builder notesAreSpoilers() {
      notesAreSpoilers = true;
      return this;
    }

    /** Says that a picture file should hold the grid alone, unless the user asks for the lists. */
    public Builder usefulWithoutLists() {
      usefulWithoutLists = true;
      return this;
    }

    /**
     * Sets the side of a cell. The default suits a handwritten letter: 48 pixels, and 12 to 34
     * points on paper.
     *
     * @throws IllegalArgumentException unless all are from 1 to 256, and the least is not the
     *     greater
     */
    public Builder cellSize(int pixels, double leastPoints, double mostPoints) {
      checkArgument(pixels >= 1 && pixels <= 256, "a cell cannot have %s pixels", pixels);
      checkArgument(
          leastPoints >= 1 && leastPoints <= mostPoints && mostPoints <= 256,
          "a cell cannot have from %s to %s points",
          leastPoints,
          mostPoints);
      cellPixels = pixels;
      leastCellPoints = leastPoints;
      mostCellPoints = mostPoints;
      return this;
    }

    /** The drawing so far. */
    public Drawing build() {
      Builder copy =
          new Builder(columns, rows, painter)
              .solved(solved)
              .subtitle(subtitle)
              .cellSize(cellPixels, leastCellPoints, mostCellPoints);
      copy.lists.addAll(lists);
      copy.notesAreSpoilers = notesAreSpoilers;
      copy.usefulWithoutLists = usefulWithoutLists;
      return new Drawing(copy, painter);
    }
  }
}
