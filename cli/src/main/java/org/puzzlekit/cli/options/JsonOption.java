package org.puzzlekit.cli.options;

import picocli.CommandLine.Option;

/** The choice between text for a person and records for a program. */
public final class JsonOption {
  @Option(names = "--json", description = "Print one JSON object a line.")
  public boolean wanted;
}
