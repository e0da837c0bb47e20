package org.puzzlekit.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LicenseTest {
  @ParameterizedTest
  @CsvSource({
    "cc-by-3.0, CC-BY-3.0",
    "(mit or apache-2.0) and cc0-1.0, (MIT OR Apache-2.0) AND CC0-1.0",
    "MIT OR ISC AND Zlib, MIT OR (ISC AND Zlib)",
    "gpl-2.0+ with classpath-exception-2.0, GPL-2.0+ WITH Classpath-exception-2.0",
    "((LicenseRef-Mine)), LicenseRef-Mine"
  })
  void spellsExpressionsAsTheListDoes(String given, String canonical) {
    assertThat(License.parse(given).isExpression()).isTrue();
    assertThat(License.parse(given).text()).isEqualTo(canonical);
    assertThat(License.parse(given).flaws()).allMatch(Flaw::isHarmless);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "All rights reserved",
        "MIT OR",
        "(MIT",
        "MIT WITH",
        "AND",
        "see http://example.org/x"
      })
  void keepsAnythingElseAsFreeText(String text) {
    assertThat(License.parse(text)).isEqualTo(License.freeText(text));
  }

  @Test
  void survivesEndlessBrackets() {
    assertThat(License.parse("(".repeat(100_000) + "MIT").isExpression()).isFalse();
  }

  @Test
  void notesADeprecatedId() {
    assertThat(License.parse("GPL-2.0").flaws())
        .singleElement()
        .matches(flaw -> flaw.isHarmless() && flaw.code().equals("deprecated-license"));
    assertThat(License.freeText("GPL-2.0").flaws()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "CC-BY-40, CC-BY-4.0",
    "Apache2, Apache-2.0",
    "GPLv3, GPL-3.0-only",
    "CC0, CC0-1.0",
    "Apahce-2.0, Apache-2.0",
    "CC-BY-SA-4, CC-BY-SA-4.0"
  })
  void suggestsTheNearestId(String unknown, String nearest) {
    assertThat(License.parse(unknown).text()).isEqualTo(unknown);
    assertThat(License.parse(unknown).flaws())
        .singleElement()
        .matches(flaw -> !flaw.isHarmless())
        .asString()
        .endsWith(" " + nearest);
  }

  @ParameterizedTest
  @CsvSource({
    "MIT OR GPL-2.0, CC0-1.0 mit, true",
    "MIT AND GPL-2.0, CC0-1.0 MIT, false",
    "MIT AND CC0-1.0, CC0-1.0 MIT, true",
    "MIT OR ISC AND Zlib, ISC, false",
    "GPL-2.0, GPL-2.0-only, true",
    "GPL-2.0+, GPL-3.0-only, true",
    "GPL-2.0-or-later, GPL-3.0, true",
    "GPL-2.0-only, GPL-3.0-only, false",
    "GPL-3.0-or-later, GPL-2.0-only, false",
    "Apache-2.0 WITH LLVM-exception, Apache-2.0, true",
    "free to use, MIT, false"
  })
  void filters(String license, String accepted, boolean usable) {
    assertThat(License.parse(license).isUsableUnder(List.of(accepted.split(" ", -1))))
        .isEqualTo(usable);
  }

  @ParameterizedTest
  @CsvSource({
    "CC-BY-SA-4.0, GPL-3.0-only, copyleft",
    "CC-BY-NC-4.0, MIT, non-commercial",
    "CC-BY-ND-4.0, CC-BY-4.0, no-derivatives",
    "ask me first, MIT, unknown",
    "LicenseRef-Mine, CC0-1.0, unknown",
    "MIT, CC-BY-SA-4.0,",
    "CC-BY-NC-4.0, cc-by-nc-4.0,",
    "GPL-2.0, GPL-2.0-only,",
    "GPL-2.0-or-later, GPL-3.0-only,",
    "GPL-2.0-only OR MIT, CC-BY-SA-4.0,",
    "ask me first, ask him first,"
  })
  void judgesAMix(String one, String other, String reason) {
    Optional<String> conflict =
        License.conflictAmong(List.of(License.parse(one), License.parse(other)));
    if (reason == null) {
      assertThat(conflict).isEmpty();
    } else {
      assertThat(conflict.orElseThrow()).contains(reason);
    }
  }
}
