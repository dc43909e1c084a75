package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lariat.instance.Window;
import lariat.planner.demand.Demand;
import lariat.space.Zone;

/**
 * A way through several zones in a row is longer than the sum of the ways between them, since the
 * robot must also cross each. Pairs of demands do not show that.
 */
final class Chains {
  private static final int MOST_STOPS = 8;

  /** Each region of a zone in a chain costs a table of distances. */
  private static final int WIDEST_ZONE = 12;

  private Chains() {}

  /** What the schedule must do for the first run of stops that its target times leave too short. */
  static Optional<Separation> tooShort(List<Demand> stops, Timing targets) {
    for (int first = 0; first + 1 < stops.size(); first++) {
      Demand start = stops.get(first);
      // Stays that overlap are no chain.
      if (isNarrow(start) && targets.at(start.to()) <= targets.at(stops.get(first + 1).from())) {
        Optional<Separation> nogood =
            tooShortFromFirst(
                stops.subList(first, Math.min(stops.size(), first + MOST_STOPS)), targets);
        if (nogood.isPresent()) {
          return nogood;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Separation> tooShortFromFirst(List<Demand> stops, Timing targets) {
    int[] regions = stops.get(0).zone().regions().stream().toArray();
    long[] ticks = new long[regions.length];
    for (int last = 1; last < stops.size() && isNarrow(stops.get(last)); last++) {
      Demand stop = stops.get(last);
      ticks = onward(regions, ticks, stop.zone());
      regions = stop.zone().regions().stream().toArray();
      List<Demand> chain = stops.subList(0, last + 1);
      long way = Arrays.stream(ticks).min().orElse(Window.NEVER);
      long available = targets.at(stop.from()) - targets.at(stops.get(0).to());
      if (way < Window.NEVER && way > Math.max(available, sumOfWays(chain))) {
        return Optional.of(nogood(chain, way));
      }
    }
    return Optional.empty();
  }

  private static boolean isNarrow(Demand stop) {
    return stop.zone().size() <= WIDEST_ZONE;
  }

  /** For each region of a zone, the fewest ticks by which a robot gets there from some others. */
  private static long[] onward(int[] regions, long[] ticks, Zone zone) {
    return zone.regions().stream()
        .mapToLong(
            target -> {
              long least = Window.NEVER;
              for (int i = 0; i < regions.length; i++) {
                least = Math.min(least, ticks[i] + zone.sibling(target).distances().at(regions[i]));
              }
              return least;
            })
        .toArray();
  }

  private static long sumOfWays(List<Demand> chain) {
    long sum = 0;
    for (int i = 1; i < chain.size(); i++) {
      sum += Line.way(chain.get(i - 1).zone(), chain.get(i).zone());
    }
    return sum;
  }

  /** The chain gets its time, or two of its stops change places. */
  private static Separation nogood(List<Demand> chain, long way) {
    List<List<Gap>> options = new ArrayList<>();
    options.add(List.of(new Gap(chain.get(0).to(), way, 0, chain.get(chain.size() - 1).from())));
    for (int i = 1; i < chain.size(); i++) {
      if (!chain.get(i).span().isEndless()) {
        options.add(List.of(new Gap(chain.get(i).to(), 1, 0, chain.get(i - 1).from())));
      }
    }
    return new Separation(chain.stream().map(Demand::branch).toList(), options, List.of(), true);
  }
}
