/** Reads and writes ipuz crosswords. */
module org.puzzlekit.format.ipuz {
  requires com.fasterxml.jackson.core;
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.ipuz.IpuzFormat;
}
