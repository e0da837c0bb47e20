package org.puzzlekit.format.print.pdf;

import java.io.IOException;
import java.util.BitSet;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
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
    try {
      synchronized (face) {
        if (!face.font().getTableMap().containsKey("glyf")) {
          throw new IOException("it has no TrueType outlines; name a .ttf font");
        }
        OS2WindowsMetricsTable metrics = face.font().getOS2Windows();
        if (metrics == null
            || face.font().getPostScript() == null
            || face.font().getName() == null) {
          throw new IOException("it lacks a name, or the table OS/2 or post");
        }
        int rights = metrics.getFsType();
        if ((rights & 0xF) == OS2WindowsMetricsTable.FSTYPE_RESTRICTED
            || (rights & OS2WindowsMetricsTable.FSTYPE_NO_SUBSETTING) != 0
            || (rights & OS2WindowsMetricsTable.FSTYPE_BITMAP_ONLY) != 0) {
          throw new IOException("its maker does not permit embedding a subset of it");
        }
      }
    } catch (IOException e) {
      throw FontFace.unusable(file, e.getMessage());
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
