package lariat.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import lariat.io.Element;
import lariat.io.JsonLoader;
import lariat.io.Names;
import lariat.io.SourceText;
import lariat.mitl.Rational;
import lariat.model.Point;

/** Reads a Nav2 route graph: GeoJSON whose points are nodes and whose lines are one-way edges. */
public final class Nav2Import {
  private static final String FEATURE = "a feature of a route graph";
  private static final String PROPERTIES = "the properties of a node or an edge";
  private static final String DEFAULT_FRAME = "map";
  private static final List<String> NODE_KEYS =
      List.of("id", "frame", "name", "metadata", "operations");
  private static final List<String> EDGE_KEYS =
      List.of("id", "startid", "endid", "metadata", "operations");

  private record RouteNode(Point at, String frame) {}

  private final Travel travel;
  private final Header header = new Header();
  private final NavigationGraph site;
  private final Map<String, RouteNode> nodes = new HashMap<>();
  private final Set<String> frames = new LinkedHashSet<>();
  private final Set<String> operations = new LinkedHashSet<>();
  private final Set<String> unread = new LinkedHashSet<>();
  private final Set<String> otherShapes = new LinkedHashSet<>();
  private int edgesBetweenFrames;

  private Nav2Import(Travel travel) {
    this.travel = travel;
    site = new NavigationGraph(travel, false, header);
  }

  public static Imported read(SourceText source, OptionalInt agents, Travel travel) {
    Nav2Import reader = new Nav2Import(travel);
    reader.header.note(
        "From the Nav2 route graph " + source.name() + ". Regions are the nodes' ids.");
    List<Element> edges = new ArrayList<>();
    for (Element feature :
        JsonLoader.load(source)
            .required("a GeoJSON feature collection", "features")
            .items("a list of features")) {
      Element geometry = feature.required(FEATURE, "geometry");
      String type =
          geometry.isBlank() ? "null" : geometry.required("a geometry", "type").text("a type");
      if (type.equals("Point")) {
        reader.node(
            feature.required(FEATURE, "properties"), geometry.required("a point", "coordinates"));
      } else if (type.endsWith("LineString")) {
        edges.add(feature.required(FEATURE, "properties"));
        geometry.optional("a line", "coordinates").ifPresent(reader::course);
      } else {
        reader.otherShapes.add(type);
      }
    }
    edges.forEach(reader::edge);
    reader.describe();
    return reader.site.finish(source, agents);
  }

  private void node(Element properties, Element coordinates) {
    Element idNode = properties.required(PROPERTIES, "id");
    String id = id(idNode);
    Attributes attributes = Attributes.of(properties, PROPERTIES);
    Attributes metadata = metadata(attributes, NODE_KEYS, List.of("name", "class"));
    Point at = NavigationGraph.point(coordinates, "coordinates [x, y]");
    String frame = attributes.text("frame").orElse(DEFAULT_FRAME);
    if (nodes.put(id, new RouteNode(at, frame)) != null) {
      throw idNode.error("two nodes have the id " + Names.quote(id));
    }
    List<Element> parts = coordinates.oneOrMany();
    if (parts.size() > 2
        && !Attributes.isEmpty(parts.get(2))
        && parts.get(2).number("z").signum() != 0) {
      header.warn("The nodes' heights are left out, as in Nav2.");
    }
    frames.add(frame);
    site.place(id, at);
    Stream.of(attributes.get("name"), metadata.get("name"), metadata.get("class"))
        .flatMap(Optional::stream)
        .filter(Element::isScalar)
        .forEach(name -> site.labels().named(name.text("a name"), id));
  }

  /** Looks at a line's points, or at those of each of its parts. */
  private void course(Element line) {
    List<Element> points = new ArrayList<>();
    for (Element part : line.oneOrMany()) {
      boolean nested = part.isList() && part.oneOrMany().stream().anyMatch(Element::isList);
      points.addAll(nested ? part.oneOrMany() : List.of(part));
    }
    if (points.size() > 2) {
      header.warn("Bends in edges are left out, as in Nav2: each runs straight between its nodes.");
    }
  }

