/** Reads and writes ipuz crosswords. */
module org.puzzlekit.format.ipuz {
  requires com.google.common;
  requires org.puzzlekit.toolkit;
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.ipuz.IpuzFormat;
}
