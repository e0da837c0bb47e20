package org.puzzlekit.format.print.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.util.Vector;
import org.jspecify.annotations.Nullable;

/**
 * An image that is painted a band at a time as the encoder asks for rows, so that a hundred
 * megapixels need only a few megabytes.
 */
final class BandedImage implements RenderedImage {
  private static final int BAND_PIXELS = 2_000_000;

  /** Paints at least the rows from {@code top} to {@code bottom}, in the image's coordinates. */
  interface Painter {
    void paint(Graphics2D graphics, int top, int bottom);
  }

  private final int height;
  private final Painter painter;
  private final BufferedImage band;
  private int painted = -1;

  BandedImage(int width, int height, Painter painter) {
    this.height = height;
    this.painter = painter;
    int rows = Math.min(height, BAND_PIXELS / width);
    band = new BufferedImage(width, rows, BufferedImage.TYPE_3BYTE_BGR);
  }

  @Override
  public Raster getTile(int tileX, int tileY) {
    int top = tileY * band.getHeight();
    if (painted != tileY) {
      Graphics2D graphics = band.createGraphics();
      graphics.setColor(Color.WHITE);
      graphics.fillRect(0, 0, band.getWidth(), band.getHeight());
      graphics.translate(0, -top);
      painter.paint(graphics, top, top + band.getHeight());
      graphics.dispose();
      painted = tileY;
    }
    return band.getRaster().createTranslatedChild(0, top);
  }

  @Override
  public WritableRaster copyData(@Nullable WritableRaster target) {
    WritableRaster raster = target != null ? target : blank(new Rectangle(getWidth(), height));
    int x = raster.getMinX();
    int width = raster.getWidth();
    for (int y = raster.getMinY(); y < raster.getMinY() + raster.getHeight(); y++) {
      Raster tile = getTile(0, y / band.getHeight());
      raster.setDataElements(x, y, width, 1, tile.getDataElements(x, y, width, 1, null));
    }
    return raster;
  }

  @Override
  public Raster getData(Rectangle area) {
    return copyData(blank(area));
  }

  @Override
  public Raster getData() {
    return copyData(null);
  }

  private WritableRaster blank(Rectangle area) {
    return Raster.createWritableRaster(
        getSampleModel().createCompatibleSampleModel(area.width, area.height),
        new Point(area.x, area.y));
  }

  @Override
  public @Nullable Vector<RenderedImage> getSources() {
    return null;
  }

  @Override
  public Object getProperty(String name) {
    return Image.UndefinedProperty;
  }

  @Override
  public String @Nullable [] getPropertyNames() {
    return null;
  }

  @Override
  public ColorModel getColorModel() {
    return band.getColorModel();
  }

  @Override
  public SampleModel getSampleModel() {
    return band.getSampleModel();
  }

  @Override
  public int getWidth() {
    return band.getWidth();
  }

  @Override
  public int getHeight() {
    return height;
  }

  @Override
  public int getMinX() {
    return 0;
  }

  @Override
  public int getMinY() {
    return 0;
  }

  @Override
  public int getNumXTiles() {
    return 1;
  }

  @Override
  public int getNumYTiles() {
    return (height + band.getHeight() - 1) / band.getHeight();
  }

  @Override
  public int getMinTileX() {
    return 0;
  }

  @Override
  public int getMinTileY() {
    return 0;
  }

  @Override
  public int getTileWidth() {
    return band.getWidth();
  }

  @Override
  public int getTileHeight() {
    return band.getHeight();
  }

  @Override
  public int getTileGridXOffset() {
    return 0;
  }

  @Override
  public int getTileGridYOffset() {
    return 0;
  }
}
