/** Reads the crosswords of newspapers' and archives' web sites. */
module org.puzzlekit.format.publishers {
  requires org.puzzlekit.api;
  requires org.puzzlekit.toolkit;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.publishers.AmuseFormat,
      org.puzzlekit.format.publishers.GuardianFormat,
      org.puzzlekit.format.publishers.NytFormat,
      org.puzzlekit.format.publishers.UclickFormat,
      org.puzzlekit.format.publishers.XwordinfoFormat;
}
