package lariat.report;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import lariat.model.Agent;
import lariat.model.TimedRun;
import lariat.model.Visit;
import org.jspecify.annotations.Nullable;

/**
 * An agent as the pictures show it. It has a number as well as a colour, so colour is never the
 * only clue.
 *
 * @param number its place in the problem, from 1
 * @param run null if there is no plan, or the plan's run for it is faulty
 * @param labels those of its labels that the pictures mark
 * @param past its entries in the problem's state, up to the state's time; empty without a state
 * @param failed whether that state says it has failed
 */
record DrawnAgent(
    int number,
    Agent agent,
    @Nullable TimedRun run,
    Set<String> labels,
    List<Visit> past,
    boolean failed) {
  /**
   * Okabe and Ito's colours for colour-blind readers, with violet for the yellow, which fades on
   * white.
   */
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333", "#7b3294");

  String name() {
    return agent.name();
  }

  /** Beyond the list, hues turn by the golden angle, which never brings one back. */
  String colour() {
    if (number <= COLOURS.size()) {
      return COLOURS.get(number - 1);
    }
    double hue = number * Math.PI * (3 - Math.sqrt(5));
    double grey = 85 + 20 * (number % 3);
    StringBuilder colour = new StringBuilder("#");
    for (int channel = 0; channel < 3; channel++) {
      double share = Math.cos(hue - channel * 2 * Math.PI / 3);
      colour.append(HexFormat.of().toHexDigits((byte) (grey + 80 * share)));
    }
    return colour.toString();
  }

  /** Where it is first drawn. */
  String start() {
    if (!past.isEmpty()) {
      return past.get(past.size() - 1).region();
    }
    return run == null ? agent.wts().starts().get(0) : run.visit(0).region();
  }

  boolean isMarked(String region) {
    return labels.stream().anyMatch(label -> agent.wts().carries(region, label));
  }

  /** Opens a group that has this robot's colour and lights up with it. */
  void open(Markup svg, String kind) {
    svg.add("<g class='%s' data-robot='%d' color='%s'>", kind, number, colour());
  }

  /** A numbered disc. */
  void badge(Markup svg, double x, double y, double radius) {
    svg.add("<circle class='badge' cx='%.1f' cy='%.1f' r='%.1f'/>", x, y, radius);
    double size = radius * (number < 10 ? 1.25 : number < 100 ? 1.05 : 0.85);
    if (size >= 5) {
      svg.add(
          "<text class='number' x='%.1f' y='%.1f' font-size='%.1f'>%d</text>",
          x, y + size * 0.36, size, number);
    }
    if (failed) {
      svg.raw(StateFigure.slash(new Spot(x, y), radius));
    }
  }
}
