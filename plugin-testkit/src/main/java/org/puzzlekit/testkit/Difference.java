package org.puzzlekit.testkit;

import java.util.List;

/** One way in which a puzzle changed, with the loss codes that would account for it. */
record Difference(String description, List<String> codes) {
  @Override
  public String toString() {
    return description + " (expected a loss coded " + String.join(" or ", codes) + ")";
  }
}
