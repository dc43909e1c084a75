package lariat.tidy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import lariat.check.Checker;
import lariat.mitl.Formula;
import lariat.mitl.FormulaParser;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.model.Visit;
import lariat.model.Wts;

/** Robots that walk at random, and random tasks that their walks happen to meet. */
final class RandomWanderers {
  private static final int REGIONS = 7;
  private static final List<String> TASKS =
      List.of(
          "F[%1$d,%2$d] %3$s",
          "F[0,%2$d] (%3$s & F[0,%2$d] %4$s)",
          "G F[0,%2$d] %3$s",
          "G (%3$s -> F[0,%2$d] %4$s)",
          "!%3$s U[0,%2$d] %4$s",
          "F G[0,%1$d] %3$s",
          "G[%1$d,%2$d] !%3$s",
          "F (%3$s & X %4$s)",
          "G !(%3$s & %4$s)",
          "F (%3$s & %4$s)",
          "G F %3$s");

  private final Random random;
  private final Plan plan;
  private final Problem problem;

  RandomWanderers(long seed) {
    random = new Random(seed);
    Graph graph = graph();
    Map<String, Set<String>> labels = new TreeMap<>();
    for (int region = 0; region < REGIONS; region++) {
      labels.put("p" + region, Set.of("s" + region));
    }
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    List<Agent> agents = new ArrayList<>();
    int size = 1 + random.nextInt(3);
    while (agents.size() < size) {
      String name = "r" + agents.size();
      TimedRun run = walk(graph);
      runs.put(name, run);
      Wts wts = new Wts(graph, List.of(run.visit(0).region()), labels);
      List<Formula> tasks =
          new ArrayList<>(List.of(task(List.of("")), task(List.of("")), task(List.of(""))));
      tasks.removeIf(
          task ->
              !Checker.check(
                      Problem.of(List.of(new Agent(name, wts, List.of(task)))),
                      new Plan(Map.of(name, run)))
                  .satisfied());
      agents.add(new Agent(name, wts, tasks));
    }
    plan = new Plan(runs);
    List<String> owners = List.of("r0.", "r0@", "any.", "any@", "r" + (size - 1) + ".");
    List<Formula> team =
        new ArrayList<>(List.of(task(owners), task(owners), task(owners), task(owners)));
    team.removeIf(
        task -> !Checker.check(Problem.of(agents).withTeamTasks(List.of(task)), plan).satisfied());
    Problem free = Problem.of(agents).withTeamTasks(team);
    Problem apart = free.avoidingCollisions(Set.of("s0", "s1", "s2", "s3"));
    problem = Checker.check(apart, plan).satisfied() ? apart : free;
  }

  Problem problem() {
    return problem;
  }

  Plan plan() {
    return plan;
  }

  private Graph graph() {
    GraphBuilder builder = Graph.builder();
    for (int from = 0; from < REGIONS; from++) {
      for (int to = 0; to < REGIONS; to++) {
        if (Math.abs(from - to) == 1
            || (from == to ? random.nextInt(5) > 0 : random.nextInt(8) == 0)) {
          builder.edge(
              "s" + from,
              "s" + to,
              Rational.of(from == to ? 1 + random.nextInt(5) / 4 : 1 + random.nextInt(3)));
        }
      }
    }
    return builder.build();
  }

  private TimedRun walk(Graph graph) {
    int steps = 4 + random.nextInt(14);
    List<Integer> path = new ArrayList<>();
    List<Visit> visits = new ArrayList<>();
    Rational time = Rational.ZERO;
    int here = random.nextInt(REGIONS);
    while (path.size() < steps || !path.contains(here)) {
      path.add(here);
      visits.add(new Visit(graph.name(here), time));
      int move =
          graph.firstMove(here) + random.nextInt(graph.firstMove(here + 1) - graph.firstMove(here));
      time = time.plus(graph.duration(move));
      here = graph.target(move);
    }
    int loop = random.nextBoolean() ? path.indexOf(here) : path.lastIndexOf(here);
    return new TimedRun(
        visits.subList(0, loop),
        visits.subList(loop, visits.size()),
        time.minus(visits.get(loop).time()));
  }

  private Formula task(List<String> owners) {
    int from = 1 + random.nextInt(6);
    String form = TASKS.get(random.nextInt(TASKS.size()));
    return FormulaParser.parse(
        form.formatted(from, from + 1 + random.nextInt(20), atom(owners), atom(owners)));
  }

  private String atom(List<String> owners) {
    return owners.get(random.nextInt(owners.size())) + "p" + random.nextInt(REGIONS);
  }
}
