package lariat.cli;

import java.nio.file.Path;
import lariat.InputException;
import lariat.dispatch.Dispatcher;
import lariat.io.ResultFile;
import lariat.mitl.Rational;
import lariat.model.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The plan that {@code dispatch} and {@code simulate} work on, and how far. */
final class DispatchArguments {
  @Mixin private final ProblemArgument problemArgument = new ProblemArgument();

  @Mixin private final StateOption state = new StateOption();

  @Parameters(
      index = "1",
      paramLabel = "RESULT.json",
      description = "A result file with a plan, or - for standard input.")
  private Path resultFile = UserFiles.STANDARD;

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description =
          "Take the steps that start before this time (default: the longest prefix, and then the longest period).")
  @Nullable Rational until;

  /** Refuses an output that cannot be written or would replace an input. */
  void requireSafe(Path output) {
    if (!UserFiles.isStandard(output)) {
      UserFiles.requireSafeOutput(output, state.among(problemArgument.file, resultFile));
    }
  }

  /** Reads the files, and checks the plan. */
  Dispatcher read(Terminal terminal) {
    if (until != null && until.signum() < 0) {
      throw new InputException("lariat: --until needs a time of 0 or more, not " + until);
    }
    if (UserFiles.isStandard(problemArgument.file) && UserFiles.isStandard(resultFile)) {
      throw new InputException(
          "lariat: only one of the problem and the result can come from standard input");
    }
    ResultFile file = UserFiles.result(resultFile, terminal);
    Plan plan = UserFiles.plan(file, resultFile, "dispatch");
    return new Dispatcher(state.applyTo(problemArgument.read(terminal, file.parameters())), plan);
  }
}
