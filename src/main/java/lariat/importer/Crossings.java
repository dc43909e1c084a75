package lariat.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lariat.io.Names;
import lariat.model.Point;

/** Finds lanes that meet where they share no waypoint, so that the collision rule cannot see it. */
final class Crossings {
  /** A lane that comes within so many metres of a waypoint runs over it. */
  private static final double NEAR = 0.1;

  private final Set<List<String>> lanes = new LinkedHashSet<>();
  private final Set<String> crossed = new LinkedHashSet<>();
  private final Set<String> overrun = new LinkedHashSet<>();

  private record Segment(List<String> ends, PlaneVector from, PlaneVector to) {
    double left() {
      return Math.min(from.x(), to.x());
    }

    double right() {
      return Math.max(from.x(), to.x());
    }

    boolean isBelow(Segment other) {
      return Math.max(from.y(), to.y()) + NEAR < Math.min(other.from.y(), other.to.y());
    }

    /** Whether the other's ends lie on different sides of this line. */
    boolean parts(Segment other) {
      PlaneVector along = to.minus(from);
      return along.cross(other.from.minus(from)) * along.cross(other.to.minus(from)) < 0;
    }

    double distanceTo(PlaneVector point) {
      PlaneVector along = to.minus(from);
      PlaneVector offset = point.minus(from);
      double share = along.length() == 0 ? 0 : along.dot(offset) / along.dot(along);
      return offset.minus(along.times(Math.max(0, Math.min(1, share)))).length();
    }

    @Override
    public String toString() {
      return Names.quote(ends.get(0)) + "-" + Names.quote(ends.get(1));
    }
  }

  void add(String from, String to) {
    if (!from.equals(to) && !lanes.contains(List.of(to, from))) {
      lanes.add(List.of(from, to));
    }
  }

  void describe(Map<String, Point> places, Header header) {
    List<Segment> segments = new ArrayList<>();
    for (List<String> ends : lanes) {
      segments.add(new Segment(ends, at(places, ends.get(0)), at(places, ends.get(1))));
    }
    segments.sort(Comparator.comparingDouble(Segment::left));
    for (int i = 0; i < segments.size(); i++) {
      Segment one = segments.get(i);
      for (int j = i + 1;
          j < segments.size() && segments.get(j).left() <= one.right() + NEAR;
          j++) {
        if (!one.isBelow(segments.get(j)) && !segments.get(j).isBelow(one)) {
          compare(one, segments.get(j));
        }
      }
    }
    String advice =
        ", and 'collisions: avoid' does not keep robots apart there; join them in a waypoint: ";
    if (!crossed.isEmpty()) {
      header.warn(
          "Lanes cross without a waypoint" + advice + Header.listed(List.copyOf(crossed)) + ".");
    }
    if (!overrun.isEmpty()) {
      header.warn(
          "Lanes run over a waypoint that is not theirs"
              + advice
              + Header.listed(List.copyOf(overrun))
              + ".");
    }
  }

  private void compare(Segment one, Segment other) {
    long overruns =
        Stream.of(
                runsOver(one, other.ends.get(0), other.from),
                runsOver(one, other.ends.get(1), other.to),
                runsOver(other, one.ends.get(0), one.from),
                runsOver(other, one.ends.get(1), one.to))
            .filter(found -> found)
            .count();
    if (overruns == 0 && one.parts(other) && other.parts(one)) {
      crossed.add(one + " and " + other);
    }
  }

  /** A waypoint that is near only because a very short lane leads to it does not count. */
  private boolean runsOver(Segment lane, String place, PlaneVector at) {
    boolean found =
        lane.distanceTo(at) < NEAR
            && !isAtEnd(place, at, lane.ends.get(0), lane.from)
            && !isAtEnd(place, at, lane.ends.get(1), lane.to);
    if (found) {
      overrun.add(lane + " over " + Names.quote(place));
    }
    return found;
  }

  private boolean isAtEnd(String place, PlaneVector at, String end, PlaneVector endAt) {
    boolean isLinked = lanes.contains(List.of(place, end)) || lanes.contains(List.of(end, place));
    return place.equals(end) || (isLinked && at.minus(endAt).length() < 2 * NEAR);
  }

  private static PlaneVector at(Map<String, Point> places, String place) {
    Point point = requireNonNull(places.get(place));
    return new PlaneVector(point.x().toDouble(), point.y().toDouble());
  }
}
