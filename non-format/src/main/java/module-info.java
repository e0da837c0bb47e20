/** The .non nonogram format and its .nonpack bundles. */
module org.puzzlekit.format.non {
  requires com.google.common;
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.non.NonFormat,
      org.puzzlekit.format.non.NonpackFormat;
}
