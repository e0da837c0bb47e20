/** Draws puzzles as PDF, SVG and PNG, and reads pixel art as a nonogram. */
@SuppressWarnings("requires-automatic") // PDFBox names its modules in its manifests only.
module org.puzzlekit.format.print {
  requires java.desktop;
  // PDFBox needs it, but an automatic module cannot say so.
  requires org.apache.commons.logging;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.print.PdfFormat,
      org.puzzlekit.format.print.PngFormat,
      org.puzzlekit.format.print.SvgFormat;
}
