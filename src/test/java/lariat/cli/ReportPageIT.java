package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.stream.Stream;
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
    Path page = page(ReportCommandTest.PROBLEM, ReportCommandTest.PLAN);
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

  @Test
  void thePlayerSaysWhatARobotCarries() throws IOException {
    Path page = page(ShowingOrdersTest.PROBLEM, ShowingOrdersTest.PLAN);
    try (Browser browser = new Browser(profile)) {
      browser.open(page);
      String chip = "document.querySelector('#whereabouts span').textContent";
      String loaded = "document.querySelectorAll('.robot .loaded').length";
      enter(browser, "clock", "1");
      assertThat(browser.evaluate(chip)).isEqualTo("a, load 2.5 (" + EVIL + ", =1+1)");
      assertThat(browser.evaluate(loaded)).isEqualTo("1");
      browser.evaluate("document.querySelector('#orders [data-time=\"4\"]').click()");
      assertThat(time(browser)).isEqualTo("4");
      assertThat(browser.evaluate(chip)).isEqualTo("b, load 1.5 (=1+1)");
      enter(browser, "clock", "5");
      assertThat(browser.evaluate(chip)).isEqualTo("b");
      assertThat(browser.evaluate(loaded)).isEqualTo("0");
      assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
      assertThat(browser.complaints).isEmpty();
    }
  }

  private Path page(String problem, String result) throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(ReportCommandTest.report(folder, problem, result, page.toString()).exit()).isZero();
    return page;
  }

  @Test
  void theMapZoomsAndPans() throws IOException {
    Path page = page(ReportCommandTest.PROBLEM, ReportCommandTest.PLAN);
    try (Browser browser = new Browser(profile)) {
      browser.open(page);
      Box first = box(browser, "#map .node", 0);
      double apart = first.distance(box(browser, "#map .node", 1));
      browser.wheel(first.x, first.y, -200);
      Box zoomed = box(browser, "#map .node", 0);
      assertThat(zoomed.distance(first)).as("what is under the pointer stays").isLessThan(3);
      assertThat(zoomed.width).as("and keeps its size").isCloseTo(first.width, within(1.5));
      assertThat(zoomed.distance(box(browser, "#map .node", 1)))
          .isCloseTo(2.25 * apart, within(2.0));
      enter(browser, "slider", "1");
      assertAt(browser, 1, "dock", EVIL, 0.5);

      browser.press("j");
      Box map = box(browser, "#map", 0);
      browser.drag(map.x, map.y, 20, -10);
      Box dragged = box(browser, "#map .node", 0);
      assertThat(dragged.distance(new Box(zoomed.x + 20, zoomed.y - 10, 0))).isLessThan(1);
      assertThat(browser.evaluate("picked")).as("a drag is no click").isEqualTo("1");

      browser.press("0");
      assertThat(box(browser, "#map .node", 0).distance(first)).isLessThan(0.1);
      click(browser, "#stage [data-zoom=in]");
      browser.press("+");
      browser.press("+");
      browser.press("-");
      Box centred = box(browser, "#map .node", 0);
      assertThat(centred.distance(box(browser, "#map .node", 1)))
          .isCloseTo(2.25 * apart, within(2.0));
      browser.press("ArrowRight", true);
      assertThat(box(browser, "#map .node", 0).x).isLessThan(centred.x - 50);
      assertThat(time(browser)).isEqualTo("1");
      click(browser, "#stage [data-zoom=fit]");
      assertThat(box(browser, "#map .node", 0).distance(first)).isLessThan(0.1);
      assertThat(browser.complaints).isEmpty();
      assertThat(browser.requests).containsExactly(page.toUri().toString());
    }
  }

  @Test
  void theTimelinesZoomAndStayTrue() throws IOException {
    try (Browser browser = new Browser(profile)) {
      browser.open(page(ReportCommandTest.PROBLEM, ReportCommandTest.PLAN));
      String dots = ".row[data-robot='1'] .dot";
      Box atTwo = box(browser, dots, 1);
      double apart = box(browser, dots, 2).x - atTwo.x;
      browser.wheel(atTwo.x, atTwo.y, -200);
      assertThat(box(browser, dots, 1).distance(atTwo)).isLessThan(3);
      browser.drag(atTwo.x, atTwo.y, -60, 0);
      assertThat(time(browser)).as("a drag is no click").isEqualTo("0");
      Box atFour = box(browser, dots, 2);
      assertThat(atFour.x).isCloseTo(atTwo.x - 60 + 2.25 * apart, within(3.0));
      assertThat(box(browser, ".row[data-robot='1'] .met", 0).x)
          .isCloseTo(box(browser, dots, 1).x, within(0.5));
      assertThat(
              Double.parseDouble(
                  browser.evaluate(
                      "(box => box.x + box.width / 2)([...document.querySelectorAll('.axis text')].find(tick => tick.textContent === '4').getBoundingClientRect())")))
          .isCloseTo(atFour.x, within(1.0));
      browser.drag(atFour.x, atFour.y, 0, 0);
      assertThat(Double.parseDouble(time(browser))).isCloseTo(4, within(0.02));
      assertThat(box(browser, "#now", 0).x).isCloseTo(atFour.x, within(2.0));

      enter(browser, "slider", "8");
      assertThat(browser.evaluate("document.getElementById('now').getAttribute('visibility')"))
          .as("the view follows the time")
          .isEqualTo("visible");
      assertThat(box(browser, "#now", 0).x).isCloseTo(box(browser, dots, 4).x, within(1.0));
      browser.press("0");
      assertThat(box(browser, dots, 1).distance(atTwo)).isLessThan(0.1);
      assertThat(browser.complaints).isEmpty();
    }
  }

  @Test
  void namesOnALargeGraphAppearWithZoomEvenWithoutAPlan() throws IOException {
    StringJoiner links = new StringJoiner(",", "agents: {r: {start: n0, links: [", "]}}\n");
    StringJoiner places = new StringJoiner(",", "coordinates: {", "}");
    for (int i = 0; i < 400; i++) {
      links.add("[n%s, n%s, 1]".formatted(i, i < 20 ? i + 1 : i - 20));
      places.add("n%s: [%s, %s]".formatted(i, i % 20, i / 20));
    }
    try (Browser browser = new Browser(profile)) {
      browser.open(page("" + links + places, "{\"status\": \"unknown\", \"reason\": \"none\"}"));
      String shown =
          "[...document.querySelectorAll('.regions text')].filter(name => name.getClientRects().length).length";
      assertThat(browser.evaluate(shown)).isEqualTo("0");
      for (int i = 0; i < 4; i++) {
        browser.press("+");
      }
      assertThat(Integer.parseInt(browser.evaluate(shown))).isBetween(10, 120);
      assertThat(browser.complaints).isEmpty();
    }
  }

  /** The middle of a part on the screen, and its width. */
  private record Box(double x, double y, double width) {
    double distance(Box other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  private static Box box(Browser browser, String selector, int index) throws IOException {
    String script =
        "(box => [box.x + box.width / 2, box.y + box.height / 2, box.width])(document.querySelectorAll(`%s`)[%s].getBoundingClientRect())"
            .formatted(selector, index);
    double[] box =
        Stream.of(browser.evaluate(script).split(",")).mapToDouble(Double::parseDouble).toArray();
    return new Box(box[0], box[1], box[2]);
  }

  private static void click(Browser browser, String selector) throws IOException {
    Box box = box(browser, selector, 0);
    browser.drag(box.x, box.y, 0, 0);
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
