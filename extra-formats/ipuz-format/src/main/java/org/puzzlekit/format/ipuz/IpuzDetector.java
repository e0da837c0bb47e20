package org.puzzlekit.format.ipuz;

import java.util.List;
import java.util.Map;
import org.puzzlekit.api.Confidence;
import org.puzzlekit.api.Probe;
import org.puzzlekit.toolkit.json.JsonSniffer;

/** Knows ipuz by its top-level keys. */
final class IpuzDetector {
  private IpuzDetector() {}

  static Confidence detect(Probe probe) {
    Map<String, String> top = JsonSniffer.topLevel(probe);
    if ((top.getOrDefault("kind", "") + top.getOrDefault("version", "")).contains("ipuz.org")) {
      return Confidence.CERTAIN;
    } else if (top.keySet().containsAll(List.of("dimensions", "puzzle"))) {
      return top.containsKey("clues") ? Confidence.LIKELY : Confidence.POSSIBLE;
    }
    return !top.isEmpty() && probe.text().stripLeading().startsWith("ipuz(")
        ? Confidence.LIKELY
        : Confidence.NONE;
  }
}
