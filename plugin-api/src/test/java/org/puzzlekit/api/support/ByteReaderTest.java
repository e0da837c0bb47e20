package org.puzzlekit.api.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.puzzlekit.api.FormatException;

class ByteReaderTest {
  @Test
  void neverStepsBeyondTheFile() {
    ByteReader in = new ByteReader(new byte[] {'a', 0, 'b', -1});
    assertThat(in.peek(-1)).isEqualTo(-1);
    assertThat(in.takeUntil(0)).containsExactly('a');
    assertThat(in.peekText(9)).isEqualTo("bÿ");
    assertThat(List.of(in.peek(1), in.peek(2))).containsExactly(255, -1);
    assertThat(in.takeUntil(0)).containsExactly('b', -1);
    assertThat(in.take(5)).isEmpty();
    assertThat(in.position()).isEqualTo(4);
  }

  @Test
  void namesThePlaceWhereAFileIsCutShort() {
    ByteReader in = new ByteReader(new byte[20]);
    in.seek(17);
    assertThatThrownBy(() -> in.require(4, "the size"))
        .isInstanceOfSatisfying(
            FormatException.class,
            e -> {
              assertThat(e.diagnostic().message())
                  .endsWith("the size needs 4 bytes, but 3 are left");
              assertThat(e.diagnostic().location()).isEqualTo("byte 0x11");
            });
  }
}
