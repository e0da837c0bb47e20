/** Writes puzzles as a web page that plays them. */
module org.puzzlekit.format.html {
  requires com.google.common;
  requires org.puzzlekit.api;
  requires org.puzzlekit.toolkit;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.html.HtmlFormat;
}
