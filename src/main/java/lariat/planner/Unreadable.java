package lariat.planner;

import java.util.ArrayList;
import java.util.List;
import lariat.engine.Explanation.Requirement;
import lariat.engine.core.Requirements;
import lariat.instance.Instance;
import lariat.instance.Terrains;
import lariat.model.Problem;
import lariat.planner.demand.Allowances;
import lariat.planner.demand.Reading;
import lariat.smt.GiveUpException;
import lariat.space.Atlas;

/** Names, in the user's own words, the conjuncts that the planner cannot read in full. */
final class Unreadable {
  private static final int MOST_NAMED = 3;

  private Unreadable() {}

  /** A clause to end a reason with; empty if every conjunct can be read by itself. */
  static String in(Problem problem, Runnable poll) {
    Terrains terrains = new Terrains();
    List<String> named = new ArrayList<>();
    for (Requirement requirement : Requirements.conjuncts(problem)) {
      if (named.size() < MOST_NAMED
          && !canRead(
              Instance.of(Requirements.only(problem, List.of(requirement)), terrains), poll)) {
        named.add("`" + requirement.formula() + "` of " + requirement.owner());
      }
    }
    return named.isEmpty() ? "" : "; it cannot read every way to meet " + String.join(", ", named);
  }

  private static boolean canRead(Instance instance, Runnable poll) {
    try {
      return !new Reading(instance, new Atlas(), new Allowances(), poll).isPartial();
    } catch (GiveUpException tooManyDemands) {
      return false;
    }
  }
}
