package lariat.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lariat.InputException;
import lariat.engine.Result;
import lariat.io.MapReader;
import lariat.io.OutputFile;
import lariat.io.ResultFile;
import lariat.io.ResultReader;
import lariat.io.SourceText;
import lariat.model.Plan;

/** The files that a command line names, where {@code -} is a standard stream. */
final class UserFiles {
  static final Path STANDARD = Path.of("-");
  static final String STANDARD_INPUT = "<stdin>";

  /** One byte more than the readers accept, so that they see and report an excess. */
  private static final int MAX_READ = (64 << 20) + 1;

  private UserFiles() {}

  static boolean isStandard(Path file) {
    return file.equals(STANDARD);
  }

  static byte[] standardInput(Terminal terminal) {
    try {
      return terminal.in().readNBytes(MAX_READ);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  static ResultFile result(Path file, Terminal terminal) {
    try {
      return isStandard(file)
          ? ResultReader.read(terminal.in(), STANDARD_INPUT)
          : ResultReader.read(file);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static InputException unreadable(IOException cause) {
    return new InputException(STANDARD_INPUT + ": cannot be read: " + cause.getMessage(), cause);
  }

  /**
   * Refuses, before any work is spent, an output that cannot be written or would replace an input.
   */
  static void requireSafeOutput(Path output, Path... inputs) {
    Path folder = output.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(output)) {
      throw refusal(output, "it is a folder; name a file in it");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(output, "its folder does not exist; create it, or choose another path");
    }
    OutputFile.requireWritable(output);
    if (!Files.isRegularFile(output)) {
      return;
    }
    for (Path input : inputs) {
      if (isSameFile(output, isStandard(input) ? Path.of("/dev/stdin") : input)) {
        throw refusal(output, "it is an input of this command; choose another path");
      }
    }
    if (isMap(output)) {
      throw refusal(output, "it is a map, which problems read; choose another path");
    }
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }

  private static boolean isMap(Path file) {
    try {
      MapReader.read(SourceText.read(file));
      return true;
    } catch (InputException noMap) {
      return false;
    }
  }

  private static InputException refusal(Path output, String why) {
    return new InputException(Text.harmless("cannot write " + output + ": " + why));
  }

  /** The plan in a result that was read from a path, for a purpose such as {@code check}. */
  static Plan plan(ResultFile file, Path path, String purpose) {
    if (file.result() instanceof Result.Solved solved) {
      return solved.plan();
    }
    throw new InputException(
        (isStandard(path) ? STANDARD_INPUT : path)
            + ":1:1: there is no plan to "
            + purpose
            + ", since the status is "
            + (file.result() instanceof Result.Infeasible ? "infeasible" : "unknown"));
  }

  /** Writes to a file, whole or not at all, or to standard output. */
  static void write(Path output, OutputFile.Content content, Terminal terminal) throws IOException {
    if (isStandard(output)) {
      content.writeTo(terminal.out());
    } else {
      OutputFile.write(output, content);
    }
  }
}
