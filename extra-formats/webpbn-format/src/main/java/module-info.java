/** The XML nonogram format of webpbn.com. */
module org.puzzlekit.format.webpbn {
  requires org.puzzlekit.api;
  requires org.puzzlekit.toolkit;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.webpbn.WebpbnFormat;
}
