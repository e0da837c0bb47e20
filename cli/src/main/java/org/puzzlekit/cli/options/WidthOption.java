package org.puzzlekit.cli.options;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puzzlekit.api.kind.Screen;
import org.puzzlekit.cli.run.Terminal;
import org.puzzlekit.cli.run.UsageException;
import picocli.CommandLine.Option;

/** The option of the commands that draw in the terminal. */
public final class WidthOption {
  @Option(
      names = "--width",
      paramLabel = "COLUMNS",
      description = "Fit drawings into this many columns (default: the terminal's, or 80).")
  @Nullable Integer columns;

  public boolean isGiven() {
    return columns != null;
  }

  /** Makes empty screens of the chosen width. */
  public Supplier<Screen> screens(Terminal terminal) {
    if (columns != null && columns < Screen.LEAST_WIDTH) {
      throw new UsageException("--width takes at least " + Screen.LEAST_WIDTH + " columns");
    }
    int width = columns != null ? columns : terminal.columns();
    return () -> new Screen(width, terminal.has(Terminal.Trait.COLOR));
  }
}
