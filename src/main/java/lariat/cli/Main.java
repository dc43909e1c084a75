package lariat.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import lariat.Lariat;
import lariat.mitl.Rational;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/**
 * The {@code lariat} command: picks a subcommand, and turns whatever goes wrong into an exit code.
 */
@Command(
    name = "lariat",
    synopsisSubcommandLabel = "COMMAND",
    description = "Plans for teams of robots with MITL tasks.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  lariat solve benchmarks/paper/meeting.yaml -o plan.json",
      "  lariat check benchmarks/paper/meeting.yaml plan.json --trace 10",
      "  lariat solve --help"
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:A plan; the check passed; done.",
      "1:Proved infeasible; the check failed; a delay broke a task or an order.",
      "2:Bad input or usage.",
      "3:Unknown: a limit was reached, or the encoding does not apply.",
      "4:A fault in Lariat or its installation."
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "check",
          "report",
          "dispatch",
          "simulate",
          "export",
          "import",
          "bench",
          "generate",
          "encodings",
          "conform",
          "completion");

  @Mixin final HelpOption help = new HelpOption();

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the versions of Lariat, Z3 and Java.")
  boolean version;

  private Main() {}

  private static Callable<Integer> command(String name, Terminal terminal) {
    return switch (name) {
      case "solve" -> new SolveCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "bench" -> new BenchCommand(terminal);
      case "generate" -> new GenerateCommand(terminal);
      case "export" -> new ExportCommand(terminal);
      case "report" -> new ReportCommand(terminal);
      case "dispatch" -> new DispatchCommand(terminal);
      case "simulate" -> new SimulateCommand(terminal);
      case "import" -> new ImportCommand(terminal);
      case "encodings" -> new EncodingsCommand(terminal);
      case "conform" -> new ConformCommand(terminal);
      case "completion" -> new CompletionCommand(terminal, () -> everyCommand(terminal));
      default -> throw new IllegalArgumentException(name);
    };
  }

  public static void main(String[] args) {
    Terminal terminal = Terminal.system();
    if (args.length > 0 && args[0].equals("solve") && !asksForAutomata(List.of(args))) {
      Lariat.warmUp();
    }
    // Picocli would otherwise load these classes to make converters that no command needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Launcher launcher = new Launcher();
    launcher.endWithIt();
    System.exit(launcher.exitCode(run(terminal, args)));
  }

  /**
   * That engine needs no Z3. The arguments are not parsed yet, since loading should begin first.
   */
  private static boolean asksForAutomata(List<String> args) {
    return args.contains("--engine=automata")
        || Collections.indexOfSubList(args, List.of("--engine", "automata")) >= 0;
  }

  /** Runs a command line to its end and returns the exit code. */
  static int run(Terminal terminal, String... args) {
    try {
      return Watchdog.start(
              () -> {
                try {
                  return dispatch(terminal, args);
                } finally {
                  terminal.out().flush();
                }
              })
          .get();
    } catch (ExecutionException | InterruptedException failure) {
      return Failures.report(failure, terminal);
    }
  }

  private static int dispatch(Terminal terminal, String[] args) throws Exception {
    // Reading a command's annotations takes time, so only the one that is asked for is built.
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    CommandLine parser =
        named
            ? new CommandLine(command(args[0], terminal)).setCommandName("lariat " + args[0])
            : everyCommand(terminal);
    parser
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .registerConverter(Rational.class, Main::number)
        .registerConverter(Path.class, Main::path);
    ParseResult parsed = parser.parseArgs(named ? Arrays.copyOfRange(args, 1, args.length) : args);
    if (parsed.isUsageHelpRequested()) {
      terminal.out().write(parser.getUsageMessage(terminal.hasColour() ? Ansi.ON : Ansi.OFF));
      return ExitCode.OK;
    }
    if (parsed.isVersionHelpRequested()) {
      String own =
          Objects.requireNonNullElse(
              Main.class.getPackage().getImplementationVersion(), "(not packaged)");
      terminal
          .out()
          .write(
              "Lariat "
                  + own
                  + "\nZ3 "
                  + Lariat.z3Version()
                  + "\nJava "
                  + Runtime.version()
                  + "\n");
      return ExitCode.OK;
    }
    if (!named) {
      terminal.tellRaw(parser.getUsageMessage(Ansi.OFF));
      return ExitCode.BAD_INPUT;
    }
    return parser.<Callable<Integer>>getCommand().call();
  }

  private static CommandLine everyCommand(Terminal terminal) {
    CommandLine parser = new CommandLine(new Main());
    for (String name : COMMANDS) {
      parser.addSubcommand(name, command(name, terminal));
    }
    return parser;
  }

  private static Rational number(String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "'" + text + "' cannot be a file name here; a UTF-8 locale may help");
    }
  }
}
