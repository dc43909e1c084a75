package lariat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import lariat.InputException;
import lariat.importer.Imported;
import lariat.importer.LomapImport;
import lariat.importer.MovingAiImport;
import lariat.importer.Nav2Import;
import lariat.importer.RmfImport;
import lariat.importer.Travel;
import lariat.io.OutputFile;
import lariat.io.SourceText;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lariat import}. */
@Command(
    description = "Write a problem file from another program's map or scenario.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lariat import warehouse.scen --from movingai --agents 20 -o problem.yaml",
      "  lariat import robot_1.yaml robot_2.yaml --from lomap",
      "  lariat import site.building.yaml --from rmf --graph 1",
      "  lariat import office_nav.yaml --from rmf --speed 0.7 --resolution 0.5"
    })
final class ImportCommand implements Callable<Integer> {
  private static final int MAX_AGENTS = 10_000;

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "A .scen and perhaps its .map; a LOMAP file for each robot; or one graph or building.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--from",
      required = true,
      paramLabel = "movingai|lomap|rmf|nav2",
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
      description = "For an Open-RMF building: the navigation graph (default: the lowest).")
  private @Nullable Integer graph;

  @Option(
      names = "--speed",
      paramLabel = "M/S",
      description = "For rmf and nav2: the robots' speed (default: 0.5).")
  private @Nullable Rational speed;

  @Option(
      names = "--resolution",
      paramLabel = "SECONDS",
      description = "For rmf and nav2: round durations up to multiples of this (default: 1).")
  private @Nullable Rational resolution;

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
    NAV2
  }

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    require(
        agents == null || (agents >= 1 && agents <= MAX_AGENTS),
        "--agents must be from 1 to 10,000");
    require(
        origin == Origin.RMF || origin == Origin.NAV2 || (speed == null && resolution == null),
        "--speed and --resolution go only with --from rmf or nav2");
    require(origin == Origin.RMF || graph == null, "--graph goes only with --from rmf");
    if (!UserFiles.isStandard(output)) {
      UserFiles.requireSafeOutput(output, files.toArray(new Path[0]));
    }
    OptionalInt count = given(agents);
    Imported imported =
        switch (origin) {
          case MOVINGAI -> scenario(count);
          case LOMAP -> transitionSystems(count.orElse(files.size()));
          case RMF -> RmfImport.read(onlyFile(), given(graph), count, travel());
          case NAV2 -> Nav2Import.read(onlyFile(), count, travel());
        };
    if (UserFiles.isStandard(output)) {
      terminal.out().write(imported.toYaml());
    } else {
      OutputFile.write(output, imported.toYaml());
    }
    imported.warnings().forEach(warning -> terminal.tell("lariat: warning: " + warning));
    return ExitCode.OK;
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
    require(files.size() == 1, "--from rmf and --from nav2 read one file");
    return read(files.get(0));
  }

  private Travel travel() {
    Travel travel =
        new Travel(
            Objects.requireNonNullElse(speed, Rational.of(1, 2)),
            Objects.requireNonNullElse(resolution, Rational.ONE));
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
