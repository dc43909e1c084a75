package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Map;

/** One command line, run in this process, and all that it printed. */
record Run(int exit, String out, String err) {
  static final String PAPER = "benchmarks/paper/";
  static final String PLANS = "src/test/resources/cases/plans/";

  static Run of(String... args) {
    return withInput("", args);
  }

  static Run withInput(String input, String... args) {
    return on(new ByteArrayInputStream(input.getBytes(UTF_8)), false, Map.of(), args);
  }

  static Run on(InputStream in, boolean screen, Map<String, String> environment, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = Main.run(new Terminal(in, out, err, screen, screen, environment), args);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Standard output with each stretch of white space as one space. */
  String words() {
    return out.replaceAll("\\s+", " ");
  }
}
