package lariat.report;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws the workspace: cells, roads, and exclusive regions, and the places of labels and orders.
 */
final class FloorFigure {
  private static final int MOST_CAPTIONS = 30;
  private static final int MOST_CAPTIONS_OF_A_LABEL = 6;
  private static final int MOST_NAMES = 60;

  private final Review review;
  private final Layout layout;
  private final Markup svg;
  private final Map<String, MarkedRegion> places = new LinkedHashMap<>();

  /** A marked region's labels, and the numbers of the robots that have them. */
  private record MarkedRegion(Set<String> labels, BitSet robots) {}

  FloorFigure(Review review, Layout layout, Markup svg) {
    this.review = review;
    this.layout = layout;
    this.svg = svg;
    Set<String> stops = new LinkedHashSet<>();
    review.problem.orders().forEach(order -> order.stops().forEach(stop -> stops.add(stop.at())));
    for (DrawnAgent robot : review.robots) {
      for (String label : Stream.concat(robot.labels().stream(), stops.stream()).toList()) {
        for (String region : robot.agent().wts().regionsOf(label)) {
          MarkedRegion place =
              places.computeIfAbsent(
                  region, unused -> new MarkedRegion(new LinkedHashSet<>(), new BitSet()));
          place.labels.add(label);
          place.robots.set(robot.number());
        }
      }
    }
    places.keySet().removeIf(region -> !layout.isDrawn(region));
  }

  /** All that lies under the routes. */
  void ground() {
    if (layout.columns > 0) {
      grid();
    }
    roads();
    review.problem.exclusive().forEach(this::exclusive);
    places.forEach(
        (region, place) -> {
          boolean cell = layout.isCell(region);
          double side = cell ? Math.max(5, layout.pitch * 0.94) : layout.size(0.5, 9, 38);
          Spot at = layout.at(region);
          open(place, "place");
          svg.add(
              "<rect class='%s' x='%.1f' y='%.1f' width='%.1f' height='%.1f' rx='%.1f'><title>%s: %s</title></rect></g>",
              cell ? "cell" : "spot",
              at.x() - side / 2,
              at.y() - side / 2,
              side,
              side,
              side * (cell ? 0.06 : 0.25),
              region,
              String.join(", ", place.labels));
        });
    for (String region : layout.network.regions) {
      Spot at = layout.at(region);
      svg.add(
          "<circle class='node' cx='%.1f' cy='%.1f' r='%.1f'><title>%s</title></circle>",
          at.x(), at.y(), layout.size(0.08, 1.5, 6), region);
    }
  }

  /**
   * The words, which lie over the routes. In a crowd, a robot's own show only when it lights up.
   */
  void captions() {
    Map<Set<String>, Integer> uses = new HashMap<>();
    places.values().forEach(place -> uses.merge(place.labels, 1, Integer::sum));
    long common = places.values().stream().filter(place -> place.robots.cardinality() > 1).count();
    Set<Set<String>> captioned = new HashSet<>();
    places.forEach(
        (region, place) -> {
          boolean own = place.robots.cardinality() == 1 && review.robots.size() > 1;
          boolean repeated =
              !captioned.add(place.labels)
                  && uses.getOrDefault(place.labels, 0) > MOST_CAPTIONS_OF_A_LABEL;
          if (repeated && (!own || places.size() > MOST_CAPTIONS * review.robots.size())) {
            return;
          }
          boolean crowded =
              own ? !review.isRoomy() || places.size() > MOST_CAPTIONS : common > MOST_CAPTIONS * 2;

          open(place, crowded ? "caption shy" : "caption");
          caption(region, List.copyOf(place.labels));
          svg.raw("</g>");
        });
  }

  /** The regions' own names. Many would hide the map, so they wait for a closer look. */
  void names(boolean zooms) {
    boolean few = layout.network.regions.size() <= MOST_NAMES;
    if (!few && !zooms) {
      return;
    }
    svg.add("<g class='name regions%s'>", few ? "" : " crowded");
    for (String region : layout.network.regions) {
      MarkedRegion place = places.get(region);
      if (place == null || !place.labels.contains(region)) {
        Spot at = layout.at(region);
        double drop = (place == null ? layout.size(0.12, 3, 9) : layout.size(0.25, 5, 19)) + 12;
        word(at.plus(0, drop), at, 11, Markup.clipped(region, 18));
      }
    }
    svg.raw("</g>");
  }

