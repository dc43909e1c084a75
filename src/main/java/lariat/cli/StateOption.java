package lariat.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import lariat.InputException;
import lariat.io.StateReader;
import lariat.model.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --state}. */
final class StateOption {
  @Option(
      names = "--state",
      paramLabel = "FILE",
      description = "Go on from what has happened, as this file says.")
  private @Nullable Path file;

  /** The problem in that state, if one is given. */
  Problem applyTo(Problem problem) {
    if (file != null && UserFiles.isStandard(file)) {
      throw new InputException("lariat: --state needs a file; it cannot come from standard input");
    }
    return file == null ? problem : StateReader.read(file, problem);
  }

  /** Some inputs of a command and this one, which no output may replace. */
  Path[] among(Path... inputs) {
    return Stream.concat(Stream.of(inputs), Stream.ofNullable(file)).toArray(Path[]::new);
  }
}
