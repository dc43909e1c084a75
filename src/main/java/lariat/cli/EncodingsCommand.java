package lariat.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import lariat.Lariat;
import lariat.engine.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lariat encodings}. */
@Command(description = "List the SMT encodings and what each covers.")
final class EncodingsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin final HelpOption help = new HelpOption();

  EncodingsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Text text = new Text(terminal);
    text.headline(
        Text.Style.BOLD, Options.AUTO, "races those of the encodings below that suit the problem");
    for (var encoding : new Lariat().encodings()) {
      text.heading(encoding.name());
      text.entry(Text.Style.PLAIN, "method", encoding.description());
      text.entry(Text.Style.PLAIN, "covers", encoding.coverage());
    }
    return ExitCode.OK;
  }
}
