package org.puzzlekit.format.print.pdf;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.puzzlekit.format.print.surface.Decimals;
import org.puzzlekit.format.print.surface.Paper;
import org.puzzlekit.format.print.text.FontFace;

/** The document in the making: its sheets, what is put on them, and one copy of each font. */
final class PdfSheets implements Closeable {
  final PDDocument document = new PDDocument();
  final Map<FontFace, BitSet> charactersUsed = new TreeMap<>(Comparator.comparing(FontFace::key));

  private final PageStore store = new PageStore();
  private final PDResources resources = new PDResources();
  private final CRC32 checksum = new CRC32();

  /** An empty sheet, which is not yet part of the document. */
  PDPage create(Paper paper) {
    PDPage sheet = new PDPage(new PDRectangle((float) paper.width(), (float) paper.height()));
    sheet.setResources(resources);
    sheet.getCOSObject().setItem(COSName.CONTENTS, new COSArray());
    return sheet;
  }

  /** Keeps a content stream until the document is saved. */
  COSStream keep(byte[] deflated) throws IOException {
    checksum.update(deflated);
    return store.add(deflated);
  }

  /** Puts content of this height on a sheet, with its top left corner at x and y. */
  void put(PDPage sheet, COSStream content, double height, double x, double y) throws IOException {
    COSArray contents = sheet.getCOSObject().getCOSArray(COSName.CONTENTS);
    String shift =
        Decimals.of(x)
            + " "
            + Decimals.of(Math.round((sheet.getMediaBox().getHeight() - y - height) * 100) / 100.0);
    if (shift.equals("0 0")) {
      contents.add(content);
    } else {
      contents.add(keep(PdfSurface.deflated("q 1 0 0 1 " + shift + " cm\n")));
      contents.add(content);
      contents.add(keep(PdfSurface.deflated("Q\n")));
    }
  }

  /** Draws on top of what a sheet has. */
  void draw(PDPage sheet, Consumer<PdfSurface> drawing) throws IOException {
    Paper paper = new Paper(sheet.getMediaBox().getWidth(), sheet.getMediaBox().getHeight());
    PdfSurface surface = new PdfSurface(paper, charactersUsed);
    drawing.accept(surface);
    put(sheet, keep(surface.content()), paper.height(), 0, 0);
  }

  void save(OutputStream out) throws IOException {
    for (Map.Entry<FontFace, BitSet> used : charactersUsed.entrySet()) {
      PdfFonts.embed(used.getKey(), used.getValue(), document, resources);
    }
    document.getDocumentInformation().setProducer("puzzlekit");
    // PDFBox would otherwise derive the file's id from the clock.
    document.setDocumentId(checksum.getValue());
    BufferedOutputStream buffered = new BufferedOutputStream(out);
    document.save(buffered, CompressParameters.NO_COMPRESSION);
    buffered.flush();
  }

  @Override
  public void close() throws IOException {
    try (store) {
      document.close();
    }
  }
}
