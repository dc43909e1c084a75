package lariat.improve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.model.Visit;

/** The plans that one gets by letting a robot wait in place of one round trip. */
final class RoundTrips {
  private RoundTrips() {}

  static List<Plan> replacedByWaiting(Problem problem, Plan plan) {
    List<Plan> plans = new ArrayList<>();
    for (Agent agent : problem.agents()) {
      TimedRun run = plan.run(agent.name());
      Graph graph = agent.wts().graph();
      int end = run.prefix().size() + run.loop().size();
      for (int from = 0; from < end; from++) {
        int region = graph.find(run.visit(from).region());
        boolean left = false;
        for (int to = from + 1; to <= end && graph.move(region, region) >= 0; to++) {
          boolean back = run.visit(to).region().equals(run.visit(from).region());
          left |= !back;
          Rational wait = graph.duration(graph.move(region, region));
          Rational waits = run.visit(to).time().minus(run.visit(from).time()).dividedBy(wait);
          if (left && back && waits.denominator().equals(BigInteger.ONE)) {
            Map<String, TimedRun> runs = new LinkedHashMap<>(plan.runs());
            runs.put(agent.name(), waiting(run, from, to, wait));
            plans.add(new Plan(runs));
          }
        }
      }
    }
    // Skipping only the first turn of a loop leaves the trip in the plan.
    plans.removeIf(other -> other.travel().compareTo(plan.travel()) >= 0);
    return plans;
  }

  /** A trip within the loop goes in every turn; one into the loop, only once. */
  private static TimedRun waiting(TimedRun run, int from, int to, Rational wait) {
    int loop = from < run.prefix().size() ? Math.max(to, run.prefix().size()) : run.prefix().size();
    List<Visit> prefix = new ArrayList<>();
    List<Visit> turn = new ArrayList<>();
    for (int position = 0; position < loop + run.loop().size(); position++) {
      List<Visit> visits = position < loop ? prefix : turn;
      Visit visit = run.visit(position);
      if (position == from) {
        for (Rational time = visit.time();
            time.compareTo(run.visit(to).time()) < 0;
            time = time.plus(wait)) {
          visits.add(new Visit(visit.region(), time));
        }
      } else if (position < from || position >= to) {
        visits.add(visit);
      }
    }
    return new TimedRun(prefix, turn, run.period());
  }
}
