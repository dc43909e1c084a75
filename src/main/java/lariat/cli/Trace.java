package lariat.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.CollectiveRun;
import lariat.model.CollectiveRun.Position;
import lariat.model.Plan;
import lariat.model.Problem;

/** The collective run up to and including a time, with its labels. It is made as it is read. */
record Trace(Problem problem, Plan plan, Rational until) implements Iterable<Position> {
  @Override
  public Iterator<Position> iterator() {
    return CollectiveRun.of(plan)
        .takeWhile(position -> position.time().compareTo(until) <= 0)
        .iterator();
  }

  /** The labels that hold at a position, as a team task would write them. */
  List<String> labels(Position position) {
    List<String> labels = new ArrayList<>();
    for (Agent agent : problem.agents()) {
      String region = position.regions().get(agent.name());
      agent
          .wts()
          .labels()
          .forEach(
              (label, regions) -> {
                if (regions.contains(region)) {
                  labels.add(agent.name() + "." + label);
                }
              });
    }
    return labels;
  }
}
