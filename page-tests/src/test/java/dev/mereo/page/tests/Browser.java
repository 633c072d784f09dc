package dev.mereo.page.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mereo.fuzzer.Prerequisites;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium, driven by CSS selectors. */
final class Browser implements AutoCloseable {
  private static final Path SCREENSHOTS = Path.of("page-tests/target/screenshots");

  private final ChromeDriver driver;

  /** Skips the calling test unless the browser and its driver are installed. */
  Browser() {
    Optional<File> chromium = onPath("chromium");
    Optional<File> chromedriver = onPath("chromedriver");
    Prerequisites.require(
        chromium.isPresent() && chromedriver.isPresent(), "chromium and chromedriver on the PATH");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
    options.addArguments("--headless", "--disable-gpu", "--disable-quic", "--no-first-run");
    options.addArguments("--disable-background-networking", "--disable-component-update");
    options.addArguments("--disable-sync", "--disable-dev-shm-usage", "--hide-scrollbars");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options);
  }

  private static Optional<File> onPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst();
  }

  void emulate(int width, int height, String colourScheme) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
  }

  /** Loads the page anew, which a change of its hash alone would not do. */
  void open(String url) {
    driver.get("about:blank");
    driver.get(url);
    // A script that failed to load is reported now, and not after a long wait for its work.
    assertThat(complaints()).isEmpty();
    find("nav a[aria-current]");
    settle();
  }

  String url() {
    return driver.getCurrentUrl();
  }

  Object script(String source, Object... arguments) {
    return driver.executeScript(source, arguments);
  }

  /** Waits until nothing is loading. Maps are drawn in the frame after their data arrives. */
  void settle() {
    Patience.until(
        "the page to settle",
        () ->
            script(
                "return !document.querySelector("
                    + "'section:not([hidden]) :is([aria-busy], .map:empty)')"));
  }

  WebElement find(String selector) {
    return Patience.until(
        selector,
        () -> driver.findElements(By.cssSelector(selector)).stream().findFirst().orElse(null));
  }

  /** Clicks, lets the page see a changed hash, and waits for what that starts. */
  void click(String selector) {
    find(selector).click();
    afterEvents();
  }

  void afterEvents() {
    driver.executeAsyncScript("requestAnimationFrame(() => setTimeout(arguments[0]))");
    settle();
  }

  Actions actions() {
    return new Actions(driver);
  }

  List<String> texts(String selector) {
    String source = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) script(source, selector)).stream().map(String::valueOf).toList();
  }

  String text(String selector) {
    return String.join("\n", texts(selector));
  }

  /** What the console has had, from warnings up, since the last call. */
  List<String> complaints() {
    return log(LogType.BROWSER);
  }

  /** The URLs that pages have asked for since the last call, even if they were refused. */
  List<String> requests() {
    return log(LogType.PERFORMANCE).stream()
        .filter(event -> event.contains("\"Network.requestWillBeSent\""))
        .map(event -> field(event, "message", "params", "request", "url"))
        .toList();
  }

  private static String field(String json, String... path) {
    Object value = new Json().toType(json, Json.MAP_TYPE);
    for (String key : path) {
      value = ((Map<?, ?>) value).get(key);
    }
    return (String) value;
  }

  private List<String> log(String type) {
    return driver.manage().logs().get(type).getAll().stream().map(LogEntry::getMessage).toList();
  }

  void screenshot(String name) throws IOException {
    Files.createDirectories(SCREENSHOTS);
    Files.write(SCREENSHOTS.resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
