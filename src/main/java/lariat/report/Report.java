package lariat.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import lariat.io.ProblemWriter;
import lariat.io.ResultFile;
import lariat.model.Problem;

/**
 * Shows a result, as a page that plays it or as a still figure. Each is one file that needs no
 * other.
 */
public final class Report {
  private static final int PAGE_WIDTH = 1360;

  private final Review review;
  private final Layout layout;
  private final String title;

  /** Checks the plan, if there is one. */
  public Report(String title, Problem problem, ResultFile file) {
    this.title = title;
    review = new Review(problem, file);
    layout = new Layout(review);
  }

  /** Whether a page or figure that begins so is that of an unknown result. */
  public static boolean showsUnknown(String head) {
    return head.contains("</h1><span class='verdict unknown'>") || head.contains("<desc>unknown: ");
  }

  private boolean hasRuns() {
    return !review.valid.runs().isEmpty();
  }

  /** The workspace with the routes, above the timelines. */
  public String svg() {
    Timeline timeline = new Timeline(review, Layout.WIDTH, false);
    String verdict = Findings.verdict(review) + ": " + Findings.summary(review);
    List<String> remarks = new ArrayList<>();
    if (review.check == null || !review.check.satisfied()) {
      remarks.add(verdict);
    }
    review
        .file
        .conflict()
        .forEach(
            member ->
                remarks.add("conflict: " + member.owner() + ": " + member.text(review.problem)));
    OrderTable orders = new OrderTable(review);
    double legend = layout.height + timeline.height();
    double table = hasRuns() ? legend + Legend.height(review.problem) : layout.height;
    double pictures = table + orders.heightInFigure();
    Markup svg =
        new Markup()
            .add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %.0f' width='%1$d' height='%2$.0f' role='img'>",
                Layout.WIDTH, pictures + 22 * remarks.size())
            .add("<title>%s</title><desc>%s</desc>", title, verdict)
            .raw(
                "<style>"
                    + resource("figure.css")
                    + "</style><rect width='100%' height='100%' fill='#fff'/>");
    MapFigure.draw(review, layout, svg, false);
    if (hasRuns()) {
      svg.add("<g transform='translate(0,%.1f)'>", layout.height);
      timeline.draw(svg);
      svg.add("</g><g transform='translate(0,%.1f)'>", legend);
      Legend.draw(review.problem, svg);
      svg.raw("</g>");
    }
    orders.draw(svg, table);
    for (int i = 0; i < remarks.size(); i++) {
      svg.add(
          "<text class='key' x='26' y='%.1f'>%s</text>",
          pictures + 14 + 22 * i, Markup.clipped(remarks.get(i), 130));
    }
    return svg.raw("</svg>").toString();
  }

  /** The page. Its policy forbids every request, and its script holds none of the user's text. */
  public String html() {
    Markup html =
        new Markup()
            .raw(
                """
            <!DOCTYPE html>
            <html lang='en'><head><meta charset='utf-8'>
            <meta http-equiv='Content-Security-Policy' content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <meta name='viewport' content='width=device-width, initial-scale=1'><link rel='icon' href='data:,'>""")
            .add("<title>%s</title>", title)
            .raw("<style>" + resource("figure.css") + resource("page.css") + "</style></head>")
            .add(
                "<body class='%s'><header><h1>%s</h1><span class='verdict %s'>%3$s</span><p>%s</p><p id='facts'>%s</p></header>",
                review.isRoomy() ? "few" : "many",
                title,
                Findings.verdict(review),
                Findings.summary(review),
                facts())
            .add(
                "<main><section id='stage'><svg id='map' viewBox='0 0 %d %.0f' role='img' aria-label='The workspace and the routes'>",
                Layout.WIDTH, layout.height);
    MapFigure.draw(review, layout, html, true);
    html.raw("</svg>");
    zoomButtons(html, "map");
    if (hasRuns()) {
      Player.write(review, layout, html);
    }
    html.raw("</section><section id='findings'><div tabindex='0'>");
    new Findings(review, html).write();
    html.raw("</div></section>");
    if (hasRuns()) {
      timelines(html);
    }
    new OrderTable(review).write(html);
    return html.raw(
            "</main><script>"
                + resource("zoom.js")
                + (hasRuns() ? resource("page.js") : "")
                + "</script></body></html>")
        .toString();
  }

  private static void zoomButtons(Markup html, String picture) {
    html.add(
        """
        <span class='zoom' data-for='%1$s' role='group' aria-label='Zoom the %1$s'>
        <button data-zoom='in' aria-label='Zoom in' title='Zoom in (+)'>+</button>
        <button data-zoom='out' aria-label='Zoom out' title='Zoom out (-)'>&#8722;</button>
        <button data-zoom='fit' title='Show everything (0)'>Fit</button></span>""",
        picture);
  }

  private void timelines(Markup html) {
    Timeline timeline = new Timeline(review, PAGE_WIDTH, true);
    html.raw("<section id='times'>");
    zoomButtons(html, "timeline");
    html.add(
        "<div tabindex='0'><svg id='timeline' viewBox='0 0 %d %.0f' data-left='%.1f' data-right='%.1f' data-horizon='%s' role='img' aria-label='Timelines'>",
        PAGE_WIDTH,
        timeline.height(),
        timeline.scale.left(),
        timeline.scale.right(),
        review.horizon.toDouble());
    html.add(
        "<clipPath id='plot'><rect x='%.1f' width='%d' height='%.0f'/></clipPath>",
        timeline.scale.left() - 12, PAGE_WIDTH, timeline.height());
    timeline.draw(html);
    html.add(
        "<path id='now' d='M0,18V%.0f'/></svg></div><footer><svg viewBox='90 0 780 %d' aria-hidden='true'>",
        timeline.height(), Legend.height(review.problem));
    Legend.draw(review.problem, html);
    html.raw(
        "</svg><p><kbd>Space</kbd> play <kbd>&#8592;</kbd><kbd>&#8594;</kbd> arrivals <kbd>J</kbd><kbd>K</kbd> pick a robot <kbd>Esc</kbd> show all <kbd>+</kbd><kbd>&#8722;</kbd><kbd>0</kbd> zoom</p></footer></section>");
  }

  private String facts() {
    StringJoiner facts = new StringJoiner(" · ");
    facts.add(review.robots.size() + (review.robots.size() == 1 ? " robot" : " robots"));
    if (review.valid.runs().size() == review.robots.size()) {
      facts.add("travel " + review.valid.travel().toRounded());
    }
    OrderWords.makespan(review.orders)
        .ifPresent(end -> facts.add("last stop ends at " + end.toRounded()));
    review.problem.parameters().forEach((name, value) -> facts.add(name + " = " + value));
    if (review.file.optimal() != null) {
      facts.add(review.file.optimal() ? "proved least" : "not proved least");
    }
    if (review.problem.avoidsCollisions()) {
      facts.add(ProblemWriter.collisionRule(review.problem));
    }
    return facts.toString();
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Report.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
