package org.puzzlekit.cli;

import picocli.CommandLine.Option;

/** The choice between text for a person and records for a program. */
final class JsonOption {
  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean wanted;
}
