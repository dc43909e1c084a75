package lariat.report;

import java.util.List;
import java.util.stream.Stream;
import lariat.model.State;

/** Draws what a state rules out: blocked regions and links, and failed robots. */
final class StateFigure {
  private StateFigure() {}

  /** A no-entry sign on each blocked region, and on the middle of each blocked link. */
  static void blocks(State state, Layout layout, Markup svg) {
    double radius = layout.size(0.13, 6, 11);
    for (State.Link link : state.blockedLinks()) {
      if (layout.isDrawn(link.one()) && layout.isDrawn(link.other())) {
        Spot one = layout.at(link.one());
        Spot other = layout.at(link.other());
        svg.add(
            "<g class='blocked'><title>blocked: %s</title><path class='cut' d='M%sL%s'/>",
            name(link), one.pair(), other.pair());
        svg.raw(sign(one.towards(other, 0.5), radius) + "</g>");
      }
    }
    for (String region : state.blockedRegions()) {
      if (layout.isDrawn(region)) {
        svg.add("<g class='blocked'><title>blocked: %s</title>", region)
            .raw(sign(layout.at(region), radius) + "</g>");
      }
    }
  }

  static String sign(Spot at, double radius) {
    return new Markup()
        .add(
            "<g transform='translate(%s)'><g class='sign'><circle r='%.1f'/><path stroke-width='%.1f' d='M-%4$.1f,0H%4$.1f'/></g></g>",
            at.pair(), radius, radius / 2.5, radius * 0.65)
        .toString();
  }

  /** A ring and a slash over a failed robot's badge. */
  static String slash(Spot at, double radius) {
    return new Markup()
        .add(
            "<g transform='translate(%s)'><g class='broken'><circle r='%.1f'/><path d='M-%3$.1f,%3$.1fL%3$.1f,-%3$.1f'/></g></g>",
            at.pair(), radius + 1.5, radius * 0.8)
        .toString();
  }

  /** The names of all that is blocked. */
  static List<String> blocked(State state) {
    return Stream.concat(
            state.blockedRegions().stream(), state.blockedLinks().stream().map(StateFigure::name))
        .toList();
  }

  private static String name(State.Link link) {
    return link.one() + " ↔ " + link.other();
  }
}
