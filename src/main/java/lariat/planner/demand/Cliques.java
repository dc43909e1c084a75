package lariat.planner.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Robots that exclude each other in pairs take turns just as if one exclusion held them all. That
 * has one seat, where the pairs would have as many as the square of the robots.
 */
final class Cliques {
  /** For each member, the others that it excludes in a span, and whether a clique says so yet. */
  private final Map<Vertex, Map<Exclusion.Member, Boolean>> rivals = new HashMap<>();

  private record Vertex(Exclusion.Member member, Span span) {}

  private Cliques() {}

  /**
   * The tasks, with one for each clique in place of its pairs. It has the first pair's conjunct.
   */
  static List<Task> merge(List<Task> tasks) {
    Cliques cliques = new Cliques();
    for (Task task : tasks) {
      Exclusion pair = pairOf(task);
      if (pair != null) {
        cliques.link(pair.members(), pair.span(), false);
      }
    }
    List<Task> merged = new ArrayList<>();
    for (Task task : tasks) {
      Exclusion pair = pairOf(task);
      if (pair == null) {
        merged.add(task);
      } else if (!cliques.covers(pair)) {
        Branch branch = new Branch(null);
        branch.exclusions().add(new Exclusion(cliques.grow(pair), 1, pair.span(), branch));
        merged.add(new Task(task.conjunct(), branch, 0));
      }
    }
    return merged;
  }

  /** Null unless all that a task asks is that two robots are not in their zones at once. */
  private static @Nullable Exclusion pairOf(Task task) {
    Branch branch = task.branch();
    boolean isPair =
        branch.exclusions().size() == 1
            && branch.exclusions().get(0).members().size() == 2
            && branch.demands().isEmpty()
            && !task.conjunct().node().isTemporal();
    return isPair && branch.choices().isEmpty() && !branch.isImpossible()
        ? branch.exclusions().get(0)
        : null;
  }

  private boolean covers(Exclusion pair) {
    return rivalsOf(pair.members().get(0), pair.span()).getOrDefault(pair.members().get(1), false);
  }

  /** Adds to a pair each member that excludes all that it has so far. */
  private List<Exclusion.Member> grow(Exclusion pair) {
    List<Exclusion.Member> clique = new ArrayList<>(pair.members());
    for (Exclusion.Member candidate : rivalsOf(clique.get(0), pair.span()).keySet()) {
      if (rivalsOf(candidate, pair.span()).keySet().containsAll(clique)) {
        clique.add(candidate);
      }
    }
    link(clique, pair.span(), true);
    return clique;
  }

  private void link(List<Exclusion.Member> members, Span span, boolean isCovered) {
    for (Exclusion.Member one : members) {
      Map<Exclusion.Member, Boolean> own = rivalsOf(one, span);
      for (Exclusion.Member other : members) {
        if (!other.equals(one)) {
          own.put(other, isCovered);
        }
      }
    }
  }

  private Map<Exclusion.Member, Boolean> rivalsOf(Exclusion.Member member, Span span) {
    return rivals.computeIfAbsent(new Vertex(member, span), key -> new LinkedHashMap<>());
  }
}
