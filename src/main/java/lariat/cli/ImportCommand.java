package lariat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lariat.InputException;
import lariat.importer.Collisions;
import lariat.importer.Halts;
import lariat.importer.Imported;
import lariat.importer.LomapImport;
import lariat.importer.MovingAiImport;
import lariat.importer.Nav2Import;
import lariat.importer.RmfImport;
import lariat.importer.RosMapImport;
import lariat.importer.Travel;
import lariat.io.OutputFile;
import lariat.io.SourceText;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lariat import}. */
@Command(
    description = "Write a problem file from another program's map or scenario.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lariat import warehouse.scen --from movingai --agents 20 -o problem.yaml",
      "  lariat import robot_1.yaml robot_2.yaml --from lomap",
      "  lariat import site.building.yaml --from rmf --graph 1 --collisions reserve",
      "  lariat import office_nav.yaml --from rmf --speed 0.7 --resolution 0.5",
      "  lariat import depot.yaml --from rosmap --cell 0.5 --radius 0.2"
    })
final class ImportCommand implements Callable<Integer> {
  private static final int MAX_AGENTS = 10_000;

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A .scen and perhaps its .map; a LOMAP file for each robot; or one graph, building or map.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--from",
      required = true,
      paramLabel = "movingai|lomap|rmf|nav2|rosmap",
      description = "The format to read.")
  private Origin origin = Origin.MOVINGAI;

  @Option(
      names = "--agents",
      paramLabel = "N",
      description = "How many agents (default: 10 of a scenario; a graph's own, or 1).")
  private @Nullable Integer agents;

  @Option(
      names = "--graph",
      paramLabel = "N",
      split = ",",
      description = "For an Open-RMF building: the navigation graphs (default: the lowest).")
  private List<Integer> graphs = new ArrayList<>();

  @Option(
      names = "--speed",
      paramLabel = "M/S",
      description = "For rmf, nav2 and rosmap: the robots' speed (default: 0.5).")
  private @Nullable Rational speed;

  @Option(
      names = "--resolution",
      paramLabel = "SECONDS",
      description = "Round such durations up to multiples of this (default: 1; for rosmap, none).")
  private @Nullable Rational resolution;

  @Option(
      names = "--door-open",
      paramLabel = "SECONDS",
      description = "For rmf: to open a door (default: 4).")
  private Rational doorOpen = Rational.of(4);

  @Option(
      names = "--door-close",
      paramLabel = "SECONDS",
      description = "For rmf: to close it (default: 4).")
  private Rational doorClose = Rational.of(4);

  @Option(
      names = "--docking",
      paramLabel = "SECONDS",
      description = "For rmf: to dock (default: 5).")
  private Rational docking = Rational.of(5);

  @Option(
      names = "--lift-ride",
      paramLabel = "SECONDS",
      description = "For rmf: from one stop of a lift to the next (default: 10).")
  private Rational liftRide = Rational.of(10);

  @Option(names = "--cell", paramLabel = "METRES", description = "For rosmap: the side of a cell.")
  private Rational cell = Rational.ZERO;

  @Option(
      names = "--radius",
      paramLabel = "METRES",
      description = "For rosmap: how far robots keep from obstacles (default: 0).")
  private Rational radius = Rational.ZERO;

  @Option(
      names = "--collisions",
      paramLabel = "allow|avoid|reserve",
      description =
          "The rule to write. Open-RMF keeps reserve (default: avoid for movingai, else none).")
  private @Nullable Collisions collisions;

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, not to standard output.")
  private Path output = UserFiles.STANDARD;

  @Mixin final HelpOption help = new HelpOption();

  enum Origin {
    MOVINGAI,
    LOMAP,
    RMF,
    NAV2,
    ROSMAP
  }

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    require(
        agents == null || (agents >= 1 && agents <= MAX_AGENTS),
        "--agents must be from 1 to 10,000");
    onlyWith("rmf, nav2 or rosmap", "--speed", "--resolution");
    onlyWith("rmf", "--graph", "--door-open", "--door-close", "--docking", "--lift-ride");
    onlyWith("rosmap", "--cell", "--radius");
    if (!UserFiles.isStandard(output)) {
      UserFiles.requireSafeOutput(output, files.toArray(new Path[0]));
    }
    OptionalInt count = given(agents);
    Imported imported =
        switch (origin) {
          case MOVINGAI -> scenario(count);
          case LOMAP -> transitionSystems(count.orElse(files.size()));
          case RMF ->
              RmfImport.read(
                  onlyFile(),
                  graphs,
                  count,
                  travel(Rational.ONE),
                  halts(),
                  collisions == Collisions.RESERVE);
          case NAV2 -> Nav2Import.read(onlyFile(), count, travel(Rational.ONE));
          case ROSMAP -> occupancyMap(count.orElse(1));
        };
    imported = collisions == null ? imported : imported.under(collisions);
    if (UserFiles.isStandard(output)) {
      terminal.out().write(imported.toYaml());
    } else {
      OutputFile.write(output, imported.toYaml());
    }
    imported.warnings().forEach(warning -> terminal.tell("lariat: warning: " + warning));
    return ExitCode.OK;
  }

  private void onlyWith(String origins, String... flags) {
    for (String flag : flags) {
      require(
          origins.contains(origin.name().toLowerCase(Locale.ROOT))
              || !Objects.requireNonNull(spec)
                  .commandLine()
                  .getParseResult()
                  .hasMatchedOption(flag),
          flag + " goes only with --from " + origins);
    }
  }

  private Halts halts() {
    require(
        Stream.of(doorOpen, doorClose, docking, liftRide).allMatch(time -> time.signum() >= 0),
        "--door-open, --door-close, --docking and --lift-ride must be 0 or more");
    return new Halts(doorOpen, doorClose, docking, liftRide);
  }

  private Imported occupancyMap(int count) {
    require(
        cell.signum() > 0, "--from rosmap needs a positive --cell, the side of a cell in metres");
    require(radius.signum() >= 0, "--radius must be 0 or more");
    RosMapImport map =
        new RosMapImport(
            onlyFile(), Objects.requireNonNullElse(files.get(0).getParent(), Path.of("")));
    if (!UserFiles.isStandard(output)) {
      UserFiles.requireSafeOutput(output, map.image());
    }
    return map.read(cell, radius, count, travel(cell.dividedBy(travel(Rational.ONE).speed())));
  }

  private static OptionalInt given(@Nullable Integer option) {
    return option == null ? OptionalInt.empty() : OptionalInt.of(option);
  }

  private Imported scenario(OptionalInt count) {
    require(files.size() <= 2, "--from movingai reads one .scen file, and perhaps its .map");
    int first = files.get(0).toString().toLowerCase(Locale.ROOT).endsWith(".map") ? 1 : 0;
    require(
        first < files.size(),
        "--from movingai needs a .scen file; for a map alone, write 'map: FILE' in a problem");
    Path scenario = files.get(first);
    return MovingAiImport.read(
        read(scenario),
        files.size() == 2 ? read(files.get(1 - first)) : null,
        Objects.requireNonNullElse(scenario.getParent(), Path.of("")),
        count);
  }

  private Imported transitionSystems(int count) {
    require(
        count <= files.size(),
        "--from lomap needs a file for each of the " + count + " agents; one may be named twice");
    return LomapImport.read(
        files.stream().limit(count).map(this::read).toList(),
        files.stream().skip(count).map(Path::toString).toList());
  }

  private SourceText onlyFile() {
    require(files.size() == 1, "--from rmf, nav2 and rosmap read one file");
    return read(files.get(0));
  }

  private Travel travel(Rational usualResolution) {
    Travel travel =
        new Travel(
            Objects.requireNonNullElse(speed, Rational.of(1, 2)),
            Objects.requireNonNullElse(resolution, usualResolution));
    require(
        travel.speed().signum() > 0 && travel.resolution().signum() > 0,
        "--speed and --resolution must be positive");
    return travel;
  }

  private SourceText read(Path file) {
    return UserFiles.isStandard(file)
        ? SourceText.decode(UserFiles.standardInput(terminal), UserFiles.STANDARD_INPUT)
        : SourceText.read(file);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new InputException("lariat: " + otherwise);
    }
  }
}
