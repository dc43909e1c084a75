package lariat.planner.schedule;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Exclusion;
import lariat.space.Zone;

/** How long a robot may have to wait for its turn, where its way leads through a limited zone. */
final class Queues {
  private final Map<Robot, Map<Zone, Line>> lines = new HashMap<>();

  /** The robots that contend for a zone, and how many it takes at once. */
  private static final class Line {
    private final BitSet robots = new BitSet();
    private int capacity = Integer.MAX_VALUE;
  }

  Queues(List<Exclusion> exclusions) {
    for (Exclusion rule : exclusions) {
      BitSet members = new BitSet();
      rule.members().forEach(member -> members.set(member.robot().index()));
      for (Exclusion.Member member : rule.members()) {
        Line line =
            lines
                .computeIfAbsent(member.robot(), key -> new HashMap<>())
                .computeIfAbsent(member.zone(), key -> new Line());
        line.robots.or(members);
        line.capacity = Math.min(line.capacity, rule.capacity());
      }
    }
  }

  /** The longest wait on a shortest way from one stay to another. */
  long between(Demand first, Demand second) {
    long longest = 0;
    for (Map.Entry<Zone, Line> entry : lines.getOrDefault(first.robot(), Map.of()).entrySet()) {
      Zone zone = entry.getKey();
      long whole = first.zone().distanceTo(second.zone());
      if (whole < Window.NEVER && !zone.meets(first.zone()) && !zone.meets(second.zone())) {
        long inside = whole - first.zone().distanceTo(zone) - zone.distanceTo(second.zone());
        int turns = (entry.getValue().robots.cardinality() - 1) / entry.getValue().capacity;
        longest =
            inside < 0
                ? longest
                : Math.max(longest, turns * (inside + first.robot().terrain().shortestMove()));
      }
    }
    return longest;
  }
}
