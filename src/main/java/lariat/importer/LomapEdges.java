package lariat.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lariat.io.Element;
import lariat.mitl.Rational;

/** The edges of a LOMAP system, as NetworkX, which LOMAP hands them to, understands the list. */
final class LomapEdges {
  private static final String EDGE = "an edge [from, to, {weight: 1}]";

  private record Arc(String from, String to, Optional<Rational> weight, boolean possible) {}

  private final boolean directed;
  private final boolean parallel;
  private final Header header;
  private final Set<String> unread;
  private final Map<List<String>, Arc> arcs = new LinkedHashMap<>();

  private LomapEdges(Attributes system, Header header, Set<String> unread) {
    directed = system.truth("directed").orElse(true);
    parallel = system.truth("multi").orElse(true);
    this.header = header;
    this.unread = unread;
  }

  /** Adds to {@code unread} the attributes that mean nothing here. */
  static Moves read(Attributes system, Element edges, Header header, Set<String> unread) {
    LomapEdges reader = new LomapEdges(system, header, unread);
    edges.items("a list of edges").forEach(reader::edge);
    return reader.moves();
  }

  /** Whether a probability allows its event. That it does is all that a plan can use. */
  static boolean isPossible(Element probability, Header header) {
    header.warn(
        "The probabilities of a Markov model are dropped. Here the planner chooses each start and move, "
            + "so a plan shows only what can happen, however unlikely.");
    boolean possible = probability.number("a probability").signum() > 0;
    if (!possible) {
      header.note("Starts and moves of probability 0 are left out.");
    }
    return possible;
  }

  private void edge(Element edge) {
    List<Element> parts = Tuples.parts(edge, 2, EDGE);
    Attributes attributes =
        parts.size() == 2
            ? Attributes.NONE
            : Attributes.of(parts.get(parts.size() - 1), LomapImport.ATTRIBUTES);
    unread.addAll(attributes.besides(List.of("weight", "prob")));
    String from = parts.get(0).joined("a node");
    String to = parts.get(1).joined("a node");
    List<String> identity =
        new ArrayList<>(directed ? List.of(from, to) : Stream.of(from, to).sorted().toList());
    if (parallel) {
      identity.add(parts.size() > 3 ? "key " + parts.get(2).joined("a key") : "#" + arcs.size());
    }
    arcs.merge(
        identity,
        new Arc(
            from,
            to,
            attributes.get("weight").map(given -> given.positive("a weight")),
            attributes.get("prob").map(given -> isPossible(given, header)).orElse(true)),
        this::updated);
  }

  private Arc updated(Arc earlier, Arc later) {
    header.note(
        "Where an edge is repeated "
            + (parallel ? "under one key" : "with 'multi: false'")
            + ", the last weight counts, as in LOMAP.");
    return new Arc(later.from(), later.to(), later.weight().or(earlier::weight), later.possible());
  }

  private Moves moves() {
    Moves moves = new Moves();
    for (Arc arc : arcs.values()) {
      if (!arc.possible()) {
        continue;
      }
      if (arc.weight().isEmpty()) {
        header.warn("Edges without a weight take 1.");
      }
      Rational duration = arc.weight().orElse(Rational.ONE);
      moves.add(arc.from(), arc.to(), duration);
      if (!directed) {
        moves.add(arc.to(), arc.from(), duration);
      }
    }
    moves.reportLoss(header);
    return moves;
  }
}
