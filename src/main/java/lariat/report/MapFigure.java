package lariat.report;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lariat.check.Collision;
import lariat.model.TimedRun;
import lariat.model.Visit;

/**
 * Draws the workspace with each robot's route, and the robots at their starts or where a state has
 * them.
 */
final class MapFigure {
  private static final double BETWEEN_ARROWS = 45;

  private final Review review;
  private final Layout layout;
  private final Markup svg;

  private MapFigure(Review review, Layout layout, Markup svg) {
    this.review = review;
    this.layout = layout;
    this.svg = svg;
  }

  /** A picture that {@code zooms} also gets the names that fit only once it is zoomed in. */
  static void draw(Review review, Layout layout, Markup svg, boolean zooms) {
    MapFigure figure = new MapFigure(review, layout, svg);
    FloorFigure floor = new FloorFigure(review, layout, svg);
    svg.add("<g class='%s'>", review.isRoomy() ? "roomy" : "crowd");
    floor.ground();
    review.robots.forEach(figure::route);
    floor.captions();
    floor.names(zooms);
    review.problem.state().ifPresent(state -> StateFigure.blocks(state, layout, svg));
    review.robots.forEach(figure::marker);
    if (review.check != null) {
      review.check.collision().ifPresent(figure::collision);
    }
    svg.raw("</g>");
  }

  /** A few robots keep to lanes of their own, so that none hides another. */
  private Spot lane(DrawnAgent robot) {
    int count = review.robots.size();
    double width =
        count == 1 || !review.isRoomy()
            ? 0
            : layout.columns > 0 ? layout.size(0.17, 1, 17) : layout.size(0.08, 2, 7);
    return new Spot(0, 0).away(width, 3.8 + 2 * Math.PI * (robot.number() - 1) / count);
  }

  /** Under zoom a lane grows with its cell, but must keep close to a graph's edge. */
  private String laneKind() {
    return layout.columns > 0 ? "in-cell" : "by-edge";
  }

  private void route(DrawnAgent robot) {
    TimedRun run = robot.run();
    if (run == null && robot.past().isEmpty()) {
      return;
    }
    robot.open(svg, "route");
    svg.add(
        "<g class='%s' transform='translate(%s)' stroke-width='%.1f'>",
        laneKind(), lane(robot).pair(), review.isRoomy() ? layout.size(0.1, 2, 3.5) : 1.5);
    if (!robot.past().isEmpty()) {
      stretch("past", robot.past());
    }
    if (run != null) {
      int loop = run.prefix().size();
      stretch("prefix", Runs.visits(run, Runs.lastUntil(run, review.now()), loop));
      stretch("loop", Runs.visits(run, loop, loop + run.loop().size()));
    }
    svg.raw("</g></g>");
  }

  private void stretch(String kind, List<Visit> visits) {
    StringBuilder line = new StringBuilder();
    StringBuilder arrows = new StringBuilder();
    Set<Set<Spot>> drawn = new HashSet<>();
    Spot pen = null;
    double sinceArrow = BETWEEN_ARROWS / 2;
    for (int i = 1; i < visits.size(); i++) {
      Spot from = layout.at(visits.get(i - 1).region());
      Spot to = layout.at(visits.get(i).region());
      if (from.equals(to)) {
        continue;
      }
      // Going over a stretch twice would fill the gaps between its dashes.
      if (drawn.add(Set.of(from, to))) {
        line.append(from.equals(pen) ? "" : "M" + from.pair()).append('L').append(to.pair());
        pen = to;
      }
      sinceArrow += from.distance(to);
      if (sinceArrow >= BETWEEN_ARROWS && !kind.equals("past")) {
        sinceArrow = 0;
        arrows.append(from.arrowhead(to, layout.size(0.1, 4.5, 8)));
      }
    }
    svg.add("<path class='%s' d='%s'/><path class='arrows' d='%s'/>", kind, line, arrows);
  }

  private void marker(DrawnAgent robot) {
    robot.open(svg, "robot");
    svg.add(
        "<g transform='translate(%s)'><title>%s</title><g class='%s' transform='translate(%s)'>",
        layout.at(robot.start()).pair(), robot.name(), laneKind(), lane(robot).pair());
    robot.badge(
        svg, 0, 0, review.isRoomy() ? layout.size(0.17, 9, 16) : layout.size(0.42, 6.5, 11));
    svg.raw("</g></g></g>");
  }

  private void collision(Collision collision) {
    Spot at = layout.at(collision.region()).towards(layout.at(collision.otherRegion()), 0.5);
    svg.add(
        "<circle class='collision' cx='%.1f' cy='%.1f' r='%.1f'><title>%s</title></circle>",
        at.x(), at.y(), layout.size(0.42, 14, 46), collision.description());
  }
}
