package lariat.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lariat.io.Element;
import lariat.mitl.Rational;

/** A level of a building file, in the units in which it was drawn. */
final class DrawnLevel {
  private static final String VERTEX = "a vertex [x, y, z, name, {parameters}]";
  private static final String FIDUCIAL = "a fiducial [x, y, name]";
  private static final String PARAMETER = "a parameter [type, value]";

  /** A point of the drawing, which lanes, walls, doors and measurements share. */
  record DrawnVertex(Element node, PlaneVector at, Optional<String> name, Attributes parameters) {}

  /** A lane, a door or a measurement, between two vertices by their numbers. */
  record DrawnLine(Element node, int from, int to, Attributes parameters) {}

  private final Element.KeyValue entry;
  private final Attributes content;
  private final boolean image;
  private final List<DrawnVertex> vertices = new ArrayList<>();

  /** In an {@code image}, y grows downwards. */
  DrawnLevel(Element.KeyValue entry, boolean image) {
    this.entry = entry;
    this.image = image;
    content = Attributes.of(entry.value(), "a level");
    for (Element vertex : content.list("vertices")) {
      List<Element> parts = Tuples.parts(vertex, 4, VERTEX);
      vertices.add(
          new DrawnVertex(
              vertex,
              position(parts.get(0), parts.get(1)),
              Optional.of(parts.get(3))
                  .filter(name -> !Attributes.isEmpty(name))
                  .map(name -> name.text("a name")),
              parameters(parts, 4)));
    }
  }

  String name() {
    return entry.name();
  }

  Attributes content() {
    return content;
  }

  Optional<Rational> elevation() {
    return content.get("elevation").map(given -> given.number("an elevation"));
  }

  List<DrawnVertex> vertices() {
    return vertices;
  }

  PlaneVector at(int vertex) {
    return vertices.get(vertex).at();
  }

  PlaneVector position(Element x, Element y) {
    return new PlaneVector(x.number("x").toDouble(), y.number("y").toDouble() * (image ? -1 : 1));
  }

  /** The level's lanes, doors or measurements, by the noun for one of them. */
  List<DrawnLine> lines(String noun) {
    List<DrawnLine> lines = new ArrayList<>();
    for (Element line : content.list(noun + "s")) {
      List<Element> parts = Tuples.parts(line, 2, "a " + noun + " [from, to, {parameters}]");
      lines.add(
          new DrawnLine(
              line,
              Tuples.index(parts.get(0), vertices.size()),
              Tuples.index(parts.get(1), vertices.size()),
              parameters(parts, 2)));
    }
    return lines;
  }

  /** The named marks that stand above each other on all levels. */
  Map<String, PlaneVector> fiducials() {
    Map<String, PlaneVector> marks = new LinkedHashMap<>();
    for (Element fiducial : content.list("fiducials")) {
      List<Element> parts = Tuples.parts(fiducial, 3, FIDUCIAL);
      if (!Attributes.isEmpty(parts.get(2))) {
        marks.putIfAbsent(parts.get(2).text("a name"), position(parts.get(0), parts.get(1)));
      }
    }
    return marks;
  }

  private static Attributes parameters(List<Element> parts, int index) {
    return parts.size() <= index || Attributes.isEmpty(parts.get(index))
        ? Attributes.NONE
        : Attributes.of(
            parts.get(index),
            "parameters in { }",
            typed -> Tuples.parts(typed, 2, PARAMETER).get(1));
  }
}
