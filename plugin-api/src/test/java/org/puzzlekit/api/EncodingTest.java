package org.puzzlekit.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puzzlekit.api.internal.Encoding;

class EncodingTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Café crème © 2020",
        "Ich weiß…",
        "NESTLÉ®",
        "“¿Qué?” – ¡Olé!",
        "Größe, Übermäßig",
        "CAFÉ’s ÉTÉ",
        "Hääyö ja päivää",
        "Það er þjóð",
        "informação à noite",
        "90° ± ½ × 3"
      })
  void westernTextDrawsNoDoubt(String text) {
    Encoding encoding = Encoding.of(text.getBytes(WESTERN), null);
    assertThat(encoding.decode(text.getBytes(WESTERN))).isEqualTo(text);
    assertThat(encoding.doubt()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"HAWAIʻI", "5 MΩ", "2πr", "CARЖ", "schwa ə", "CAFÉ"})
  void aLoneCharacterInUtf8StaysOne(String text) {
    assertThat(Encoding.of(text.getBytes(UTF_8), null).decode(text.getBytes(UTF_8)))
        .isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Домашнее животное ловит мышей",
    "KOI8-R, Домашнее животное ловит мышей",
    "windows-1253, Κατοικίδιο ζώο που νιαουρίζει",
    "windows-1255, חיית מחמד שאוהבת חלב",
    "GBK, 一心一意的家养动物",
    "Shift_JIS, ねずみをつかまえる動物",
    "windows-1250, Zwierzę łapiące myszy wśród źdźbeł"
  })
  void otherTextDrawsDoubtAndIsRightOnceItsEncodingIsNamed(String name, String text) {
    Charset charset = Charset.forName(name);
    byte[] bytes = text.getBytes(charset);
    assertThat(Encoding.of(bytes, null).doubt()).isPresent();
    assertThat(Encoding.of(bytes, charset).decode(bytes)).isEqualTo(text);
    assertThat(Encoding.of(text.getBytes(UTF_8), charset).decode(text.getBytes(UTF_8)))
        .isEqualTo(text);
  }
}
