package lariat.check;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the earliest collision without unrolling any loop. Two agents meet when one arrives in a
 * region during the other's stay there. They swap when they end opposite moves at one instant, so
 * the end of a move counts as a stay of one tick on that move.
 */
final class Collisions {
  private final List<Track> team;
  private final Set<String> shared;
  private final Clock clock;
  private final Runnable poll;

  /** The stays on each move, by period. A region is the move from itself to itself. */
  private final Map<List<String>, Map<BigInteger, List<Stay>>> stays = new LinkedHashMap<>();

  private @Nullable BigInteger firstTime;
  private @Nullable Collision first;

  private Collisions(List<Track> team, Set<String> shared, Clock clock, Runnable poll) {
    this.team = team;
    this.shared = shared;
    this.clock = clock;
    this.poll = poll;
  }

  static Optional<Collision> first(
      List<Track> team, Set<String> shared, Clock clock, Runnable poll) {
    Collisions search = new Collisions(team, shared, clock, poll);
    for (int agent = 0; agent < team.size(); agent++) {
      poll.run();
      search.addStays(agent);
    }
    search.compareAll();
    return Optional.ofNullable(search.first);
  }

  private void addStays(int agent) {
    Track track = team.get(agent);
    int since = 0;
    for (int i = 1; i <= track.size(); i++) {
      String from = track.regions[i - 1];
      String to = track.regions[track.listed(i)];
      boolean moves = !from.equals(to);
      BigInteger period = i > track.loopStart ? track.period : ZERO;
      if (moves || i == track.loopStart || i == track.size()) {
        add(
            from,
            from,
            new Stay(
                agent, track.times[since], track.time(i).subtract(track.times[since]), period));
        since = i;
      }
      if (moves) {
        add(from, to, new Stay(agent, track.time(i), ONE, period));
      }
    }
  }

  private void add(String from, String to, Stay stay) {
    if (!shared.contains(from) && !shared.contains(to)) {
      stays
          .computeIfAbsent(List.of(from, to), unused -> new LinkedHashMap<>())
          .computeIfAbsent(stay.period(), unused -> new ArrayList<>())
          .add(stay);
    }
  }

  private void compareAll() {
    for (Map.Entry<List<String>, Map<BigInteger, List<Stay>>> entry : stays.entrySet()) {
      List<String> move = entry.getKey();
      for (List<Stay> present :
          stays.getOrDefault(List.of(move.get(1), move.get(0)), Map.of()).values()) {
        for (List<Stay> arriving : entry.getValue().values()) {
          compare(arriving, present, move);
        }
      }
    }
  }

  /** An arrival can fall in a stay only if it does so modulo the gcd of their two periods. */
  private void compare(List<Stay> arriving, List<Stay> present, List<String> move) {
    BigInteger modulus = arriving.get(0).period().gcd(present.get(0).period());
    TreeMap<BigInteger, List<Stay>> byPhase = new TreeMap<>();
    for (Stay stay : arriving) {
      byPhase
          .computeIfAbsent(Stay.phase(stay.start(), modulus), unused -> new ArrayList<>())
          .add(stay);
    }
    for (Stay stay : present) {
      if (firstTime != null && firstTime.compareTo(stay.start()) <= 0) {
        continue;
      }
      poll.run();
      BigInteger from = Stay.phase(stay.start(), modulus);
      BigInteger to = from.add(stay.length());
      meet(byPhase.subMap(from, to).values(), stay, move);
      if (modulus.signum() > 0 && to.compareTo(modulus) > 0) {
        meet(byPhase.headMap(from.min(to.subtract(modulus))).values(), stay, move);
      }
    }
  }

  private void meet(Collection<List<Stay>> candidates, Stay present, List<String> move) {
    for (List<Stay> arrivals : candidates) {
      for (Stay arrival : arrivals) {
        BigInteger time =
            arrival.agent() == present.agent() ? null : arrival.firstArrivalDuring(present);
        if (time != null && (firstTime == null || time.compareTo(firstTime) < 0)) {
          String comer = team.get(arrival.agent()).agent.name();
          String other = team.get(present.agent()).agent.name();
          firstTime = time;
          first =
              arrival.agent() < present.agent()
                  ? new Collision(clock.time(time), comer, move.get(1), other, move.get(0))
                  : new Collision(clock.time(time), other, move.get(0), comer, move.get(1));
        }
      }
    }
  }
}
