package lariat.conformance;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import lariat.InputException;
import lariat.engine.core.Budget;
import lariat.io.ProblemReader;
import lariat.io.ProblemWriter;
import lariat.mitl.Formula;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Problem;
import lariat.model.Wts;

/** Makes a problem smaller, one change at a time, for as long as it still shows a fault. */
final class Shrinker {
  private final Problem problem;

  /** A change may leave no valid problem, so each is made only when it is tried. */
  private final List<Supplier<Problem>> changes = new ArrayList<>();

  private Shrinker(Problem problem) {
    this.problem = problem;
    if (problem.avoidsCollisions()) {
      changes.add(() -> problem.avoidingCollisions(Set.of()).allowingCollisions());
    }
    if (problem.reservesRegions()) {
      changes.add(() -> problem.avoidingCollisions(problem.shared()));
    }
    without(problem.exclusive()).forEach(fewer -> changes.add(() -> problem.withExclusive(fewer)));
    without(problem.orders()).forEach(fewer -> changes.add(() -> problem.withOrders(fewer)));
    without(problem.agents()).forEach(fewer -> changes.add(() -> problem.withAgents(fewer)));
    simpler(problem.teamTasks()).forEach(tasks -> changes.add(() -> problem.withTeamTasks(tasks)));
    for (Agent agent : problem.agents()) {
      simpler(agent.tasks()).forEach(tasks -> change(agent, agent::wts, tasks));
      shrinkWts(agent);
    }
  }

  static Problem shrink(Problem problem, Budget budget, Predicate<Problem> fails) {
    Shrinker best = new Shrinker(problem);
    // Goes round the changes until a whole turn has brought nothing.
    for (int next = 0, fruitless = 0; fruitless < best.changes.size() && !budget.isSpent(); ) {
      Optional<Problem> smaller = valid(best.changes.get(next % best.changes.size())).filter(fails);
      if (smaller.isPresent()) {
        best = new Shrinker(smaller.get());
        fruitless = 0;
      } else {
        next++;
        fruitless++;
      }
    }
    return best.problem;
  }

  /** Goes through a file's text, so that the file shows what was seen here. */
  private static Optional<Problem> valid(Supplier<Problem> change) {
    try {
      return Optional.of(
          ProblemReader.read(
              ProblemWriter.toYaml(change.get()).getBytes(StandardCharsets.UTF_8),
              "",
              Path.of(""),
              Map.of()));
    } catch (IllegalArgumentException | InputException invalid) {
      return Optional.empty();
    }
  }

  private record Move(String from, String to, Rational duration) {}

  private void shrinkWts(Agent agent) {
    Wts wts = agent.wts();
    Graph graph = wts.graph();
    without(wts.starts())
        .forEach(
            starts -> change(agent, () -> new Wts(graph, starts, wts.labels()), agent.tasks()));
    for (String label : wts.labels().keySet()) {
      Map<String, Set<String>> fewer = new LinkedHashMap<>(wts.labels());
      fewer.remove(label);
      change(agent, () -> new Wts(graph, wts.starts(), fewer), agent.tasks());
    }
    List<Move> moves = new ArrayList<>();
    for (int region = 0; region < graph.size(); region++) {

      for (int move = graph.firstMove(region); move < graph.firstMove(region + 1); move++) {
        moves.add(
            new Move(graph.name(region), graph.name(graph.target(move)), graph.duration(move)));
      }
    }
    List<List<Move>> options = without(moves);
    for (Move move : moves) {
      if (!move.from().equals(move.to())) {
        options.add(replaced(moves, move, new Move(move.from(), move.from(), move.duration())));
      }
      if (!move.duration().equals(Rational.ONE)) {
        options.add(replaced(moves, move, new Move(move.from(), move.to(), Rational.ONE)));
      }
    }
    options.forEach(option -> change(agent, () -> withMoves(wts, option), agent.tasks()));
  }

  private static Wts withMoves(Wts wts, List<Move> moves) {
    GraphBuilder builder = Graph.builder();
    wts.starts().forEach(builder::region);
    moves.forEach(move -> builder.edge(move.from(), move.to(), move.duration()));
    Graph graph = builder.build();
    Map<String, Set<String>> labels = new LinkedHashMap<>();
    wts.labels()
        .forEach(
            (label, regions) ->
                labels.put(
                    label,
                    regions.stream()
                        .filter(region -> graph.find(region) >= 0)
                        .collect(Collectors.toCollection(LinkedHashSet::new))));
    return new Wts(graph, wts.starts(), labels);
  }

  private void change(Agent agent, Supplier<Wts> wts, List<Formula> tasks) {
    changes.add(
        () ->
            problem.withAgents(
                replaced(problem.agents(), agent, agent.withWts(wts.get()).withTasks(tasks))));
  }

  private static List<List<Formula>> simpler(List<Formula> tasks) {
    List<List<Formula>> options = without(tasks);
    for (Formula task : tasks) {
      for (Formula part : task.subformulas()) {
        for (Formula substitute : substitutes(part)) {
          options.add(
              replaced(
                  tasks, task, task.rewrite(other -> other.equals(part) ? substitute : other)));
        }
      }
    }
    return options;
  }

  private static List<Formula> substitutes(Formula part) {
    List<Formula> substitutes = new ArrayList<>(part.operands());
    if (!(part instanceof Formula.Constant)) {
      substitutes.addAll(List.of(new Formula.Constant(true), new Formula.Constant(false)));
    }
    if (part instanceof Formula.Temporal temporal && !temporal.interval().equals(Interval.ANY)) {
      substitutes.add(new Formula.Temporal(temporal.modality(), Interval.ANY, temporal.operands()));
    }
    return substitutes;
  }

  /** The list without each of its members in turn. */
  private static <T> List<List<T>> without(List<T> all) {
    List<List<T>> options = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      List<T> fewer = new ArrayList<>(all);
      fewer.remove(i);
      options.add(fewer);
    }
    return options;
  }

  private static <T> List<T> replaced(List<T> all, T old, T substitute) {
    return all.stream().map(member -> member.equals(old) ? substitute : member).toList();
  }
}
