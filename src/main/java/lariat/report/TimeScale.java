package lariat.report;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import lariat.check.TaskWindow;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/** Times from 0 to a horizon, drawn between two x coordinates. */
record TimeScale(Rational horizon, double left, double right) {
  private static final int MOST_WINDOWS = 300;

  boolean shows(Rational time) {
    return time.compareTo(horizon) <= 0;
  }

  /** Later times, and none, lie at the right end. */
  double x(@Nullable Rational time) {
    return time == null || !shows(time)
        ? right
        : left + (right - left) * time.dividedBy(horizon).toDouble();
  }

  /** The least of 1, 2 and 5 times a power of ten that is no less than this. */
  static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  /** Numbers above a height, with lines down to another. */
  void axis(Markup svg, double top, double bottom) {
    BigDecimal round =
        new BigDecimal(
            Markup.rounded(
                BigDecimal.valueOf(roundStep(horizon.toDouble() * 55 / (right - left)))));
    Rational step = Rational.of(round.unscaledValue(), BigInteger.TEN.pow(round.scale()));
    svg.raw("<g class='axis'>");
    for (Rational time = Rational.ZERO; shows(time); time = time.plus(step)) {
      svg.add(
          "<path class='rule' d='M%.2f,%.1fV%.1f'/><text class='tick' x='%.1f' y='%.1f'>%s</text>",
          x(time), top, bottom, x(time), top - 5, time);
    }
    svg.raw("</g>");
  }

  /**
   * A task's windows round a height: a bar each, closed at its deadline, and the moment it is met
   * or fails.
   */
  void windows(Markup svg, Task task, double y) {
    List<TaskWindow> windows =
        task.windows().stream().filter(window -> shows(window.from())).limit(MOST_WINDOWS).toList();
    for (int i = 0; i < windows.size(); i++) {
      TaskWindow window = windows.get(i);
      // Windows may overlap, so they take turns on two levels.
      double middle = windows.size() == 1 ? y : y + (i % 2 == 0 ? -4 : 4);
      double half = windows.size() == 1 ? 5 : 3;
      double end = x(window.to());
      svg.add(
          "<path class='window' d='M%.2f,%.1fH%.2fv%.1fH%.2fz'/>",
          x(window.from()), middle - half, end, 2 * half, x(window.from()));
      if (window.to() != null && shows(window.to())) {
        svg.add(
            "<path class='deadline' d='M%.2f,%.1fv%.1f'/>", end, middle - half - 1, 2 * half + 2);
      } else {
        svg.add(
            "<path class='window' d='M%.2f,%.1fl7,%.1fl-7,%.1fz'/>",
            end, middle - half, half, half);
      }
      moment(svg, window, middle, half + 1.5);
    }
  }

  void moment(Markup svg, TaskWindow window, double y, double size) {
    Rational moment = window.moment();
    if (moment != null && shows(moment)) {
      svg.add(
          window.failed()
              ? "<path class='failed' d='M%1$.2f,%2$.1fm-%3$.1f,-%3$.1fl%4$.1f,%4$.1fm0,-%4$.1fl-%4$.1f,%4$.1f'/>"
              : "<path class='met' d='M%1$.2f,%2$.1fm-%3$.1f,0l%3$.1f,-%3$.1fl%3$.1f,%3$.1fl-%3$.1f,%3$.1fz'/>",
          x(moment),
          y,
          size,
          2 * size);
    }
  }
}
