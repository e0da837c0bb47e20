package org.puzzlekit.format.print.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstalledFontsTest {
  @Test
  void findsAFontThatHasTheCharacterAndPassesOverDamagedOnes(@TempDir Path folder)
      throws IOException {
    Path damaged = Files.writeString(folder.resolve("ASans.ttf"), "\0\1\0\0\0\7");
    Path sound = folder.resolve("Plain.ttf");
    try (InputStream in =
        PDDocument.class.getResourceAsStream(
            "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
      Files.copy(in, sound);
    }
    InstalledFonts fonts = new InstalledFonts(() -> List.of(sound, damaged));

    assertThat(fonts.having('Ж').orElseThrow().font().getName()).isEqualTo("LiberationSans");
    assertThat(fonts.having('猫')).isEmpty();
  }
}
