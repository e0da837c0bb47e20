package org.puzzlekit.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.puzzlekit.api.Context;
import org.puzzlekit.api.DrawableKind;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.api.kind.DrawOptions;
import org.puzzlekit.api.kind.Drawing;
import org.puzzlekit.model.Metadata;
import org.puzzlekit.model.Puzzle;
import org.puzzlekit.model.Rgb;
import org.puzzlekit.model.Text;
import org.puzzlekit.model.crossword.CellStyle;
import org.puzzlekit.model.crossword.Crossword;
import org.puzzlekit.model.crossword.Direction;
import org.puzzlekit.model.crossword.Grid;
import org.puzzlekit.model.crossword.Position;
import org.puzzlekit.model.nonogram.Nonogram;
import org.puzzlekit.model.nonogram.Palette;
import org.puzzlekit.model.nonogram.Picture;
import org.puzzlekit.model.nonogram.Swatch;

/** Plays pages in a real browser. */
class PlayingTest {
  @RegisterExtension static final Browser BROWSER = new Browser();

  private static final Rgb RED = new Rgb(0xCC2200);
  private static final Rgb BLUE = new Rgb(0x2244CC);

  /** CART, A##O and SLAY, with a rebus in the last cell of the first row. */
  private static Crossword ring() {
    Grid grid =
        Grid.of("CART", "A##O", "SLAY")
            .with(3, 0, cell -> cell.withAnswer("TON").withStyle(CellStyle.CIRCLED));
    return Crossword.builder(grid)
        .metadata(
            Metadata.builder().title("Ring").set(Metadata.Field.COMPLETION, "Well done").build())
        .across(1, "Box")
        .across(3, "Kill")
        .down(1, "French case")
        .down(2, "Plaything")
        .replaceClue(Direction.ACROSS, 1, clue -> clue.withExplanation(Text.of("Cardboard")))
        .build();
  }

  private static Nonogram flag() {
    return Nonogram.builder(Picture.of("1112", "1..2", "...2"))
        .palette(Palette.of(Swatch.WHITE, List.of(Swatch.of(RED), Swatch.of(BLUE))))
        .metadata(Metadata.builder().set(Metadata.Field.NOTES, "A flag").build())
        .build();
  }

  private static String letters() {
    return BROWSER.all(".letter").stream()
        .map(WebElement::getText)
        .collect(Collectors.joining("|"));
  }

  private static void drag(int from, int to) {
    new Actions(BROWSER.driver)
        .clickAndHold(BROWSER.cell(from))
        .moveToElement(BROWSER.cell(to))
        .release()
        .perform();
  }

  @Test
  void aRebusCrosswordIsSolvedByKeyboardAloneAcrossAReload() throws IOException {
    BROWSER.open(ring());
    for (int i = 0; i < 7; i++) {
      BROWSER.press(Keys.TAB);
    }
    BROWSER.press("cax", Keys.BACK_SPACE, "r", Keys.INSERT, "ton", Keys.ENTER, Keys.TAB);

    assertThat(BROWSER.find(".wording").getText()).isEqualTo("3 Across Kill");
    assertThat(BROWSER.find("[aria-live]").getDomProperty("textContent"))
        .contains("3 Across Kill", "Square 1 of 4");
    assertThat(BROWSER.cellsThatAre("lit")).containsExactly(8, 9, 10, 11);
    assertThat(BROWSER.find("body").getText()).doesNotContain("Cardboard", "Well done");

    BROWSER.reload();
    assertThat(letters()).startsWith("C|A|R|TON||");
    for (int i = 0; i < 7; i++) {
      BROWSER.press(Keys.TAB);
    }
    BROWSER.press(
        Keys.ARROW_DOWN,
        Keys.ARROW_DOWN,
        "a",
        Keys.SPACE,
        "slay",
        Keys.ARROW_UP,
        Keys.ARROW_UP,
        "u");
    assertThat(BROWSER.status()).contains("something is wrong");
    BROWSER.press(Keys.ARROW_UP, "o");

    assertThat(BROWSER.status()).contains("Solved!", "Well done");
    assertThat(BROWSER.find("body").getText()).contains("Cardboard");
    assertThat(BROWSER.all(".timer.running")).isEmpty();
  }

