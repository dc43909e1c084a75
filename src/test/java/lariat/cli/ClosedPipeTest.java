package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class ClosedPipeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve PAPER/meeting.yaml -o OUT",
        "solve PAPER/meeting-before-8.yaml --format json -o OUT",
        "check PAPER/example1-team.yaml PLANS/example1-runs.json --trace 1e50",
        "check PAPER/example1-team.yaml PLANS/example1-runs.json --trace 1e50 --format json",
        "export PAPER/meeting.yaml --to tchecker",
        "bench PAPER/meeting.yaml",
        "generate meet",
        "--help"
      })
  void endsQuietlyWithTheCodeOfAnOutputThatWasNotWritten(String command) throws IOException {
    Process reader = new ProcessBuilder("sh", "-c", "exec <&-; echo; exec sleep 600").start();
    try {
      assertThat(reader.getInputStream().read()).isEqualTo('\n');
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      Terminal terminal =
          new Terminal(
              InputStream.nullInputStream(), reader.getOutputStream(), err, false, false, Map.of());
      String[] args = command.replace("PAPER/", Run.PAPER).replace("PLANS/", Run.PLANS).split(" ");
      Path result = folder.resolve("result.json");
      if (command.endsWith("OUT")) {
        args[args.length - 1] = result.toString();
      }
      assertThat(Main.run(terminal, args)).isEqualTo(4);
      assertThat(err.toString()).isEmpty();
      assertThat(result.toFile().exists()).isEqualTo(command.endsWith("OUT"));
    } finally {
      reader.destroy();
    }
  }
}
