/** Converts and checks whole collections: folders and nested archives, in parallel. */
module org.puzzlekit.batch {
  requires transitive org.puzzlekit.api;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.slf4j;
  requires org.tukaani.xz;

  exports org.puzzlekit.batch;
}
