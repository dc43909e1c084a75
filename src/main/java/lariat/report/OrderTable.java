package lariat.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lariat.check.OrderVerdict;
import lariat.check.OrderVerdict.Status;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Service;
import lariat.model.Time;
import org.jspecify.annotations.Nullable;

/** The table of orders, the most urgent first: all on the page, and the first in the figure. */
final class OrderTable {
  private static final int MOST_IN_A_FIGURE = 25;
  private static final int ROW = 18;

  /** A heading, and where the figure puts the column and how many characters fit there. */
  private record Column(String heading, int x, int width) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("order", 26, 15),
          new Column("verdict", 130, 10),
          new Column("robot", 196, 13),
          new Column("from", 286, 24),
          new Column("to", 446, 24),
          new Column("load", 606, 7),
          new Column("release", 660, 10),
          new Column("due", 732, 10),
          new Column("slack", 804, 12));
  private static final int VERDICT = 1;
  private static final int FIRST_STOP = 3;

  /** An order, with its verdict if there is a plan. */
  private record Row(Order order, @Nullable OrderVerdict verdict) {
    @Nullable Service service() {
      return verdict == null ? null : verdict.service();
    }

    String status() {
      return verdict == null ? "" : OrderWords.status(verdict);
    }

    @Nullable Rational start(int stop) {
      Service service = service();
      return service == null || stop < 0 || stop >= service.starts().size()
          ? null
          : service.starts().get(stop);
    }

    List<String> cells() {
      Service service = service();
      Time due = order.due();
      return List.of(
          order.name(),
          status(),
          service == null ? "" : service.agent(),
          stop(0),
          order.to() == null ? "" : stop(1),
          order.to() == null ? "" : order.load().toRounded(),
          order.release().value().toRounded(),
          due == null ? "" : due.value().toRounded(),
          verdict == null || verdict.slack() == null ? "" : verdict.slack().toRounded());
    }

    private String stop(int index) {
      Rational start = start(index);
      return order.stops().get(index).at() + (start == null ? "" : " @" + start.toRounded());
    }
  }

  private final Review review;
  private final List<Row> rows = new ArrayList<>();

  OrderTable(Review review) {
    this.review = review;
    if (review.check == null) {
      review.problem.orders().forEach(order -> rows.add(new Row(order, null)));
    }
    review.orders.forEach(verdict -> rows.add(new Row(verdict.order(), verdict)));
  }

  double heightInFigure() {
    return rows.isEmpty() ? 0 : ROW * (Math.min(rows.size(), MOST_IN_A_FIGURE + 1) + 1) + 8;
  }

  void draw(Markup svg, double top) {
    if (rows.isEmpty()) {
      return;
    }
    double y = top + ROW;
    draw(svg, COLUMNS.stream().map(Column::heading).toList(), "heading", y);
    for (Row row : rows.subList(0, Math.min(rows.size(), MOST_IN_A_FIGURE))) {
      y += ROW;
      draw(svg, row.cells(), "order-" + row.status(), y);
    }
    if (rows.size() > MOST_IN_A_FIGURE) {
      svg.add(
          "<text class='key' x='26' y='%.1f'>and %d more</text>",
          y + ROW, rows.size() - MOST_IN_A_FIGURE);
    }
  }

  private static void draw(Markup svg, List<String> cells, String kind, double y) {
    svg.add("<g class='cells %s'>", kind);
    for (int i = 0; i < cells.size(); i++) {
      Column column = COLUMNS.get(i);
      svg.add(
          "<text x='%d' y='%.1f'>%s</text>",
          column.x, y, Markup.clipped(cells.get(i), column.width));
    }
    svg.raw("</g>");
  }

  void write(Markup html) {
    if (rows.isEmpty()) {
      return;
    }
    html.raw("<section id='orders'><h2>Orders</h2><div tabindex='0'><table><thead><tr>");
    COLUMNS.forEach(column -> html.add("<th>%s</th>", column.heading));
    html.raw("<th></th></tr></thead><tbody>");
    rows.forEach(row -> write(html, row));
    html.raw("</tbody></table></div></section>");
  }

  /** Opens a row, and says whether the player can show its stops. The script reads their times. */
  private boolean open(Markup html, @Nullable OrderVerdict verdict) {
    Service service = verdict == null ? null : verdict.service();
    if (verdict != null && service != null && Duty.isInShape(verdict, service)) {
      DrawnAgent robot = review.robot(service.agent());
      if (robot != null && robot.run() != null) {
        html.add(
            "<tr data-robot='%d' data-from='%s' data-to='%s'>",
            robot.number(),
            service.from(),
            Objects.requireNonNullElse(service.to(), service.from()));
        return true;
      }
    }
    html.raw("<tr>");
    return false;
  }

  private void write(Markup html, Row row) {
    OrderVerdict verdict = row.verdict;
    boolean plays = open(html, verdict);
    List<String> cells = row.cells();
    for (int i = 0; i < cells.size(); i++) {
      Rational start = plays ? row.start(i - FIRST_STOP) : null;
      if (start != null) {
        html.add("<td><button data-time='%s'>%s</button></td>", start, cells.get(i));
      } else if (i == VERDICT) {
        html.add("<td><span class='verdict %s'>%1$s</span></td>", cells.get(i));
      } else {
        html.add("<td>%s</td>", cells.get(i));
      }
    }
    html.add(
        "<td>%s</td></tr>",
        verdict == null || verdict.status() == Status.SERVED ? "" : review.remark(verdict));
  }
}
