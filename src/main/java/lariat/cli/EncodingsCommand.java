package lariat.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import lariat.engine.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lariat encodings}. */
@Command(
    description = "List the SMT encodings and what each covers.",
    footerHeading = "%nExamples:%n",
    footer = {"  lariat encodings", "  lariat encodings --plugin binary.jar"})
final class EncodingsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final PluginOption plugins = new PluginOption();

  @Mixin final HelpOption help = new HelpOption();

  EncodingsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    var encodings = plugins.lariat().encodings();
    Text text = new Text(terminal);
    text.headline(
        Text.Style.BOLD, Options.AUTO, "tries those of the encodings below that suit the problem");
    for (var encoding : encodings) {
      text.heading(encoding.name());
      text.entry(Text.Style.PLAIN, "method", encoding.description());
      text.entry(Text.Style.PLAIN, "covers", encoding.coverage());
      List<String> features =
          encoding.features().stream().sorted().map(feature -> feature.words()).toList();
      text.entry(
          Text.Style.PLAIN,
          "reads",
          features.isEmpty() ? "plain tasks only" : String.join(", ", features));
    }
    return ExitCode.OK;
  }
}
