package lariat.conformance;

import java.util.Optional;
import lariat.io.ProblemWriter;
import lariat.model.Problem;

/**
 * How an encoding fared, up to its first failure.
 *
 * @param encoding its name
 * @param plans the problems for which it found a plan that the checker accepts
 * @param proofs those that it proved infeasible
 * @param open those that it left open, as it may
 * @param notCovered those that it objected to, or that an engine would never pass to it
 * @param failure the first failure
 */
public record ConformanceReport(
    String encoding, int plans, int proofs, int open, int notCovered, Optional<Failure> failure) {
  /**
   * A problem on which the encoding goes wrong.
   *
   * @param origin the corner case or random problem that it was shrunk from
   * @param fault what the encoding does on it, in a sentence
   * @param problem as small as the suite could make it
   */
  public record Failure(String origin, String fault, Problem problem) {
    /** A problem file, with the fault in a comment. */
    public String toYaml() {
      return "# "
          + fault.replaceAll("[^ -~]+", " ")
          + "\n# Shrunk from "
          + origin
          + ".\n"
          + ProblemWriter.toYaml(problem);
    }
  }

  /**
   * Whether nothing failed and some problem was decided: a suite that saw no answer has shown
   * nothing.
   */
  public boolean passed() {
    return failure.isEmpty() && plans + proofs > 0;
  }

  /**
   * Throws {@link AssertionError}, with this report as its message, unless it has {@link #passed}.
   */
  public void requirePassed() {
    if (!passed()) {
      throw new AssertionError(toString());
    }
  }

  /** One line, followed by the failure's problem file if there is one. */
  @Override
  public String toString() {
    String counts =
        plans
            + " plans, "
            + proofs
            + " proofs, "
            + open
            + " left open, "
            + notCovered
            + " not covered";
    return encoding
        + failure
            .map(found -> " failed after " + counts + "\n" + found.toYaml())
            .orElse((passed() ? " passed: " : " failed, since it decided no problem: ") + counts);
  }
}
