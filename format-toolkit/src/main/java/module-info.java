/** Reads and writes XML and JSON for formats: forgiving, within the limits, and with locations. */
module org.puzzlekit.toolkit {
  requires transitive org.puzzlekit.api;
  requires com.ctc.wstx;
  requires com.fasterxml.jackson.core;
  requires java.xml;

  exports org.puzzlekit.toolkit.json;
  exports org.puzzlekit.toolkit.xml;
}
