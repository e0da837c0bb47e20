/** The {@code puz} format, and the {@code lock} and {@code unlock} transforms. */
module org.puzzlekit.format.puz {
  requires transitive org.puzzlekit.api;

  exports org.puzzlekit.format.puz.locks;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.puz.PuzFormat;
  provides org.puzzlekit.api.Transform with
      org.puzzlekit.format.puz.Lock,
      org.puzzlekit.format.puz.Unlock;
}
