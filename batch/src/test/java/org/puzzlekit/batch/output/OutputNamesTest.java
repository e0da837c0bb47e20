package org.puzzlekit.batch.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class OutputNamesTest {
  private final OutputNames names = new OutputNames();

  private String claim(String stem, String... unacceptable) {
    String name =
        names.find(new WantedName("", stem, "non"), Predicate.not(List.of(unacceptable)::contains));
    names.claim(name);
    return name;
  }

  @Test
  void aNameThatOnePuzzleCannotHaveIsOfferedToTheNext() {
    assertThat(claim("a", "a.non", "a-2.non")).isEqualTo("a-3.non");
    assertThat(claim("a", "a.non")).isEqualTo("a-2.non");
    assertThat(claim("a")).isEqualTo("a.non");
    assertThat(claim("A")).isEqualTo("A-4.non");
  }

  @Test
  void aSharedNameIsOfferedOnlyInItsOwnSpelling() {
    names.share("a.non");
    assertThat(claim("A")).isEqualTo("A-2.non");
    assertThat(claim("a")).isEqualTo("a.non");
  }
}
