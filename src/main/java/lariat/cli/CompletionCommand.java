package lariat.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lariat completion}. */
@Command(
    description = "Print the script that completes commands in bash and zsh.",
    footerHeading = "%nExamples:%n",
    footer = "  source <(lariat completion)")
final class CompletionCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Supplier<CommandLine> commands;

  @Mixin final HelpOption help = new HelpOption();

  CompletionCommand(Terminal terminal, Supplier<CommandLine> commands) {
    this.terminal = terminal;
    this.commands = commands;
  }

  @Override
  public Integer call() throws IOException {
    terminal.out().write(AutoComplete.bash("lariat", commands.get()));
    return ExitCode.OK;
  }
}
