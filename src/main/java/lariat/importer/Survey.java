package lariat.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import lariat.io.Element;
import lariat.io.Names;

/**
 * Brings the levels of a building into one frame, in metres. The rules for scale and alignment are
 * those of Open-RMF's rmf_building_map_tools.
 */
final class Survey {
  // The WGS 84 ellipsoid.
  private static final double EQUATORIAL_RADIUS = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

  private final Map<String, UnaryOperator<PlaneVector>> toMetres = new HashMap<>();
  private final Set<String> unaligned = new HashSet<>();

  private Survey() {}

  /** For levels that are drawn in metres already. */
  static Survey ofMetres() {
    return new Survey();
  }

  /** For longitudes and latitudes. A site is small enough for the plane that touches it. */
  static Survey ofDegrees(Collection<DrawnLevel> levels, Header header) {
    List<DrawnLevel.DrawnVertex> vertices =
        levels.stream().flatMap(level -> level.vertices().stream()).toList();
    for (DrawnLevel.DrawnVertex vertex : vertices) {
      if (Math.abs(vertex.at().x()) > 180 || Math.abs(vertex.at().y()) > 90) {
        throw vertex
            .node()
            .error("in a wgs84 building a vertex starts with longitude and latitude, in degrees");
      }
    }
    PlaneVector origin = vertices.isEmpty() ? PlaneVector.ZERO : vertices.get(0).at();
    double latitude = Math.toRadians(origin.y());
    double flattening = 1 - ECCENTRICITY_SQUARED * StrictMath.pow(StrictMath.sin(latitude), 2);
    double degree = Math.toRadians(EQUATORIAL_RADIUS / Math.sqrt(flattening));
    double east = degree * StrictMath.cos(latitude);
    double north = degree * (1 - ECCENTRICITY_SQUARED) / flattening;
    Survey survey = new Survey();
    for (DrawnLevel level : levels) {
      survey.toMetres.put(
          level.name(),
          at ->
              new PlaneVector(
                  Math.IEEEremainder(at.x() - origin.x(), 360) * east,
                  (at.y() - origin.y()) * north));
    }
    header.note(
        "Degrees become metres on the ground, east and north of the first vertex; no map projection is used.");
    return survey;
  }

  /** For pixels: measurements scale the reference level, and fiducials tie the others to it. */
  static Survey ofImages(Collection<DrawnLevel> levels, DrawnLevel reference, Header header) {
    Survey survey = new Survey();
    OptionalDouble measured = measuredScale(reference);
    if (measured.isEmpty()) {
      header.warn(
          "The level "
              + Names.quote(reference.name())
              + " has no measurement, so a pixel is taken for a metre, as in Open-RMF. Add one in the traffic editor.");
    }
    double scale = measured.orElse(1);
    survey.toMetres.put(reference.name(), at -> at.times(scale));
    for (DrawnLevel level : levels) {
      if (!level.name().equals(reference.name())) {
        survey.toMetres.put(
            level.name(),
            aligned(level, reference, scale)
                .orElseGet(() -> survey.alone(level, reference, scale, header)));
      }
    }
    return survey;
  }

  PlaneVector metres(DrawnLevel level, PlaneVector drawn) {
    return toMetres.getOrDefault(level.name(), UnaryOperator.identity()).apply(drawn);
  }

  /** Whether positions on this level can be compared with those on the others. */
  boolean isAligned(DrawnLevel level) {
    return !unaligned.contains(level.name());
  }

  /** Open-RMF would leave such a level in pixels, which nobody can have meant. */
  private UnaryOperator<PlaneVector> alone(
      DrawnLevel level, DrawnLevel reference, double referenceScale, Header header) {
    unaligned.add(level.name());
    OptionalDouble own = measuredScale(level);
    if (!level.content().list("lanes").isEmpty()) {
      header.warn(
          "The level "
              + Names.quote(level.name())
              + " shares fewer than two fiducials with "
              + Names.quote(reference.name())
              + ", so it is not aligned, and takes its scale from "
              + (own.isPresent() ? "its own measurements." : "that level."));
    }
    double scale = own.orElse(referenceScale);
    return at -> at.times(scale);
  }

  /** Metres a pixel: the mean of what the measurements give. */
  private static OptionalDouble measuredScale(DrawnLevel level) {
    return level.lines("measurement").stream()
        .mapToDouble(
            line -> {
              Element distance =
                  line.parameters()
                      .get("distance")
                      .orElseThrow(() -> line.node().error("a measurement needs a 'distance'"));
              double pixels = level.at(line.to()).minus(level.at(line.from())).length();
              if (pixels == 0) {
                throw line.node().error("this measurement has both ends at one point");
              }
              return distance.positive("a distance").toDouble() / pixels;
            })
        .average();
  }

  /** Turns and scales by the mean over all pairs of shared fiducials, and matches their centres. */
  private static Optional<UnaryOperator<PlaneVector>> aligned(
      DrawnLevel level, DrawnLevel reference, double referenceScale) {
    Map<String, PlaneVector> own = level.fiducials();
    List<PlaneVector> here = new ArrayList<>();
    List<PlaneVector> there = new ArrayList<>();
    reference
        .fiducials()
        .forEach(
            (name, at) -> {
              if (own.containsKey(name)) {
                here.add(requireNonNull(own.get(name)));
                there.add(at);
              }
            });
    if (here.size() < 2) {
      return Optional.empty();
    }
    double ratios = 0;
    PlaneVector turns = PlaneVector.ZERO;
    for (int i = 0; i < here.size(); i++) {
      for (int j = 0; j < i; j++) {
        PlaneVector span = here.get(i).minus(here.get(j));
        PlaneVector referenceSpan = there.get(i).minus(there.get(j));
        if (span.length() == 0 || referenceSpan.length() == 0) {
          throw (span.length() == 0 ? level : reference)
              .content()
              .list("fiducials")
              .get(0)
              .error("two of this level's fiducials lie at one point");
        }
        ratios += span.length() / referenceSpan.length();
        turns = turns.plus(new PlaneVector(1, 0).turned(referenceSpan.bearing() - span.bearing()));
      }
    }
    double pairs = here.size() * (here.size() - 1.0) / 2;
    double scale = referenceScale * pairs / ratios;
    double turn = turns.bearing();
    PlaneVector centre = centre(here);
    PlaneVector target = centre(there).times(referenceScale);
    return Optional.of(at -> at.minus(centre).turned(turn).times(scale).plus(target));
  }

  private static PlaneVector centre(List<PlaneVector> points) {
    return points.stream().reduce(PlaneVector.ZERO, PlaneVector::plus).times(1.0 / points.size());
  }
}
