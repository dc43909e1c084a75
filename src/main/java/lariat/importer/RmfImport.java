package lariat.importer;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import lariat.io.Element;
import lariat.io.SourceText;
import lariat.io.YamlLoader;

/** Reads an Open-RMF building, or a navigation graph that was generated from one. */
public final class RmfImport {
  private static final String FILE = "an Open-RMF building or navigation graph";
  private static final String LEVEL = "a level";
  private static final String SITE_FILE =
      "this is a file of the RMF Site Editor, which Lariat cannot convert; run"
          + " 'rmf_site_editor FILE --export-nav FOLDER', and import a navigation graph from that folder";

  private RmfImport() {}

  /**
   * Reads either kind. {@code graphs}, if there are any, pick among the navigation graphs of a
   * building. If robots are to reserve regions, lifts and mutex groups become exclusive lists.
   */
  public static Imported read(
      SourceText source,
      List<Integer> graphs,
      OptionalInt agents,
      Travel travel,
      Halts halts,
      boolean reserves) {
    Element root = load(source);
    Collection<Element.KeyValue> entries =
        root.required(FILE, "levels").entries("levels by name").values();
    Header header = new Header();
    List<RmfLevel> levels;
    if (isBuilding(root, entries)) {
      header.note("From the Open-RMF building " + source.name() + ".");
      levels = BuildingFile.levels(root, graphs, header);
    } else if (!graphs.isEmpty()) {
      throw root.error(
          "--graph picks a graph in a .building.yaml file, but this is one navigation graph already");
    } else {
      header.note("From the Open-RMF navigation graph " + source.name() + ".");
      levels = entries.stream().map(RmfGraphFile::level).toList();
    }
    return RmfSite.of(levels, travel, halts, reserves, header).finish(source, agents);
  }

  /** The file, unless it is one of the other kinds that people keep beside a building. */
  private static Element load(SourceText source) {
    // The site editor's other notation, RON, opens with a bracket and is no YAML.
    if (source.text().stripLeading().startsWith("(") && source.text().contains("format_version")) {
      throw source.error(0, SITE_FILE);
    }
    Element root = YamlLoader.loadTagged(source);
    if (root.optional(FILE, "format_version").isPresent()) {
      throw root.error(SITE_FILE);
    }
    if (root.optional(FILE, "levels").isEmpty() && root.optional(FILE, "features").isPresent()) {
      throw root.error(
          "this is GeoJSON; for a route graph run 'lariat import FILE --from nav2', and for an"
              + " Open-RMF site import the .building.yaml file that it was made from");
    }
    return root;
  }

  /** A building's vertices are [x, y, z, name], where a graph's are [x, y, {options}]. */
  private static boolean isBuilding(Element root, Collection<Element.KeyValue> levels) {
    return root.optional(FILE, "coordinate_system").isPresent()
        || levels.stream()
            .flatMap(level -> level.value().optional(LEVEL, "vertices").stream())
            .flatMap(vertices -> vertices.oneOrMany().stream())
            .map(Element::oneOrMany)
            .anyMatch(parts -> parts.size() > 3 && parts.get(2).isScalar());
  }
}
