/** Safe XML reading and writing, shared by the XML formats. */
@SuppressWarnings("module") // The formats are built after this module.
module org.puzzlekit.format.xml {
  requires transitive org.puzzlekit.api;
  requires com.ctc.wstx;
  requires java.xml;

  exports org.puzzlekit.format.xml to
      org.puzzlekit.format.jpz,
      org.puzzlekit.format.webpbn;
}
