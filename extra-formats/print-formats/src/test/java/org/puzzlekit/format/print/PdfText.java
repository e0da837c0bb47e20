package org.puzzlekit.format.print;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** The text of a PDF as a reader would select it, and where each character stands. */
final class PdfText {
  final List<PDRectangle> pages = new ArrayList<>();
  final List<TextPosition> characters = new ArrayList<>();
  final String text;
  private final List<Integer> pageOfCharacter = new ArrayList<>();

  PdfText(byte[] pdf) throws IOException {
    PDFTextStripper stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition position) {
            characters.add(position);
            pageOfCharacter.add(getCurrentPageNo());
            super.processTextPosition(position);
          }
        };
    stripper.setSuppressDuplicateOverlappingText(false);
    try (PDDocument document = Loader.loadPDF(pdf)) {
      document.getPages().forEach(page -> pages.add(page.getMediaBox()));
      text = stripper.getText(document).replaceAll("\\s+", " ");
    }
  }

  TextPosition first(String character) {
    return characters.stream()
        .filter(c -> c.getUnicode().equals(character))
        .findFirst()
        .orElseThrow();
  }

  /** Every character lies well inside its page, and no two cover each other. */
  void assertTidy() {
    Map<List<Integer>, List<Rectangle2D>> bands = new HashMap<>();
    for (int i = 0; i < characters.size(); i++) {
      TextPosition c = characters.get(i);
      double height = 0.7 * c.getFontSize();
      Rectangle2D box =
          new Rectangle2D.Double(c.getX() + 0.1, c.getY() - height, c.getWidth() - 0.2, height);
      Rectangle2D inside =
          new Rectangle2D.Double(35, 35, c.getPageWidth() - 70, c.getPageHeight() - 60);
      if (c.getWidth() < 0.3) {
        continue;
      }
      assertTrue(inside.contains(box), () -> c + " lies outside the margins at " + box);
      for (int band = (int) box.getMinY() / 8; band <= (int) box.getMaxY() / 8; band++) {
        List<Rectangle2D> others =
            bands.computeIfAbsent(List.of(pageOfCharacter.get(i), band), key -> new ArrayList<>());
        assertTrue(
            others.stream().noneMatch(box::intersects), () -> c + " covers other text at " + box);
        others.add(box);
      }
    }
  }
}
