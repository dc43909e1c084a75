package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives the page in Chromium: {@code mvn test -Dtest=ReportPageIT}. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReportPageIT {
  private static final String EVIL = ReportCommandTest.SCRIPT;

  @TempDir Path folder;
  @TempDir Path profile;

  @Test
  void robotsAreWhereThePlanSays() throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(
            ReportCommandTest.report(
                    folder, ReportCommandTest.PROBLEM, ReportCommandTest.PLAN, page.toString())
                .exit())
        .isZero();
    try (Browser browser = new Browser(profile)) {
      browser.open(page);
      assertAt(browser, 1, "dock", "dock", 0);
      enter(browser, "slider", "1");
      assertAt(browser, 1, "dock", EVIL, 0.5);
      assertAt(browser, 2, "=1+1", "dock", 0.5);
      enter(browser, "slider", "2");
      assertAt(browser, 1, EVIL, EVIL, 0);
      enter(browser, "slider", "13.5");
      assertAt(browser, 1, "dock", EVIL, 0.75);

      String end = browser.evaluate("document.getElementById('slider').max");
      enter(browser, "slider", end);
      assertThat(Double.parseDouble(browser.evaluate("document.getElementById('slider').max")))
          .isGreaterThan(Double.parseDouble(end));
      enter(browser, "clock", "4000000000000000000002");
      assertAt(browser, 1, EVIL, EVIL, 0);

      browser.press("Home");
      browser.press("ArrowRight");
      assertThat(time(browser)).isEqualTo("1/3");
      assertAt(browser, 2, "=1+1", "=1+1", 0);
      browser.press("j");
      browser.press("ArrowRight");
      assertThat(time(browser)).isEqualTo("2");
      assertThat(browser.evaluate("document.querySelector('#whereabouts .lit').textContent"))
          .isEqualTo("r1 " + EVIL);
      browser.press("Escape");
      browser.press("ArrowLeft");
      assertThat(time(browser)).isEqualTo("5/3");
      browser.press(" ");
      browser.evaluate(
          "new Promise(done => setInterval(() => document.getElementById('clock').value !== '5/3' && done(), 20))");
      browser.press(" ");
      assertThat(browser.evaluate("document.getElementById('play').textContent")).isEqualTo("Play");

      assertThat(browser.evaluate("document.scripts.length + ' ' + document.images.length"))
          .isEqualTo("1 0");
      assertThat(browser.complaints).isEmpty();
      assertThat(browser.requests).containsExactly(page.toUri().toString());
    }
  }

  private static String time(Browser browser) throws IOException {
    return browser.evaluate("document.getElementById('clock').value");
  }

  private static void enter(Browser browser, String id, String value) throws IOException {
    browser.evaluate(
        "(field => { field.value = '%s'; ['input', 'change'].forEach(type => field.dispatchEvent(new Event(type))); })(document.getElementById('%s'))"
            .formatted(value, id));
  }

  /**
   * The robot's disc, as drawn on the screen, covers the point so far between two regions' circles.
   */
  private static void assertAt(Browser browser, int robot, String from, String to, double share)
      throws IOException {
    String miss =
        browser.evaluate(
            """
        (() => {
          const middle = part => (box => [box.x + box.width / 2, box.y + box.height / 2, box.width / 2])(part.getBoundingClientRect());
          const node = name => middle([...document.querySelectorAll('#map .node')].find(each => each.textContent === name));
          const [from, to, disc] = [node(`%s`), node(`%s`), middle(document.querySelector('.robot[data-robot="%s"] .badge'))];
          return Math.hypot(...[0, 1].map(axis => from[axis] + (to[axis] - from[axis]) * %s - disc[axis])) / disc[2];
        })()"""
                .formatted(from, to, robot, share));
    assertThat(Double.parseDouble(miss)).as("r%d at %s", robot, time(browser)).isLessThan(0.6);
  }
}
