/** Reads and writes xd crosswords. */
module org.puzzlekit.format.xd {
  requires com.google.common;
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.xd.XdFormat;
}
