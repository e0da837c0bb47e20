/** The nonogram formats that hold only numbers: .mk, .nin and .cwd. */
module org.puzzlekit.format.numbers {
  requires org.puzzlekit.api;

  provides org.puzzlekit.api.Format with
      org.puzzlekit.format.numbers.MkFormat,
      org.puzzlekit.format.numbers.NinFormat,
      org.puzzlekit.format.numbers.CwdFormat;
}
