package lariat.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import lariat.InputException;
import lariat.engine.Options;
import lariat.engine.core.Stopped;
import lariat.export.DotExport;
import lariat.export.SmtLibExport;
import lariat.export.TcheckerExport;
import lariat.mitl.Rational;
import lariat.model.Problem;
import lariat.smt.Encoding;
import lariat.smt.GiveUpException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lariat export}. */
@Command(
    description = "Write a problem for Graphviz, TChecker or an SMT solver.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lariat export benchmarks/paper/example1-team.yaml --to dot | dot -Tsvg > a.svg",
      "  lariat export benchmarks/paper/meeting.yaml --to tchecker -o meeting.tck",
      "  lariat export benchmarks/paper/meeting.yaml --to smt2 --depth 16"
    })
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final ProblemArgument problemArgument = new ProblemArgument();

  @Option(
      names = "--to",
      required = true,
      paramLabel = "dot|tchecker|smt2",
      description = "The language to write.")
  private Language language = Language.DOT;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "For smt2: auto (default), or one that 'lariat encodings' lists.")
  private @Nullable String encoding;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "For smt2: the depth (default: the encoding's first).")
  private @Nullable Integer depth;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, not to standard output.")
  private Path output = UserFiles.STANDARD;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up after this long (default: 60).")
  private Rational timeout = Rational.of(Options.defaults().timeout().toSeconds());

  @Mixin private final PluginOption plugins = new PluginOption();

  @Mixin final HelpOption help = new HelpOption();

  enum Language {
    DOT,
    TCHECKER,
    SMT2
  }

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws Exception {
    if (language != Language.SMT2 && (encoding != null || depth != null)) {
      throw new InputException("lariat: --encoding and --depth go only with --to smt2");
    }
    if (depth != null && depth < 1) {
      throw new InputException("lariat: --depth must be at least 1, not " + depth);
    }
    if (!UserFiles.isStandard(output)) {
      UserFiles.requireSafeOutput(output, problemArgument.file);
      plugins.protectFrom(output);
    }
    List<Encoding> encodings = encodings();
    String text;
    try (Watchdog watchdog = new Watchdog(terminal, SearchOptions.limit("--timeout", timeout))) {
      text = watchdog.run(() -> export(encodings), Heap::requireRoom);
    } catch (IllegalArgumentException | Stopped | GiveUpException limit) {
      terminal.tell("lariat: " + limit.getMessage());
      return ExitCode.UNKNOWN;
    }
    UserFiles.write(output, out -> out.write(text), terminal);
    return ExitCode.OK;
  }

  private String export(List<Encoding> encodings) {
    Problem problem = problemArgument.read(terminal, Map.of());
    return switch (language) {
      case DOT -> DotExport.of(problem);
      case TCHECKER -> TcheckerExport.of(problem).model();
      case SMT2 ->
          SmtLibExport.of(
              problem, encodings, depth == null ? OptionalInt.empty() : OptionalInt.of(depth));
    };
  }

  private List<Encoding> encodings() {
    List<Encoding> all = plugins.lariat().encodings();
    if (encoding == null || encoding.equals(Options.AUTO)) {
      return all;
    }
    List<String> names = all.stream().map(Encoding::name).toList();
    if (!names.contains(encoding)) {
      throw new InputException(
          Text.harmless(
              "lariat: there is no encoding named '"
                  + encoding
                  + "'; choose from auto, "
                  + String.join(", ", names)));
    }
    return List.of(all.get(names.indexOf(encoding)));
  }
}
