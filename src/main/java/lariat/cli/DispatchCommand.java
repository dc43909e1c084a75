package lariat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lariat.engine.Dispatch;
import lariat.io.DispatchWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lariat dispatch}. */
@Command(
    description = "List each robot's steps, with who waits for whom.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lariat dispatch problem.yaml plan.json -o steps.json",
      "  lariat dispatch problem.yaml plan.json --until 3600"
    })
final class DispatchCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final DispatchArguments arguments = new DispatchArguments();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, not to standard output.")
  private Path output = UserFiles.STANDARD;

  @Mixin final HelpOption help = new HelpOption();

  DispatchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    arguments.requireSafe(output);
    Dispatch dispatch = arguments.read(terminal).dispatch(arguments.until);
    dispatch.warnings().forEach(warning -> terminal.tell("lariat: warning: " + warning));
    UserFiles.write(output, out -> DispatchWriter.write(dispatch, out), terminal);
    return ExitCode.OK;
  }
}
