package lariat.cli;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import lariat.InputException;
import lariat.LariatException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says in a sentence why a command failed. */
final class Failures {
  private Failures() {}

  /** Tells the user, and returns the exit code. */
  static int report(Throwable failure, Terminal terminal) {
    if (failure instanceof ExecutionException && failure.getCause() != null) {
      return report(failure.getCause(), terminal);
    }
    if (failure instanceof ParameterException usage) {
      terminal.tell("lariat: " + usage.getMessage());
      if (usage instanceof UnmatchedArgumentException unmatched
          && !unmatched.getSuggestions().isEmpty()) {
        terminal.tell("Did you mean " + unmatched.getSuggestions().get(0) + "?");
      }
      terminal.tell(
          "See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof InputException) {
      String.valueOf(failure.getMessage()).lines().forEach(terminal::tell);
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      terminal.tell("lariat: " + Watchdog.OUT_OF_MEMORY);
      return ExitCode.UNKNOWN;
    }
    if (failure instanceof IOException) {
      // Commands report their own files' faults as bad input, which leaves only this stream.
      terminal.tell(
          "lariat: cannot write to standard output ("
              + failure.getMessage()
              + "); check that its reader is still running and that the disk has room");
    } else if (failure instanceof LariatException) {
      ("lariat: " + failure.getMessage()).lines().forEach(terminal::tell);
    } else {
      StackTraceElement[] frames = failure.getStackTrace();
      terminal.tell(
          "lariat: this is a fault in Lariat; please report it with the input: "
              + failure
              + (frames.length == 0
                  ? ""
                  : " in " + frames[0].getFileName() + ":" + frames[0].getLineNumber()));
    }
    return ExitCode.FAULT;
  }
}
