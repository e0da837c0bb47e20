package org.puzzlekit.format.print.pdf;

import org.puzzlekit.format.print.surface.Paper;

/** Places pages and parts of pages on sheets, in rows and in the order in which they come. */
final class Tiling {
  private static final double ROUNDING = 0.01;

  /** The top left corner of a tile within the area. */
  record Place(boolean startsSheet, double x, double y) {}

  private final Paper area;
  private double x;
  private double y;
  private double rowHeight;

  Tiling(Paper area) {
    this.area = area;
    y = area.height();
  }

  /** A tile that is wider than the area, such as a turned page, gets a sheet to itself. */
  Place place(Paper tile) {
    if (x + tile.width() > area.width() + ROUNDING) {
      x = 0;
      y += rowHeight;
      rowHeight = 0;
    }
    boolean alone = tile.width() > area.width() + ROUNDING;
    boolean startsSheet = alone || y + tile.height() > area.height() + ROUNDING;
    Place place = startsSheet ? new Place(true, 0, 0) : new Place(false, x, y);
    x = place.x + tile.width();
    y = alone ? area.height() : place.y;
    rowHeight = Math.max(startsSheet ? 0 : rowHeight, tile.height());
    return place;
  }
}
