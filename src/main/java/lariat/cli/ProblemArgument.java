package lariat.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import lariat.io.ProblemReader;
import lariat.mitl.Rational;
import lariat.model.Problem;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem that a command works on, with {@code --set}. */
final class ProblemArgument {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "A problem file, or - for standard input.")
  Path file = UserFiles.STANDARD;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a parameter of the problem another value.")
  Map<String, Rational> overrides = new LinkedHashMap<>();

  /** Reads the problem with the given parameter values, unless {@code --set} names others. */
  Problem read(Terminal terminal, Map<String, Rational> parameters) {
    Map<String, Rational> values = new LinkedHashMap<>(parameters);
    values.putAll(overrides);
    return UserFiles.isStandard(file)
        ? ProblemReader.read(
            UserFiles.standardInput(terminal), UserFiles.STANDARD_INPUT, Path.of(""), values)
        : ProblemReader.read(file, values);
  }
}
