package org.puzzlekit.api;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.puzzlekit.model.Puzzle;

/** A transform with checked options, applied to readings. */
final class BoundTransform implements UnaryOperator<Reading> {
  private final Transform transform;
  private final OptionValues options;
  private final KitSettings settings;

  BoundTransform(Transform transform, Map<String, String> options, KitSettings settings) {

    this.transform = transform;
    this.options =
        new OptionValues(
            Option.check(transform.info().id(), transform.info().options(), options), name -> {});
    this.settings = settings;
  }

  @Override
  public Reading apply(Reading reading) {
    if (reading.isFailed()) {
      return reading;
    }
    TransformContext context = new TransformContext(options, settings);
    context.facts.putAll(reading.transformFacts());
    Puzzle changed = null;
    try {
      changed =
          new Guard(transform.info().id(), transform)
              .call(() -> transform.apply(reading.puzzle(), context));
    } catch (IOException e) {
      context.report(FormatException.from(e).diagnostic());
    }
    List<Diagnostic> diagnostics = new ArrayList<>(reading.diagnostics());
    diagnostics.addAll(context.takeDiagnostics());
    return new Reading(
        reading.format(),
        reading.index(),
        changed,
        List.copyOf(diagnostics),
        reading.omission().orElse(null),
        Collections.unmodifiableMap(context.facts));
  }
}
