package lariat.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lariat.io.JsonLoader;
import lariat.io.Names;
import lariat.io.Node;
import lariat.io.SourceText;
import lariat.mitl.Rational;
import lariat.model.Point;

/** Reads a Nav2 route graph: GeoJSON whose points are nodes and whose lines are one-way edges. */
public final class Nav2Import {
  private static final String FEATURE = "a feature of a route graph";
  private static final String PROPERTIES = "the properties of a node or an edge";

  private final Travel travel;
  private final Site site;
  private final Map<String, Point> nodes = new HashMap<>();

  private Nav2Import(Travel travel) {
    this.travel = travel;
    site = new Site(travel);
  }

  public static Imported read(SourceText source, OptionalInt agents, Travel travel) {
    Nav2Import reader = new Nav2Import(travel);
    List<Node> edges = new ArrayList<>();
    for (Node feature :
        JsonLoader.load(source)
            .required("a GeoJSON feature collection", "features")
            .items("a list of features")) {
      Node geometry = feature.required(FEATURE, "geometry");
      String type =
          geometry.isBlank() ? "" : geometry.required("a geometry", "type").text("a type");
      if (type.equals("Point")) {
        reader.node(
            feature.required(FEATURE, "properties"), geometry.required("a point", "coordinates"));
      } else if (type.endsWith("LineString")) {
        edges.add(feature.required(FEATURE, "properties"));
      }
    }
    edges.forEach(reader::edge);
    return reader.site.finish(
        source,
        agents,
        List.of(),
        List.of(
            "From the Nav2 route graph " + source.name() + ".",
            "Regions are the nodes' ids. Costs and operations are left out; 'wait' replaces self-loops."));
  }

  private void node(Node properties, Node coordinates) {
    Node idNode = properties.required(PROPERTIES, "id");
    String id = idNode.text("an id");
    Point at = Site.point(coordinates, "coordinates [x, y]");
    if (nodes.put(id, at) != null) {
      throw idNode.error("two nodes have the id " + Names.quote(id));
    }
    site.place(id, at);
    Stream.of(
            properties.optional(PROPERTIES, "name"),
            metadata(properties, "name"),
            metadata(properties, "class"))
        .flatMap(Optional::stream)
        .filter(Node::isScalar)
        .forEach(name -> site.label(name.text("a name"), id));
  }

  private void edge(Node properties) {
    String from = end(properties, "startid");
    String to = end(properties, "endid");
    Travel limited =
        travel
            .limitedTo(number(properties, "abs_speed_limit"))
            .limitedTo(travel.speed().times(share(number(properties, "speed_limit"))));
    Rational measured = number(properties, "abs_time_taken");
    site.lane(
        from,
        to,
        measured.signum() > 0
            ? travel.roundedUp(measured)
            : limited.between(requireNonNull(nodes.get(from)), requireNonNull(nodes.get(to))));
  }

  /** A share of the top speed. What is too large for a fraction is a percentage. */
  private static Rational share(Rational limit) {
    return limit.compareTo(Rational.ONE) > 0 ? limit.dividedBy(Rational.of(100)) : limit;
  }

  private String end(Node properties, String key) {
    Node node = properties.required(PROPERTIES, key);
    String id = node.text("an id");
    if (!nodes.containsKey(id)) {
      throw node.error("no node has the id " + Names.quote(id));
    }
    return id;
  }

  private static Rational number(Node properties, String key) {
    return metadata(properties, key).map(value -> value.number("a number")).orElse(Rational.ZERO);
  }

  private static Optional<Node> metadata(Node properties, String key) {
    return properties
        .optional(PROPERTIES, "metadata")
        .flatMap(data -> data.optional("metadata in { }", key));
  }
}
