package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Claim;
import lariat.planner.demand.Exclusion;
import lariat.planner.demand.Resource;
import lariat.planner.demand.Task;

/** The branches that are taken, and times that show the orders. */
public record Schedule(Set<Branch> taken, Timing timing) {

  /** For each resource its claims, earliest first. A seat counts only if its exclusion is taken. */
  Map<Resource, List<Claim>> claimsInOrder() {
    Map<Resource, List<Claim>> claims = new LinkedHashMap<>();
    for (Branch branch : taken) {
      for (Claim claim : branch.claims()) {
        Exclusion rule = claim.resource().rule();
        if (rule == null || taken.contains(rule.branch())) {
          claims.computeIfAbsent(claim.resource(), key -> new ArrayList<>()).add(claim);
        }
      }
    }
    Comparator<Claim> byStart = (one, other) -> Loads.compare(one.demand(), other.demand(), timing);
    claims.values().forEach(own -> own.sort(byStart));
    return claims;
  }

  /** The part of it that meets some tasks. */
  Schedule of(Branch starts, Collection<Task> tasks) {
    Set<Branch> kept = new LinkedHashSet<>(List.of(starts));
    for (Task task : tasks) {
      kept.addAll(takenUnder(task.branch()));
    }
    return new Schedule(kept, timing);
  }

  /** The branches that it takes from one on. */
  List<Branch> takenUnder(Branch top) {
    List<Branch> kept = new ArrayList<>();
    keep(top, kept);
    return kept;
  }

  private void keep(Branch branch, List<Branch> kept) {
    if (taken.contains(branch)) {
      kept.add(branch);
      for (Branch.Choice choice : branch.choices()) {
        for (Branch option : choice.options()) {
          keep(option, kept);
        }
      }
    }
  }
}
