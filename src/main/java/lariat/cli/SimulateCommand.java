package lariat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lariat.InputException;
import lariat.dispatch.Simulator;
import lariat.engine.Delays;
import lariat.engine.Simulation;
import lariat.io.StateWriter;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lariat simulate}. */
@Command(
    description = "Say what delays do to a plan's tasks and orders.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lariat simulate problem.yaml plan.json --slow 25%%",
      "  lariat simulate problem.yaml plan.json --late r1=90@600 --format json",
      "  lariat simulate problem.yaml plan.json --state-at 700 -o state.yaml"
    })
final class SimulateCommand implements Callable<Integer> {
  private static final Pattern LATE = Pattern.compile("(?s)(.+)=([^=@]+)(?:@([^=@]+))?");

  private final Terminal terminal;

  @Mixin private final DispatchArguments arguments = new DispatchArguments();

  @Option(
      names = "--slow",
      paramLabel = "PERCENT",
      description = "Each move takes up to so much longer, at random (default: 10%%).")
  private String slow = "10%";

  @Option(
      names = "--late",
      paramLabel = "AGENT=DELAY[@TIME]",
      description = "Hold an agent up once, in its first step from that time on (default: 0).")
  private List<String> late = new ArrayList<>();

  @Option(names = "--runs", paramLabel = "N", description = "How many runs to make (default: 100).")
  private int runs = Delays.defaults().runs();

  @Option(names = "--seed", paramLabel = "N", description = "Seeds the delays (default: 0).")
  private long seed = Delays.defaults().seed();

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "How to print the report (default: text).")
  private Format format = Format.TEXT;

  @Option(
      names = "--state-at",
      paramLabel = "TIME",
      description = "Write the first run's state at this time, in place of the report.")
  private @Nullable Rational stateAt;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "For --state-at: write to this file, not to standard output.")
  private Path output = UserFiles.STANDARD;

  @Mixin final HelpOption help = new HelpOption();

  SimulateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (stateAt == null && !UserFiles.isStandard(output)) {
      throw new InputException("lariat: -o goes only with --state-at");
    }
    arguments.requireSafe(output);
    Delays delays = delays();
    Simulator simulator = new Simulator(arguments.read(terminal), delays);
    if (stateAt != null) {
      String state = StateWriter.toYaml(simulator.stateAt(stateAt));
      UserFiles.write(output, out -> out.write(state), terminal);
      return ExitCode.OK;
    }
    Simulation simulation = simulator.simulate(arguments.until);
    if (format == Format.JSON) {
      SimulationJson.write(terminal.out(), simulation);
    } else {
      SimulationText.write(new Text(terminal), simulation);
    }
    return simulation.allKept() ? ExitCode.OK : ExitCode.NO;
  }

  private Delays delays() {
    String option = "--runs " + runs;
    try {
      Delays delays = Delays.defaults().withSeed(seed).withRuns(runs);
      option = "--slow " + slow;
      delays = delays.withSlow(share(slow));
      for (String holdUp : late) {
        option = "--late " + holdUp;
        Matcher parts = LATE.matcher(holdUp);
        if (!parts.matches()) {
          throw new IllegalArgumentException(
              "write AGENT=DELAY or AGENT=DELAY@TIME, as in r1=90@600");
        }
        delays =
            delays.withHoldUp(
                parts.group(1),
                Rational.parse(parts.group(2)),
                parts.group(3) == null ? Rational.ZERO : Rational.parse(parts.group(3)));
      }
      return delays;
    } catch (IllegalArgumentException bad) {
      throw new InputException(Text.harmless("lariat: " + option + ": " + bad.getMessage()), bad);
    }
  }

  /** A bare number could be a share or a percentage, unless it is 0. */
  private static Rational share(String percent) {
    Rational number = Rational.parse(percent.replaceFirst("%$", ""));
    if (!percent.endsWith("%") && number.signum() != 0) {
      throw new IllegalArgumentException("write a percentage, such as 10%");
    }
    return number.dividedBy(Rational.of(100));
  }
}
