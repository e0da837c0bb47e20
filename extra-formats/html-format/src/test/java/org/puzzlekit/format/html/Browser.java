package org.puzzlekit.format.html;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.puzzlekit.api.PuzzleKit;
import org.puzzlekit.model.Puzzle;

/**
 * Headless Chromium, for which each test gets pages from a server of its own, and so empty storage.
 */
final class Browser implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  ChromeDriver driver;
  private HttpServer server;

  private static Optional<File> onPath(String... names) {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getenv("PATH"))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    if (chromium.isEmpty() || chromedriver.isEmpty()) {
      String cause = context.getDisplayName() + " needs chromium and chromedriver on the PATH";
      assertThat(System.getProperty("puzzlekit.browser")).as(cause).isNotEqualTo("required");
      System.err.println("SKIPPED: " + cause);
      Assumptions.abort(cause);
    }
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1280,1000");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root with its sandbox.
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.get())
                .withTimeout(PATIENCE)
                .build(),
            options);
  }

  void open(Puzzle... puzzles) throws IOException {
    open(PuzzleKit.discover(), puzzles);
  }

  void open(PuzzleKit kit, Puzzle... puzzles) throws IOException {
    byte[] page = Pages.of(kit, puzzles);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, page.length);
          try (OutputStream body = exchange.getResponseBody()) {
            body.write(page);
          }
        });
    server.start();
    driver.get("http://localhost:" + server.getAddress().getPort() + "/page.html");
    await(puzzles.length == 1 ? "article" : "nav:not([hidden])");
  }

  void reload() {
    driver.navigate().refresh();
    await("article");
  }

  WebElement await(String selector) {
    driver.manage().timeouts().implicitlyWait(PATIENCE);
    try {
      return find(selector);
    } finally {
      driver.manage().timeouts().implicitlyWait(Duration.ZERO);
    }
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  WebElement cell(int index) {
    return find("[data-cell='" + index + "']");
  }

  /** The indexes of the cells that have a class. */
  List<Integer> cellsThatAre(String className) {
    return all("[data-cell]." + className).stream()
        .map(cell -> Integer.valueOf(cell.getDomAttribute("data-cell")))
        .toList();
  }

  /** Clicks the button or menu with this text or label. */
  void click(String name) {
    driver
        .findElement(
            By.xpath("(//summary|//button)[@aria-label='" + name + "' or text()='" + name + "']"))
        .click();
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  String status() {
    return find(".status").getText();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    try {
      assertThat(driver.manage().logs().get("browser").getAll())
          .as("errors in the console")
          .isEmpty();
    } finally {
      driver.executeScript("localStorage.clear()");
      driver.get("about:blank");
      driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
      server.stop(0);
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (driver != null) {
      driver.quit();
    }
  }
}
