package lariat.importer;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.mitl.Rational;
import lariat.model.Graph;
import lariat.model.GraphBuilder;

/** Moves as foreign files list them, where two regions may be joined more than once. */
final class Moves {
  private final Map<List<String>, Rational> quickest = new LinkedHashMap<>();
  private final Set<String> ends = new HashSet<>();
  private int repeats;

  void add(String from, String to, Rational duration) {
    Rational earlier = quickest.putIfAbsent(List.of(from, to), duration);
    if (earlier != null && !earlier.equals(duration)) {
      repeats++;
      quickest.put(List.of(from, to), earlier.compareTo(duration) < 0 ? earlier : duration);
    }
  }

  /** Notes a region that is the end of a lane, even of one that makes no move. */
  void touch(String region) {
    ends.add(region);
  }

  boolean touches(String region) {
    return ends.contains(region);
  }

  /** The graph of these moves, with the given regions first and in order. */
  GraphBuilder over(Collection<String> regions) {
    GraphBuilder builder = Graph.builder();
    regions.forEach(builder::region);
    quickest.forEach((move, duration) -> builder.edge(move.get(0), move.get(1), duration));
    return builder;
  }

  /** Says so if a move was lost. A robot that must arrive late may have needed the slower one. */
  void reportLoss(Header header) {
    if (repeats > 0) {
      header.warn(
          "Of moves with the same ends, only the quickest is kept (" + repeats + " dropped).");
    }
  }
}
