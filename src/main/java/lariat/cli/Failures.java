package lariat.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.concurrent.ExecutionException;
import lariat.InputException;
import lariat.LariatException;
import lariat.check.Outcome;
import lariat.dispatch.RefusedPlanException;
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
    if (failure instanceof RefusedPlanException refusal) {
      terminal.tell("lariat: " + refusal.getMessage());
      return refusal.check() == Outcome.SATISFIED
          ? ExitCode.BAD_INPUT
          : ExitCode.of(refusal.check());
    }
    if (failure instanceof OutOfMemoryError) {
      terminal.tell("lariat: " + Watchdog.OUT_OF_MEMORY);
      return ExitCode.UNKNOWN;
    }
    if (failure instanceof IOException writing) {
      if (isClosedPipe(writing)) {
        return ExitCode.FAULT;
      }
      // Commands report their own files' faults as bad input, which leaves only this stream.
      terminal.tell(
          "lariat: cannot write to standard output ("
              + failure.getMessage()
              + "); check that it is open and that the disk has room");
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

  /**
   * Whether the reader has had enough, as {@code head} has. Java tells only the system's words, in
   * the user's language, so a pipe is broken here to learn them.
   */
  private static boolean isClosedPipe(IOException failure) {
    String words = String.valueOf(failure.getMessage());
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException broken) {
      if (words.equals(broken.getMessage())) {
        return true;
      }
    }
    // Windows has other words for the pipes of a shell.
    return words.startsWith("The pipe ");
  }
}
