package lariat.bench;

import java.io.IOException;
import java.nio.file.Path;
import lariat.bench.rows.Row;
import lariat.model.Problem;

/** A contestant in a campaign. */
public interface Solver {
  String engine();

  /** Empty text for an engine that has no encodings. */
  String encoding();

  /** The verdict and the figures of one run. */
  Row run(Path file, Problem problem, Limits limits, Supervisor supervisor)
      throws IOException, InterruptedException;
}
