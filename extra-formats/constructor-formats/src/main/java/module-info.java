/** The files that crossword constructors type or save: Across Lite text, CrossFire and XPF. */
module org.puzzlekit.format.constructors {
  requires org.puzzlekit.api;
  requires org.puzzlekit.toolkit;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.constructors.AcrossTextFormat,
      org.puzzlekit.format.constructors.CrossfireFormat,
      org.puzzlekit.format.constructors.XpfFormat;
}
