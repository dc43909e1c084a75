package lariat.importer;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import lariat.io.Element;
import lariat.io.SourceText;
import lariat.io.YamlLoader;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Grid;
import lariat.model.Point;
import lariat.model.Problem;
import lariat.model.Wts;

/** Reads the YAML file and the image of ROS's map_server, by the rules of Nav2's map_io.cpp. */
public final class RosMapImport {
  private static final String FILE = "a map_server file, with 'image' and 'resolution'";
  private static final String ORIGIN = "an origin [x, y, yaw]";

  /** With a line of coordinates for each cell, more would not fit in a problem file. */
  private static final int MOST_CELLS = 1_000_000;

  private static final int UNKNOWN_GREY = 205;
  private static final Rational HALF = Rational.of(1, 2);

  private final SourceText source;
  private final Element root;
  private final Element imageName;
  private final Path image;
  private final Header header = new Header();

  /** The image is looked for in the folder, unless its path is absolute. */
  public RosMapImport(SourceText source, Path folder) {
    this.source = source;
    root = YamlLoader.loadTagged(source);
    imageName = root.required(FILE, "image");
    try {
      image = folder.resolve(imageName.text("the name of an image"));
    } catch (InvalidPathException e) {
      throw imageName.error("this cannot name a file here: " + e.getReason());
    }
  }

  public Path image() {
    return image;
  }

  /** The cell's side and the robots' radius are in metres. */
  public Imported read(Rational cell, Rational radius, int agents, Travel travel) {
    Element resolution = root.required(FILE, "resolution");
    Rational pixel = resolution.positive("a resolution");
    OccupancyMap map = occupancy();
    double side = cell.dividedBy(pixel).toDouble();
    if (map.cells(side) < 1 || map.cells(side) > MOST_CELLS) {
      throw resolution.error(
          "with --cell "
              + cell
              + " the map has "
              + (map.cells(side) < 1
                  ? "no whole cell; choose a smaller one"
                  : "over 1,000,000 cells; choose a larger one"));
    }
    Grid grid = map.grid(side, radius.dividedBy(pixel).toDouble());
    Rational step = travel.roundedUp(cell.dividedBy(travel.speed()));
    Map<Grid.Direction, Rational> steps = new EnumMap<>(Grid.Direction.class);
    List.of(Grid.Direction.values()).forEach(direction -> steps.put(direction, step));
    Graph graph = Graph.builder(grid, steps).build().withWait(step);
    header.note(
        "From the ROS map "
            + source.name()
            + ", in cells of "
            + cell
            + " m. 'coordinates' gives the middle of each in metres, in the map's frame.");
    header.warn(
        "A step to the next cell takes "
            + step.toRounded()
            + " s, at "
            + travel.speed()
            + " m/s (--speed). Turning and acceleration take no time.");
    header.warn(
        "Cells with an occupied or unknown pixel are blocked, "
            + (radius.signum() == 0
                ? "and robots are points (--radius)."
                : "and so are those that bring a robot within " + radius + " m of one."));
    if (radius.compareTo(cell.times(HALF)) > 0) {
      header.warn("Robots are wider than a cell, so 'collisions: avoid' lets neighbours overlap.");
    }
    Problem problem = Problem.of(agents(graph, agents)).withCoordinates(middles(graph, grid, cell));
    return Imported.withHints(problem, header, "any.");
  }

  private OccupancyMap occupancy() {
    Attributes keys = Attributes.of(root, FILE);
    String mode =
        keys.get("mode")
            .map(given -> given.choice("a mode", List.of("trinary", "scale", "raw")))
            .orElse("trinary");
    root.required(FILE, "occupied_thresh").number("a threshold");
    float most = (float) root.required(FILE, "free_thresh").number("a threshold").toDouble();
    boolean negates = keys.isTrue("negate");
    // Nav2 compares in single precision, which decides a shade that lies on the threshold.
    IntPredicate isFree = shade -> (negates ? shade / 255f : 1 - shade / 255f) <= most;
    boolean isRaw = mode.equals("raw");
    if (!mode.equals("trinary")) {
      header.warn("In the mode " + mode + ", only pixels with an occupancy of 0 count as free.");
    }
    if (!isRaw && !negates && isFree.test(UNKNOWN_GREY)) {
      header.warn(
          "At this 'free_thresh' the grey that map_saver writes for unknown space is free, as in Nav2; 0.196 blocks it.");
    }
    try {
      return new OccupancyMap(GreyImage.read(image), isRaw ? shade -> shade == 0 : isFree, !isRaw);
    } catch (IOException e) {
      throw imageName.error(
          "cannot read the image " + image + ": " + SourceText.whyUnreadable(image, e));
    }
  }

  /** The starts are spread over the largest connected part. */
  private List<Agent> agents(Graph graph, int count) {
    int[] main = Core.of(graph).stream().toArray();
    if (main.length < count) {
      throw source.error(
          0,
          "the map has free cells to start in for "
              + main.length
              + " agents, not "
              + count
              + "; try a smaller --cell or --radius");
    }
    if (main.length < graph.size()) {
      header.note(
          (graph.size() - main.length)
              + " of the "
              + graph.size()
              + " free cells have no way to the main part.");
    }
    header.warn("The map has no robots or labels, so the starts are chosen here.");
    List<Agent> agents = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      String start = graph.name(main[(int) ((2 * i + 1) * main.length / (2L * count))]);
      Wts wts = new Wts(graph, List.of(start), Map.of("home", Set.of(start)));
      agents.add(new Agent("r" + (i + 1), wts, List.of()));
    }
    return agents;
  }

  /** The origin is the pose of the image's lower left corner. */
  private Map<String, Point> middles(Graph graph, Grid grid, Rational cell) {
    Element origin = root.required(FILE, "origin");
    double yaw = Tuples.parts(origin, 3, ORIGIN).get(2).number("a yaw").toDouble();
    Point corner = NavigationGraph.point(origin, ORIGIN);
    Map<String, Point> middles = new LinkedHashMap<>();
    for (int region = 0; region < graph.size(); region++) {
      PlaneVector cells =
          new PlaneVector(grid.x(region) + 0.5, grid.height() - grid.y(region) - 0.5);
      Point offset = cells.times(cell.toDouble()).turned(yaw).exact(origin);
      middles.put(
          graph.name(region), new Point(corner.x().plus(offset.x()), corner.y().plus(offset.y())));
    }
    return middles;
  }
}
