package org.puzzlekit.cli.run;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.puzzlekit.api.PuzzleKit;

/**
 * What every command gets: the streams, the loaded plugins and the options that all share.
 *
 * @param unusedFormatOptions the keys that the user set and that no format has asked for yet
 */
public record Invocation(
    Terminal terminal,
    PuzzleKit.Builder plugins,
    GlobalOptions options,
    Set<String> unusedFormatOptions) {
  public Invocation(Terminal terminal, PuzzleKit.Builder plugins, GlobalOptions options) {
    this(terminal, plugins, options, ConcurrentHashMap.newKeySet());
  }

  /** Says something about the command line, unless the user wants quiet. */
  public void warn(String message) {
    if (!options.quiet) {
      terminal.message("warning: " + message);
    }
  }
}