  /** Two labels at most: at the top and bottom of a large cell, or else above the place. */
  private void caption(String region, List<String> labels) {
    boolean inside = layout.isCell(region) && layout.pitch >= 70;
    double size = inside ? layout.size(0.13, 11, 16) : layout.size(0.2, 12, 15);
    double lift =
        inside
            ? layout.pitch * 0.45 - size
            : layout.isCell(region) ? layout.pitch / 2 + 3 : layout.size(0.25, 5, 19) + 5;
    Spot at = layout.at(region);
    for (int i = 0; i < Math.min(2, labels.size()); i++) {
      String text = Markup.clipped(labels.get(i), 20) + (i == 1 && labels.size() > 2 ? ", …" : "");
      double reach = text.length() * size / 3;
      double y =
          i == 0 ? at.y() - lift : inside ? at.y() + layout.pitch * 0.41 : at.y() - lift - size;
      double edge = layout.isCell(region) ? Math.copySign(layout.pitch / 2, y - at.y()) : 0;
      word(
          new Spot(Math.max(reach, Math.min(Layout.WIDTH - reach, at.x())), y),
          at.plus(0, edge),
          size,
          text);
    }
  }

  /** Under zoom, a word keeps its size and its distance from the anchor. */
  private void word(Spot at, Spot anchor, double size, String text) {
    svg.add(
        "<text x='%.1f' y='%.1f' font-size='%.0f' style='transform-origin:%.1fpx %.1fpx'>%s</text>",
        at.x(), at.y(), size, anchor.x(), anchor.y(), text);
  }

  private void open(MarkedRegion place, String kind) {
    if (place.robots.cardinality() == 1 && review.robots.size() > 1) {
      review.robots.get(place.robots.nextSetBit(0) - 1).open(svg, kind);
    } else {
      svg.add("<g class='%s common'>", kind);
    }
  }

  private void grid() {
    StringBuilder walls = new StringBuilder();
    StringBuilder lines = new StringBuilder();
    for (int y = 0; y < layout.rows; y++) {
      int from = 0;
      for (int x = 0; x <= layout.columns; x++) {
        if (x == layout.columns || layout.isFree(x, y)) {
          if (x > from) {
            walls.append("M" + from + "," + y + "H" + x + "v1H" + from + "z");
          }
          from = x + 1;
        }
      }
    }
    if (layout.pitch >= 7) {
      IntStream.range(1, layout.rows).forEach(y -> lines.append("M0," + y + "h" + layout.columns));
      IntStream.range(1, layout.columns).forEach(x -> lines.append("M" + x + ",0v" + layout.rows));
    }
    svg.add(
            "<g transform='translate(%s) scale(%.5f)' stroke-width='%.5f'>",
            layout.origin.pair(), layout.pitch, 1 / layout.pitch)
        .add("<path class='rule' d='%s'/><path class='wall' d='%s'/>", lines, walls)
        .add(
            "<rect class='frame' width='%d' height='%d'/></g><g class='name'>",
            layout.columns, layout.rows);
    int every = (int) Math.max(1, TimeScale.roundStep(26 / layout.pitch));
    for (int x = 0; x < layout.columns; x += every) {
      Spot edge = layout.origin.plus((x + 0.5) * layout.pitch, 0);
      word(edge.plus(0, -7), edge, 11, Integer.toString(x));
    }
    for (int y = 0; y < layout.rows; y += every) {
      Spot edge = layout.origin.plus(0, (y + 0.5) * layout.pitch);
      word(edge.plus(-13, 4), edge, 11, Integer.toString(y));
    }
    svg.raw("</g>");
  }

  /** A ring round each region, and a line from each to the next. */
  private void exclusive(Set<String> regions) {
    List<Spot> spots = regions.stream().filter(layout::isDrawn).map(layout::at).toList();
    if (spots.isEmpty()) {
      return;
    }
    svg.add(
        "<g class='exclusive'><title>one at a time: %s</title><path d='M%s'/>",
        Markup.clipped(String.join(" ", regions), 200),
        spots.stream().map(Spot::pair).collect(Collectors.joining("L")));
    double radius = layout.columns > 0 ? layout.pitch * 0.42 : layout.size(0.2, 3, 24);
    for (Spot spot : spots) {
      svg.add("<circle cx='%.1f' cy='%.1f' r='%.1f'/>", spot.x(), spot.y(), radius);
    }
    svg.raw("</g>");
  }

  private void roads() {
    StringBuilder lines = new StringBuilder();
    StringBuilder arrows = new StringBuilder();
    for (MapGraph.Road road : layout.network.roads.keySet()) {
      boolean oneWay = !layout.network.roads.containsKey(new MapGraph.Road(road.to(), road.from()));
      Spot from = layout.at(road.from());
      Spot to = layout.at(road.to());
      if (oneWay || road.from().compareTo(road.to()) < 0) {
        lines.append("M" + from.pair() + "L" + to.pair());
      }
      if (oneWay) {
        arrows.append(from.arrowhead(to, layout.size(0.08, 2.5, 6)));
      }
    }
    svg.add(
        "<path class='road' stroke-width='%.1f' d='%s'/><path class='one-way' d='%s'/>",
        layout.size(0.04, 1, 2.5), lines, arrows);
  }
}
