package lariat.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lariat.mitl.Rational;

/**
 * Adds lanes to a site, so that a robot on a lane of a mutex group counts as in that group.
 *
 * <p>A travelling robot counts as in the place it left. That is enough if the place is in the group
 * too. Otherwise the lane needs a region of its own, since putting its ends into the group would
 * keep robots from waiting there for their turn. A robot that reserves regions holds both ends.
 */
final class MutexLanes {
  private record DirectedLane(
      int graph, String from, String to, Rational duration, Optional<String> mutex) {}

  private final Map<List<String>, List<DirectedLane>> byEnds = new LinkedHashMap<>();
  private final NavigationGraph site;
  private final Rational step;
  private final Header header;

  MutexLanes(NavigationGraph site, Rational step, Header header) {
    this.site = site;
    this.step = step;
    this.header = header;
  }

  static SiteLabels.Enclosure group(String name) {
    return new SiteLabels.Enclosure("mutex group", name);
  }

  void add(int graph, String from, String to, Rational duration, Optional<String> mutex) {
    byEnds
        .computeIfAbsent(Stream.of(from, to).sorted().toList(), unused -> new ArrayList<>())
        .add(new DirectedLane(graph, from, to, duration, mutex));
  }

  /** Hands all lanes to the site. {@code unused} makes a name that no region has. */
  void finish(UnaryOperator<String> unused) {
    byEnds.forEach(
        (ends, ways) -> {
          if (ways.stream().anyMatch(this::needsRegion)) {
            String region = unused.apply(ends.get(0) + "-" + ends.get(1));
            site.placeBetween(region, ends.get(0), ends.get(1));
            // With one region for both ways, robots that meet head-on swap, which is a collision.
            ways.forEach(way -> route(way, region));
          } else {
            ways.forEach(way -> site.lane(way.graph(), way.from(), way.to(), way.duration()));
          }
        });
  }

  private boolean needsRegion(DirectedLane way) {
    return way.mutex().isPresent()
        && !way.from().equals(way.to())
        && !isIn(way.from(), way.mutex().get())
        && !(site.reserves && isIn(way.to(), way.mutex().get()));
  }

  private boolean isIn(String place, String mutex) {
    return site.labels().enclosuresAt(place).contains(group(mutex));
  }

  private void route(DirectedLane way, String region) {
    if (site.reserves) {
      header.note(
          "A mutex lane with both ends outside its group has a region FROM-TO, for both ways.");
    } else {
      header.warn(
          "A mutex lane that starts outside its group has a region FROM-TO, for both ways. A robot is assumed to hold the group from "
              + step
              + " s after it sets off until it arrives.");
    }
    way.mutex().ifPresent(name -> site.labels().within(group(name), region));
    Rational rest = way.duration().minus(step);
    if (rest.signum() == 0) {
      header.warn("Such a lane takes at least " + step.plus(step) + " s.");
    }
    site.lane(way.graph(), way.from(), region, step);
    site.lane(way.graph(), region, way.to(), rest.signum() == 0 ? step : rest);
  }
}
