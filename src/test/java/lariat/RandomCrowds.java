package lariat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lariat.mitl.Formula;
import lariat.mitl.FormulaParser;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Problem;
import lariat.model.Wts;

/** Seeded teams with errands. */
final class RandomCrowds {
  private static final List<String> DURATIONS = List.of("1", "1", "2", "0.5", "1.5", "3");
  private final Random random;

  RandomCrowds(long seed) {
    random = new Random(seed);
  }

  /** More agents than the leg encoding solves at once, with errands that they can often run. */
  Problem crowd() {
    List<Agent> agents = new ArrayList<>();
    for (int i = 4 + random.nextInt(3); i > 0; i--) {
      GraphBuilder ring = Graph.builder();
      for (int from = 0; from < 6; from++) {
        ring.link("s" + from, "s" + (from + 1) % 6, number(DURATIONS));
      }
      Graph graph =
          random.nextInt(4) == 0 ? ring.build() : ring.build().withWait(number(DURATIONS));
      Wts wts =
          new Wts(
              graph,
              List.of("s" + random.nextInt(6)),
              Map.of(
                  "p",
                  Set.of("s" + random.nextInt(3)),
                  "q",
                  Set.of("s" + (3 + random.nextInt(3)))));
      agents.add(
          new Agent(
              "r" + i, wts, random.nextInt(3) == 0 ? List.of(errand("p", "q", "p")) : List.of()));
    }
    return Problem.of(agents)
        .withTeamTasks(
            List.of(
                errand(
                    pick(List.of("all.p", "any.p", "r1.p", "(r1.p & r2.q)")),
                    pick(List.of("all.q", "r1.q", "(r2.q | r1.p)")),
                    "r1.p")));
  }

  private Formula errand(String one, String other, String guard) {
    String pattern =
        pick(
            List.of(
                "F[0,#] A",
                "F[3,#] (A & F[2,#] B)",
                "!C U[0,#] B",
                "G F[0,#] A & G F B",
                "F G A",
                "F[0,#] G[0,2] A",
                "G (A -> F[0,#] B) & F A",
                "F[0,#] A | G !B",
                "G[2,5] !A & F B",
                "(B R !C) & F A"));
    return FormulaParser.parse(
        pattern
            .replace("#", Integer.toString(6 + random.nextInt(20)))
            .replace("A", one)
            .replace("B", other)
            .replace("C", guard));
  }

  private Rational number(List<String> numbers) {
    return Rational.parse(pick(numbers));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
