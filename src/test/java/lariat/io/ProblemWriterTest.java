package lariat.io;

import static lariat.io.Samples.meaning;
import static lariat.io.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Grid;
import lariat.model.Problem;
import lariat.model.Wts;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ProblemWriterTest {
  private static final List<String> NAMES =
      List.of(
          "a",
          "1",
          "-2",
          "007",
          "no",
          "two words",
          "!x",
          "a: b",
          "#",
          "<<",
          "\"q\"\\",
          "“q”",
          "a\nb",
          "😀",
          "[");

  @Test
  void writesCommonPartsOnce() {
    String tidy =
        """
        format: 1
        parameters:
          T: 2.5
        collisions: avoid
        workspace:
          grid: |
            ..@
            ...
          wait: 1
          labels:
            home: [[0, 0]]
        agents:
          r1:
            start: [0, 0]
            task: "!home"
          r2:
            start: [2, 1]
            moves: 2
        team: F[0,T] all.home
        """;
    assertThat(ProblemWriter.toYaml(problem(tidy))).isEqualTo(tidy);
  }

  @Property(seed = "3")
  void whatIsWrittenReadsBack(@ForAll Random random) {
    List<Graph> graphs = List.of(graph(random), graph(random));
    List<Agent> agents = new ArrayList<>();
    for (String name : Stream.generate(() -> name(random)).limit(3).distinct().toList()) {
      Graph graph = graphs.get(random.nextInt(2));
      agents.add(
          new Agent(
              name,
              new Wts(
                  graph,
                  List.copyOf(regions(graph, random)),
                  Map.of(name(random), regions(graph, random))),
              List.of()));
    }
    Problem problem =
        Problem.of(agents).avoidingCollisions(regions(agents.get(0).wts().graph(), random));
    assertThat(meaning(problem(ProblemWriter.toYaml(problem)))).isEqualTo(meaning(problem));
  }

  private static Graph graph(Random random) {
    GraphBuilder builder =
        random.nextBoolean()
            ? Graph.builder()
            : Graph.builder(
                new Grid(3, 2, BitSet.valueOf(new long[] {random.nextInt(64)})),
                Map.of(Grid.Direction.UP, Rational.ONE, Grid.Direction.LEFT, Rational.of(1, 3)));
    builder.region(name(random));
    for (int i = random.nextInt(6); i > 0; i--) {
      String from = name(random);
      String to = name(random);
      builder.edge(from, to, Rational.of(from.length() + to.length(), 2));
      if (random.nextBoolean()) {
        builder.link(from, to, Rational.of(from.length() + to.length(), 2));
      }
    }
    return random.nextBoolean() ? builder.build() : builder.build().withWait(Rational.ONE);
  }

  private static Set<String> regions(Graph graph, Random random) {
    return new LinkedHashSet<>(random.ints(2, 0, graph.size()).mapToObj(graph::name).toList());
  }

  private static String name(Random random) {
    return NAMES.get(random.nextInt(NAMES.size()));
  }
}
