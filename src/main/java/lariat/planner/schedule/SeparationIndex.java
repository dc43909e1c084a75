package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import lariat.planner.demand.Branch;

/** Finds the separations that a branch or an instant has a part in. */
final class SeparationIndex {
  private final Map<Branch, List<IndexedSeparation>> byBranch = new HashMap<>();
  private final List<List<IndexedSeparation>> byInstant = new ArrayList<>();

  /** A separation, and the instants that its gaps speak of. */
  static final class IndexedSeparation {
    final Separation separation;
    final BitSet instants = new BitSet();

    private IndexedSeparation(Separation separation) {
      this.separation = separation;
      for (List<Gap> option : separation.options()) {
        for (Gap gap : option) {
          instants.set(Math.max(0, gap.after().instant()));
          instants.set(Math.max(0, gap.before().instant()));
        }
      }
    }
  }

  SeparationIndex(List<Separation> separations, int instants) {
    while (byInstant.size() < instants) {
      byInstant.add(new ArrayList<>());
    }
    for (Separation separation : separations) {
      IndexedSeparation entry = new IndexedSeparation(separation);
      for (Branch branch : new HashSet<>(separation.when())) {
        byBranch.computeIfAbsent(branch, key -> new ArrayList<>()).add(entry);
      }
      entry.instants.stream().forEach(instant -> byInstant.get(instant).add(entry));
    }
  }

  List<IndexedSeparation> of(Branch branch) {
    return byBranch.getOrDefault(branch, List.of());
  }

  List<IndexedSeparation> of(int instant) {
    return byInstant.get(instant);
  }
}