  @Test
  void aSecondClickTurnsAndCheckAndRevealMarkCells() throws IOException {
    BROWSER.open(ring());
    BROWSER.cell(0).click();
    assertThat(BROWSER.cellsThatAre("lit")).containsExactly(0, 1, 2, 3);
    BROWSER.cell(0).click();
    assertThat(BROWSER.cellsThatAre("lit")).containsExactly(0, 4, 8);

    BROWSER.press("cu");
    assertThat(BROWSER.all(".timer.running")).hasSize(1);
    BROWSER.click("Check");
    BROWSER.click("Check word");
    assertThat(BROWSER.cellsThatAre("wrong")).containsExactly(4);
    BROWSER.click("Reveal");
    BROWSER.click("Reveal word");
    assertThat(BROWSER.cellsThatAre("revealed")).containsExactly(4, 8);
    assertThat(letters()).isEqualTo("C||||A||||S|||");
    BROWSER.click("Clear");
    BROWSER.click("Clear puzzle");
    assertThat(letters()).isEqualTo("|||||||||||");
    BROWSER.click("Undo");
    assertThat(letters()).isEqualTo("C||||A||||S|||");
  }

  @Test
  void whatAKeyboardCanTypeCountsAsRightWithoutAClickFirst() throws IOException {
    BROWSER.open(
        Crossword.builder(Grid.of("Ô’ÑX").with(3, 0, cell -> cell.withAnswer("O(U)"))).build());
    BROWSER.press("o'no");

    assertThat(BROWSER.status()).contains("Solved!");
  }

  @Test
  void twoTabsKeepInStep() throws IOException {
    BROWSER.open(ring());
    String first = BROWSER.driver.getWindowHandle();
    String address = BROWSER.driver.getCurrentUrl();
    BROWSER.driver.switchTo().newWindow(WindowType.TAB).get(address);
    BROWSER.await("[data-cell='8']").click();
    BROWSER.press("sl");
    BROWSER.driver.close();
    BROWSER.driver.switchTo().window(first);
    BROWSER.await("[data-cell='9'][aria-label='L']");
    BROWSER.press("c");
    BROWSER.reload();

    assertThat(letters()).isEqualTo("C||||||||S|L||");
  }

  @Test
  void linkedEntriesAreLitAndTypedAsOneAndGivenLettersStay() throws IOException {
    Crossword plain = ring();
    List<Position> slay = plain.clue(Direction.ACROSS, 3).orElseThrow().cells();
    BROWSER.open(
        plain.toBuilder()
            .grid(plain.grid().with(1, 0, cell -> cell.withGiven("A")))
            .replaceClue(Direction.ACROSS, 1, clue -> clue.withContinuations(List.of(slay)))
            .build());
    BROWSER.all(".clues li").get(1).click();
    BROWSER.press("cxrtsl");

    assertThat(BROWSER.cellsThatAre("lit")).containsExactly(0, 1, 2, 3, 8, 9, 10, 11);
    assertThat(letters()).isEqualTo("C|A|R|T|||||S|L||");
  }

