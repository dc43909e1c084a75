package lariat.conformance.cases;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import lariat.io.ProblemReader;
import lariat.model.Problem;

/** Small problems at the corners of the semantics, each with its known verdict. */
public final class Corners {
  private Corners() {}

  /** One of them. */
  public record Corner(String name, Problem problem, boolean hasPlan) {}

  public static List<Corner> all() {
    return new String(resource("expected.tsv"), StandardCharsets.UTF_8)
        .lines()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .map(
            row ->
                new Corner(
                    row[0],
                    ProblemReader.read(resource(row[0]), row[0], Path.of(""), Map.of()),
                    row[1].equals("plan")))
        .toList();
  }

  private static byte[] resource(String name) {
    try (InputStream content =
        requireNonNull(Corners.class.getResourceAsStream("corners/" + name), name)) {
      return content.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
