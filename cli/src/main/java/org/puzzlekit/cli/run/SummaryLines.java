package org.puzzlekit.cli.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.puzzlekit.api.Severity;
import org.puzzlekit.batch.Summary;

/** A batch's totals as text for a person. */
final class SummaryLines {
  private SummaryLines() {}

  static List<String> of(Summary summary) {
    List<String> lines = new ArrayList<>(List.of(summary.toString()));
    for (Severity severity :
        List.of(Severity.ERROR, Severity.LOSS, Severity.WARNING, Severity.NOTE)) {
      Map<String, Long> codes = summary.codes(severity);
      if (severity == Severity.LOSS) {
        codes.forEach(
            (code, results) ->
                lines.add(
                    "  loss: "
                        + results
                        + " "
                        + code
                        + (results == 1 ? ": " : ", such as: ")
                        + summary.lossMessages().get(code)));
      } else if (!codes.isEmpty()) {
        StringJoiner line = new StringJoiner(", ", "  " + severity + ": ", "");
        codes.forEach((code, results) -> line.add(results + " " + code));
        lines.add(line.toString());
      }
    }
    return lines;
  }
}