  @Test
  void aPhoneFitsTheGridAndItsKeyboardComposesLetters() throws IOException {
    BROWSER.driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 640, "deviceScaleFactor", 2, "mobile", true));
    BROWSER.open(
        Crossword.builder(Grid.of(Collections.nCopies(21, "É".repeat(21)).toArray(String[]::new)))
            .build());
    BROWSER.cell(21).click();
    for (String composed : List.of("c", "ca", "cax", "ca", "ca´", "caé")) {
      BROWSER.driver.executeCdpCommand(
          "Input.imeSetComposition",
          Map.of(
              "text",
              composed,
              "selectionStart",
              composed.length(),
              "selectionEnd",
              composed.length()));
    }
    BROWSER.driver.executeCdpCommand("Input.insertText", Map.of("text", "caé"));
    BROWSER.driver.executeCdpCommand("Input.insertText", Map.of("text", "s"));

    assertThat(
            BROWSER.driver.executeScript(
                "return document.querySelector('.squares').querySelectorAll('[role=row]')[1].innerText.replace(/\\s/g, '')"))
        .isEqualTo("22CAÉS");
    assertThat(BROWSER.cell(20).getRect().getX() + BROWSER.cell(20).getRect().getWidth())
        .isBetween(320, 360);
  }

  @Test
  void aLockedCrosswordPlaysWithoutCheck() throws IOException {
    BROWSER.open(Crossword.builder(Grid.of("??")).across(1, "Either").locked(true).build());
    BROWSER.cell(0).click();
    BROWSER.press("or");

    assertThat(BROWSER.find(".toolbar").getText()).doesNotContain("Check", "Reveal");
    assertThat(BROWSER.status()).contains("no answers to check");
  }

  @Test
  void aDiagramlessHidesItsBlocks() throws IOException {
    BROWSER.open(
        Crossword.builder(Grid.of("AB#", "#CD")).across(1, "Start").diagramless(true).build());
    assertThat(BROWSER.all(".block, .caption")).isEmpty();
    BROWSER.cell(0).click();
    BROWSER.press("ab", Keys.ENTER, ".cd");

    assertThat(BROWSER.cellsThatAre("blocked")).containsExactly(3);
    assertThat(BROWSER.status()).contains("Solved!");
  }

  @Test
  void aColourNonogramIsSolvedByMouseAcrossAReload() throws IOException {
    BROWSER.open(flag());
    drag(0, 3);
    BROWSER.click("Undo");
    assertThat(BROWSER.cellsThatAre("filled")).isEmpty();
    drag(0, 6);
    new Actions(BROWSER.driver).contextClick(BROWSER.cell(8)).perform();
    assertThat(BROWSER.cellsThatAre("filled"))
        .as("a drag keeps to its row")
        .containsExactly(0, 1, 2);

    BROWSER.reload();
    assertThat(BROWSER.cellsThatAre("cross")).containsExactly(8);
    assertThat(BROWSER.all("th.met")).hasSize(2);
    BROWSER.cell(4).click();
    drag(3, 11);
    assertThat(BROWSER.find("body").getText()).doesNotContain("Solved", "A flag");
    BROWSER.click("Colour 2");
    drag(11, 3);

    assertThat(BROWSER.status()).contains("Solved!", "A flag");
    assertThat(BROWSER.all("th span:not(.done)")).isEmpty();
  }

  @Test
  void aNonogramTakesAnySolutionByKeyboard() throws IOException {
    BROWSER.open(Nonogram.builder(Picture.of("1.", ".1")).build());
    BROWSER
        .find(".nonogram")
        .sendKeys("x", Keys.ARROW_RIGHT, Keys.SPACE, Keys.ARROW_DOWN, Keys.ARROW_LEFT, Keys.SPACE);

    assertThat(BROWSER.status()).contains("Solved!");
  }

  @Test
  void hostileTextStaysText() throws IOException {
    String hostile =
        "</title></script><script>document.title='owned'</script><img src=x onerror=\"alert(1)\"> &amp; ${x} %s <!--";
    Metadata metadata =
        Metadata.builder()
            .title(hostile)
            .author(hostile)
            .set(Metadata.Field.NOTES, hostile)
            .build();
    BROWSER.open(
        Crossword.builder(Grid.of("AB")).across(1, hostile).metadata(metadata).build(), flag());
    assertThat(BROWSER.find("nav b").getText()).isEqualTo(hostile);
    BROWSER.find("nav a").click();

    assertThat(BROWSER.await("article h1").getText()).isEqualTo(hostile);
    assertThat(BROWSER.driver.getTitle()).isEqualTo(hostile);
    assertThat(BROWSER.find(".clues .text").getText()).isEqualTo(hostile);
    assertThat(BROWSER.all("img, script")).hasSize(1);
  }

  private record Dots(Metadata metadata) implements Puzzle, DrawableKind {
    @Override
    public String kind() {
      return "dots";
    }

    @Override
    public Puzzle withMetadata(Metadata other) {
      return new Dots(other);
    }

    @Override
    public int width() {
      return 2;
    }

    @Override
    public int height() {
      return 1;
    }

    @Override
    public String id() {
      return "d0";
    }

    @Override
    public Drawing draw(Puzzle puzzle, DrawOptions options, Context context) {
      return Drawing.builder(
              2,
              1,
              canvas -> {
                canvas.ring(0.5, 0.5, 0.4, 0.1, RED);
                canvas.cellText(1, 0, "<b>", BLUE);
              })
          .list("Words", List.of(new Drawing.Item("", Text.of("Dot"))))
          .build();
    }
  }

  @Test
  void aListLeadsToEachPuzzleAndAnotherKindIsDrawn() throws IOException {
    Dots dots = new Dots(Metadata.EMPTY);
    BROWSER.open(PuzzleKit.builder().discover().addKind(dots).build(), ring(), dots);
    BROWSER.all("nav a").get(1).click();
    assertThat(BROWSER.await("svg text").getText()).isEqualTo("<b>");
    assertThat(BROWSER.find(".drawing").getText()).contains("Words", "Dot");

    BROWSER.find(".back").click();
    BROWSER.await("nav:not([hidden]) a").click();
    BROWSER.await(".crossword");
    BROWSER.click("Reveal");
    BROWSER.click("Reveal puzzle");
    BROWSER.find(".back").click();
    assertThat(BROWSER.await("nav:not([hidden]) .solved b").getText()).isEqualTo("Ring");
  }
}
