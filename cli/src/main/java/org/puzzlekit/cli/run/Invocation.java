package org.puzzlekit.cli.run;

import org.puzzlekit.api.PuzzleKit;

/** What every command gets: the streams, the loaded plugins and the options that all share. */
public record Invocation(Terminal terminal, PuzzleKit.Builder plugins, GlobalOptions options) {}
