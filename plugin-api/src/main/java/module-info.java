/** Reads and writes puzzles through discovered plugins, and defines what a plugin implements. */
@SuppressWarnings("module") // The batch module is built after this one.
module org.puzzlekit.api {
  requires transitive org.puzzlekit.model;
  requires com.anyascii;
  requires com.github.albfernandez.juniversalchardet;
  requires com.google.common;
  requires org.jsoup;
  requires org.slf4j;

  exports org.puzzlekit.api;
  exports org.puzzlekit.api.kind;
  exports org.puzzlekit.api.support;
  exports org.puzzlekit.api.text;
  exports org.puzzlekit.api.internal to
      org.puzzlekit.batch;

  uses org.puzzlekit.api.Format;
  uses org.puzzlekit.api.KindSupport;
  uses org.puzzlekit.api.Transform;
}
