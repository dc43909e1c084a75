package lariat.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lariat.model.Graph;
import lariat.model.Grid;
import lariat.model.Point;
import lariat.model.Visit;

/**
 * The regions that are not cells, and the moves that a grid does not imply, over all agents. A name
 * is one place.
 */
final class MapGraph {
  /** Beyond this, only the regions on routes are drawn. */
  private static final int MOST_REGIONS = 5000;

  private static final double GOLDEN_ANGLE = 2.39996;

  /** A move, by the names of its ends. */
  record Road(String from, String to) {}

  final Set<String> regions = new LinkedHashSet<>();
  final Map<Road, Double> roads = new LinkedHashMap<>();

  MapGraph(Review review, Predicate<String> isCell) {
    List<Graph> graphs =
        review.robots.stream().map(robot -> robot.agent().wts().graph()).distinct().toList();
    for (Graph graph : graphs) {
      IntStream.range(cells(graph), graph.size())
          .mapToObj(graph::name)
          .filter(isCell.negate())
          .limit(MOST_REGIONS + 1)
          .forEach(regions::add);
    }
    if (regions.size() > MOST_REGIONS) {
      regions.clear();
      Stream.concat(
              review.robots.stream()
                  .flatMap(
                      robot ->
                          Stream.concat(
                              Stream.of(robot.start()), robot.past().stream().map(Visit::region))),
              review.valid.runs().values().stream()
                  .flatMap(run -> Arrays.stream(Runs.lasso(run)).mapToObj(run::visit))
                  .map(Visit::region))
          .filter(isCell.negate())
          .forEach(regions::add);
    }
    for (Graph graph : graphs) {
      for (int from = 0; from < graph.size(); from++) {
        for (int move = graph.firstMove(from); move < graph.firstMove(from + 1); move++) {
          if (isImplied(graph, from, graph.target(move))) {
            continue;
          }
          Road road = new Road(graph.name(from), graph.name(graph.target(move)));
          if (Stream.of(road.from, road.to).allMatch(isCell.or(regions::contains))) {
            roads.putIfAbsent(road, graph.duration(move).toDouble());
          }
        }
      }
    }
  }

  private static int cells(Graph graph) {
    return graph.grid().map(Grid::freeCells).orElse(0);
  }

  private static boolean isImplied(Graph graph, int from, int to) {
    Grid grid = graph.grid().orElse(null);
    return from == to
        || (grid != null
            && Math.max(from, to) < grid.freeCells()
            && Math.abs(grid.x(from) - grid.x(to)) + Math.abs(grid.y(from) - grid.y(to)) == 1);
  }

  /** A spot for each region, in units of a usual road's length. */
  Map<String, Spot> arrange(Map<String, Point> coordinates) {
    Map<String, Spot> spots = new LinkedHashMap<>();
    coordinates.forEach(
        (name, point) -> {
          if (regions.contains(name)) {
            spots.put(name, new Spot(point.x().toDouble(), -point.y().toDouble()));
          }
        });
    if (spots.isEmpty()) {
      return byDurations();
    }
    double unit =
        median(
            roads.keySet().stream()
                .filter(road -> spots.containsKey(road.from) && spots.containsKey(road.to))
                .map(
                    road ->
                        requireNonNull(spots.get(road.from))
                            .distance(requireNonNull(spots.get(road.to)))));
    spots.replaceAll((name, spot) -> new Spot(spot.x() / unit, spot.y() / unit));
    while (spots.size() < regions.size()) {
      placeMore(spots);
    }
    return spots;
  }

  /**
   * Puts regions without coordinates beside a neighbour that has a spot, or else one beside any.
   */
  private void placeMore(Map<String, Spot> spots) {
    int before = spots.size();
    for (Road road : roads.keySet()) {
      placeBeside(road.from, road.to, spots);
      placeBeside(road.to, road.from, spots);
    }
    if (spots.size() == before) {
      regions.stream()
          .filter(name -> !spots.containsKey(name))
          .findFirst()
          .ifPresent(name -> placeBeside(spots.keySet().iterator().next(), name, spots));
    }
  }

  private void placeBeside(String anchor, String region, Map<String, Spot> spots) {
    Spot at = spots.get(anchor);
    if (at != null && regions.contains(region)) {
      spots.putIfAbsent(region, at.away(0.7, spots.size() * GOLDEN_ANGLE));
    }
  }

  private Map<String, Spot> byDurations() {
    Map<String, Integer> numbers = new HashMap<>();
    regions.forEach(name -> numbers.put(name, numbers.size()));
    double usual = median(roads.values().stream());
    List<StressLayout.Spring> edges = new ArrayList<>();
    roads.forEach(
        (road, duration) -> {
          Integer from = numbers.get(road.from);
          Integer to = numbers.get(road.to);
          if (from != null && to != null) {
            // Lengths are evened out, so that short roads stay visible beside long ones.
            edges.add(
                new StressLayout.Spring(
                    from, to, Math.max(0.6, Math.min(3, Math.sqrt(duration / usual)))));
          }
        });
    Map<String, Spot> spots = new LinkedHashMap<>();
    List<Spot> laid = regions.isEmpty() ? List.of() : StressLayout.of(regions.size(), edges);
    regions.forEach(name -> spots.put(name, laid.get(spots.size())));
    return spots;
  }

  private static double median(Stream<Double> lengths) {
    List<Double> sorted = lengths.filter(length -> length > 0).sorted().toList();
    return sorted.isEmpty() ? 1 : sorted.get(sorted.size() / 2);
  }
}
