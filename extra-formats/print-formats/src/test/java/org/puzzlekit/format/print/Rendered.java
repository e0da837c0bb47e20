package org.puzzlekit.format.print;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import org.puzzlekit.api.Diagnostic;
import org.puzzlekit.api.Encoded;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Puzzle;

/** A puzzle as one format wrote it. */
final class Rendered {
  final byte[] bytes;
  final List<Diagnostic> losses;

  private Rendered(byte[] bytes, List<Diagnostic> losses) {
    this.bytes = bytes;
    this.losses = losses;
  }

  /** Options are given as {@code name=value}. */
  static Rendered as(String format, Puzzle puzzle, String... options) throws IOException {
    PuzzleKit.Builder builder = PuzzleKit.builder().discover();
    for (String option : options) {
      int equals = option.indexOf('=');
      builder.option(format + "." + option.substring(0, equals), option.substring(equals + 1));
    }
    PuzzleKit kit = builder.build();
    Encoded encoded = kit.encode(puzzle, kit.writer(format));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    encoded.writeTo(out);
    return new Rendered(out.toByteArray(), encoded.diagnostics());
  }

  List<String> codes() {
    return losses.stream().map(Diagnostic::code).toList();
  }

  BufferedImage image() throws IOException {
    return ImageIO.read(new ByteArrayInputStream(bytes));
  }
}
