package org.puzzlekit.cli;

import org.puzzlekit.cli.run.Arguments;
import org.puzzlekit.cli.run.Plugins;
import org.puzzlekit.cli.run.Terminal;

/** The entry point of the {@code puzzlekit} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    if (Arguments.asksForLogging(args)) {
      System.setProperty("puzzlekit.log", "debug");
      System.setProperty("puzzlekit.libraries.log", "warn");
    } else {
      silenceLogging();
    }
    System.exit(new Cli(Terminal.system(), Plugins.installed(System.getenv())).run(args));
  }

  /** Starting logback takes longer than converting a file. */
  static void silenceLogging() {
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    System.setProperty("slf4j.internal.verbosity", "WARN");
  }
}
