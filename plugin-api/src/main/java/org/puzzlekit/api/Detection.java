package org.puzzlekit.api;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Chooses a file's format: content first, the extension to break ties and as the last resort. */
final class Detection {
  private static final int NO_CLAIM = 0;
  private static final int POSSIBLE_IF_NAMED = 1;
  private static final int EXTENSION_ALONE = 2;
  private static final int BY_CONTENT = 4;

  private final Probe probe;
  private final String extension;
  private final Confidence least;
  private @Nullable ReadableFormat best;
  private int bestRank = NO_CLAIM;
  private @Nullable FormatException failure;

  private Detection(Probe probe, Confidence least) {
    this.probe = probe;
    this.extension = probe.extension();
    this.least = least;
  }

  static Optional<ReadableFormat> choose(
      List<ReadableFormat> formats, Probe probe, Confidence least) throws FormatException {
    Detection detection = new Detection(probe, least);
    // Nearly every file has the right extension, and then no other detector need run.
    for (boolean byExtension : new boolean[] {true, false}) {
      for (ReadableFormat format : formats) {
        if (format.info().extensions().contains(detection.extension) == byExtension
            && !(format.info().neverCertain && detection.bestRank == BY_CONTENT)
            && detection.ask(format, byExtension) == Confidence.CERTAIN) {
          return Optional.of(format);
        }
      }
    }
    // A detector that throws matters only for a file which no other format wants.
    if (detection.best == null && detection.failure != null && least == Confidence.NONE) {
      throw detection.failure;
    }
    // Only its name speaks for the file. Web pages do end in .xml and .txt, but never in .json.
    boolean byNameAlone =
        detection.best == null
            ? detection.extension.equals("json")
            : detection.bestRank == EXTENSION_ALONE;
    Optional<String> page =
        byNameAlone && least == Confidence.NONE
            ? WebPages.describe(probe.text())
            : Optional.empty();
    if (page.isPresent()) {
      throw FormatException.malformed(page.get(), "");
    }
    return Optional.ofNullable(detection.best);
  }

  static Optional<ReadableFormat> readingOnRequest(List<ReadableFormat> formats, Probe probe)
      throws FormatException {
    for (ReadableFormat format : formats) {
      try {
        if (new Guard(format.info().id(), format).call(() -> format.readsOnRequest(probe))) {
          return Optional.of(format);
        }
      } catch (IOException e) {
        throw FormatException.from(e);
      }
    }
    return Optional.empty();
  }

  /** The other formats that claim a file firmly enough to be offered it, the surest first. */
  static List<ReadableFormat> others(
      List<ReadableFormat> formats, Probe probe, ReadableFormat chosen) {
    Detection detection = new Detection(probe, Confidence.NONE);
    Map<ReadableFormat, Confidence> claims = new LinkedHashMap<>();
    for (ReadableFormat format : formats) {
      boolean extensionFits = format.info().extensions().contains(detection.extension);
      Confidence confidence =
          format.equals(chosen) ? Confidence.NONE : detection.ask(format, extensionFits);
      if (confidence.compareTo(extensionFits ? Confidence.POSSIBLE : Confidence.LIKELY) >= 0) {
        claims.put(format, confidence);
      }
    }
    return claims.entrySet().stream()
        .sorted(Map.Entry.<ReadableFormat, Confidence>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  private Confidence ask(ReadableFormat format, boolean extensionFits) {
    Confidence confidence;
    try {
      confidence = new Guard(format.info().id(), format).call(() -> format.detect(probe));
    } catch (IOException e) {
      failure = new FormatException("plugin-error", String.valueOf(e.getMessage()), "");
      return Confidence.NONE;
    }
    boolean ownExtension = extensionFits && !format.info().sharesExtension(extension);
    int rank =
        switch (confidence) {
          case NONE -> ownExtension ? EXTENSION_ALONE : NO_CLAIM;
          case POSSIBLE ->
              extensionFits
                  ? EXTENSION_ALONE + 1
                  : probe.isNamedDirectly() ? POSSIBLE_IF_NAMED : NO_CLAIM;
          case LIKELY, CERTAIN -> BY_CONTENT;
        };
    if (rank > bestRank && confidence.compareTo(least) >= 0) {
      best = format;
      bestRank = rank;
    }
    return confidence;
  }
}