  private void edge(Element properties) {
    String from = end(properties, "startid");
    String to = end(properties, "endid");
    Attributes metadata =
        metadata(
            Attributes.of(properties, PROPERTIES),
            EDGE_KEYS,
            List.of("abs_speed_limit", "speed_limit", "abs_time_taken"));
    Travel limited =
        travel
            .limitedTo(number(metadata, "abs_speed_limit"))
            .limitedTo(travel.speed().times(share(number(metadata, "speed_limit"))));
    Rational measured = number(metadata, "abs_time_taken");
    RouteNode start = requireNonNull(nodes.get(from));
    RouteNode end = requireNonNull(nodes.get(to));
    if (frames.size() == 1) {
      site.drawLine(from, to);
    }
    if (measured.signum() > 0) {
      site.lane(0, from, to, travel.roundedUp(measured));
    } else {
      site.lane(0, from, to, limited.between(start.at(), end.at()));
      edgesBetweenFrames += start.frame().equals(end.frame()) ? 0 : 1;
    }
  }

  /** A feature's metadata. Whatever is not among the keys is remembered for the header. */
  private Attributes metadata(Attributes properties, List<String> keys, List<String> metadataKeys) {
    Attributes metadata =
        properties
            .get("metadata")
            .map(data -> Attributes.of(data, "metadata in { }"))
            .orElse(Attributes.NONE);
    unread.addAll(properties.besides(keys));
    metadata.besides(metadataKeys).forEach(key -> unread.add("metadata." + key));
    properties
        .get("operations")
        .ifPresent(
            all ->
                operations.addAll(
                    all.isMapping() ? all.entries("operations").keySet() : Set.of("unnamed")));
    return metadata;
  }

  private void describe() {
    if (edgesBetweenFrames > 0) {
      header.warn(
          "The nodes lie in the frames "
              + Header.names(frames)
              + ", so the distance is unknown on "
              + Header.counted(edgesBetweenFrames, "edge")
              + " between frames. The frames are assumed to coincide; 'abs_time_taken' in an edge's metadata sets its time.");
    } else if (frames.size() > 1) {
      header.note("The frames " + Header.names(frames) + " are drawn as if they were one.");
    }
    if (!operations.isEmpty()) {
      header.warn("Operations are left out, and take no time: " + Header.names(operations) + ".");
    }
    if (!unread.isEmpty()) {
      header.note("Properties that are left out: " + Header.names(unread) + ".");
    }
    if (!otherShapes.isEmpty()) {
      header.note(
          "Features with these geometries are left out: " + Header.names(otherShapes) + ".");
    }
  }

  /** A share of the top speed. What is too large for a fraction is a percentage. */
  private Rational share(Rational limit) {
    if (limit.signum() <= 0) {
      return limit;
    }
    boolean percentage = limit.compareTo(Rational.ONE) > 0;
    header.warn(
        percentage
            ? "A 'speed_limit' above 1 is read as a percentage of the speed."
            : "A 'speed_limit' up to 1 is read as a fraction of the speed.");
    return percentage ? limit.dividedBy(Rational.of(100)) : limit;
  }

  private String end(Element properties, String key) {
    Element node = properties.required(PROPERTIES, key);
    String id = id(node);
    if (!nodes.containsKey(id)) {
      throw node.error("no node has the id " + Names.quote(id));
    }
    return id;
  }

  /** Ids are whole numbers, which a GIS tool may write as 1.0 in one column and 1 in another. */
  private String id(Element node) {
    String text = node.text("an id");
    if (!text.matches("-?[0-9]+(\\.[0-9]+|(\\.[0-9]+)?[eE][-+]?[0-9]{1,2})")) {
      return text;
    }
    Rational value = node.number("an id");
    if (!value.equals(Rational.of(value.floor()))) {
      return text;
    }
    header.note("Ids are written as whole numbers, without a point or an exponent.");
    return value.floor().toString();
  }

  private static Rational number(Attributes metadata, String key) {
    return metadata.get(key).map(value -> value.number("a number")).orElse(Rational.ZERO);
  }
}
