package org.puzzlekit.format.print.pdf;

import java.io.IOException;
import java.util.BitSet;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.puzzlekit.api.FormatException;
import org.puzzlekit.format.print.text.FontFace;

/** Embeds fonts from their files, which keeps PDFBox from searching the system for any. */
final class PdfFonts {
  private PdfFonts() {}

  /** Refuses a font now that would otherwise fail the whole booklet at its end. */
  static void checkEmbeddable(FontFace face, String file) throws FormatException {
    if (!face.isTrueType()) {
      throw FontFace.unusable(
          file,
          "it has no TrueType outlines, or lacks the table name, OS/2 or post; name a .ttf font");
    } else if (!face.permitsEmbedding()) {
      throw FontFace.unusable(file, "its maker does not permit embedding a subset of it");
    }
  }

  /** Embeds just these characters, and adds the font to the resources under the face's key. */
  static void embed(FontFace face, BitSet characters, PDDocument document, PDResources resources)
      throws IOException {
    synchronized (face) {
      PDType0Font font = PDType0Font.load(document, face.font(), true);
      characters.stream().forEach(font::addToSubset);
      font.subset();
      resources.put(COSName.getPDFName(face.key()), font);
    }
  }
}
