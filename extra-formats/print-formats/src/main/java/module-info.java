/** Draws puzzles as PDF, SVG and PNG, and reads pictures as nonograms. */
@SuppressWarnings(
    "requires-automatic") // These libraries name their modules in their manifests only.
module org.puzzlekit.format.print {
  requires com.twelvemonkeys.imageio.jpeg;
  requires com.twelvemonkeys.imageio.metadata;
  requires java.desktop;
  // PDFBox needs it, but an automatic module cannot say so.
  requires org.apache.commons.logging;
  requires org.apache.fontbox;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.print.PdfFormat,
      org.puzzlekit.format.print.PictureFormat,
      org.puzzlekit.format.print.PngFormat,
      org.puzzlekit.format.print.SvgFormat;
}
