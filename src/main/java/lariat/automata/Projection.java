package lariat.automata;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.model.Plan;
import lariat.model.TimedRun;

/** The end of step 5: from an accepting run of the global Büchi WTS to a run for each agent. */
final class Projection {
  private Projection() {}

  static Plan of(LassoSearch.Lasso lasso, GlobalBuchiWts global, List<LocalBuchiWts> locals) {
    List<IntArrayList> paths = new ArrayList<>();
    while (paths.size() < locals.size()) {
      paths.add(new IntArrayList());
    }
    int[] loopStarts = new int[locals.size()];
    TeamState team = global.team(lasso.states().get(0));
    for (int step = 1; step < lasso.states().size(); step++) {
      int chooser = team.chooser();
      team = global.team(lasso.states().get(step));
      paths.get(chooser).add(team.local(chooser));
      if (step <= lasso.loopStart()) {
        loopStarts[chooser] = paths.get(chooser).size() - 1;
      }
    }
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    for (LocalBuchiWts local : locals) {
      Robot robot = local.robot();
      IntArrayList path = paths.get(robot.index());
      runs.put(
          robot.name(),
          lasso.loopStart() < 0
              ? goOnAlone(local, path)
              : robot.lasso(regions(local, path), loopStarts[robot.index()]));
    }
    return new Plan(runs);
  }

  private static TimedRun goOnAlone(LocalBuchiWts local, IntArrayList path) {
    LassoSearch.Lasso rest = local.search().lasso(path.removeLast());
    int loopStart = path.size() + rest.loopStart();
    path.addAll(rest.states());
    return rest.loopStart() < 0
        ? local.robot().wanderOn(regions(local, path))
        : local.robot().lasso(regions(local, path), loopStart);
  }

  private static int[] regions(LocalBuchiWts local, IntArrayList states) {
    int[] regions = new int[states.size()];
    for (int i = 0; i < regions.length; i++) {
      regions[i] = local.region(states.get(i));
    }
    return regions;
  }
}
