package org.smallgain.rendering;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.print.PrintOptions;
import org.smallgain.Result;
import org.smallgain.cli.Cli;
import org.smallgain.report.html.ResultPage;
import org.smallgain.report.plot.Figures;
import org.smallgain.testing.Fixtures;
import org.smallgain.testing.Gallery;

/** Opens the reports, as local files, in headless Chromium. */
class BrowserIT {
  /** Lists what a reader would stumble on: text that is cut off or collides, and dead links. */
  private static final String FAULTS =
      """
      const faults = [];
      const page = document.documentElement;
      if (page.scrollWidth > page.clientWidth) faults.push('the page scrolls sideways');
      for (const svg of document.querySelectorAll('figure > svg')) {
        const frame = svg.getBoundingClientRect();
        const texts = [...svg.querySelectorAll('text')].map(t => [t.textContent, t.getBoundingClientRect()]);
        texts.forEach(([text, a], k) => {
          if (a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom)
            faults.push('cut off: ' + text);
          for (const [other, b] of texts.slice(0, k))
            if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2
                && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3)
              faults.push('collision: ' + text + ' and ' + other);
        });
      }
      for (const math of document.querySelectorAll('math'))
        if (!(math instanceof MathMLElement) || !math.getBoundingClientRect().height)
          faults.push('not typeset: ' + math.outerHTML);
      for (const link of document.querySelectorAll('a[href^="#"]'))
        if (!document.getElementById(link.hash.slice(1))) faults.push('dead link: ' + link.hash);
      for (const loaded of performance.getEntriesByType('resource')) faults.push('loaded: ' + loaded.name);
      return faults;
      """;

  @TempDir static Path downloads;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() throws IOException {
    Files.createDirectories(Programs.OUTPUT);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Programs.find("chromium"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage")
            .setExperimentalOption(
                "prefs", Map.of("download.default_directory", downloads.toString()));
    // Chromium does not start as root with its sandbox on.
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Programs.find("chromedriver"))
                .build(),
            options);
    browser.manage().window().setSize(new Dimension(900, 1_200));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static void open(String name) throws IOException {
    Result result = Gallery.get(name);
    Path file =
        Files.writeString(
            Programs.OUTPUT.resolve(name + ".html"),
            ResultPage.of(result, List.of(), Figures.of(result)));
    browser.get(file.toUri().toString());
  }

  private static List<?> faults() {
    return (List<?>) browser.executeScript(FAULTS);
  }

  @ParameterizedTest
  @MethodSource("org.smallgain.testing.Gallery#names")
  void everyReportIsLegible(String name) throws IOException {
    open(name);
    assertThat(browser.findElement(By.className("verdict")).getText())
        .startsWith(Gallery.get(name).verdict().name());
    assertThat(faults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-predators-one-prey", "allee", "classical", "undecided", "dense-12"})
  void eachVerdictPrints(String name) throws IOException {
    open(name);
    Files.write(Programs.OUTPUT.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    byte[] pdf = Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent());
    Files.write(Programs.OUTPUT.resolve(name + "-printed.pdf"), pdf);
    assertThat(
            Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count())
        .isBetween(2L, 12L);
  }

  @Test
  void namesStayText() throws IOException {
    open("awkward");
    assertThat(browser.findElements(By.cssSelector("b, i, script"))).isEmpty();
    assertThat(browser.findElement(By.id("model")).getText()).contains(Gallery.AWKWARD_NAMES);
  }

  @Test
  void theSavedCertificatePassesTheChecker() throws Exception {
    open("two-predators-one-prey");
    browser.findElement(By.linkText("Save certificate.json")).click();
    Path saved = downloads.resolve("certificate.json");
    for (int tries = 0; tries < 300 && (!Files.exists(saved) || Files.size(saved) == 0); tries++) {
      Thread.sleep(100);
    }
    assertThat(Cli.run("check", saved).out()).startsWith("VALID");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--vary alpha=0:3", "--vary alpha=0.5:2 --vary c=2:6 --steps 2"})
  void sweepsAreLegible(String ranges) {
    boolean map = ranges.contains("c=");
    Path page = Programs.OUTPUT.resolve(map ? "map.html" : "sweep.html");
    Stream<Object> command =
        Stream.of("sweep", Fixtures.caseFile(map ? "allee" : "competition"), "--report", page);
    assertThat(Cli.run(Stream.concat(command, Arrays.stream(ranges.split(" "))).toArray()).exit())
        .isZero();
    browser.get(page.toUri().toString());
    assertThat(browser.findElement(By.tagName("figure")).getText()).contains("tested values only");
    assertThat(faults()).isEmpty();
  }
}
