package lariat.improve;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.motion.Route;
import org.jspecify.annotations.Nullable;

/**
 * The regions that the tasks and orders single out for one robot, and the conjuncts that speak of
 * it.
 */
final class Landmarks {
  private final Robot robot;
  private final BitSet stops;
  private final List<Node> atoms = new ArrayList<>();
  private final List<Conjunct> conjuncts = new ArrayList<>();
  private final Predicate<Node> isGoal;
  private final IntObjectHashMap<BitSet> letters = new IntObjectHashMap<>();
  private @Nullable BitSet marked;

  Landmarks(Robot robot, Predicate<Node> isGoal, BitSet stops) {
    this.robot = robot;
    this.stops = stops;
    this.isGoal = isGoal;
  }

  void add(Node atom, Conjunct conjunct) {
    atoms.add(atom);
    conjuncts.add(conjunct);
  }

  /** Whether a region lies on the smaller side of some whereabouts, or is that of a stop. */
  boolean contains(int region) {
    if (marked == null) {
      marked = (BitSet) stops.clone();
      for (Node atom : atoms) {
        BitSet regions = atom.regions();
        regions.flip(0, isGoal.test(atom) ? 0 : robot.graph().size());
        marked.or(regions);
      }
    }
    return marked.get(region);
  }

  /** Whether the tasks cannot tell two regions apart. */
  boolean areAlike(int one, int other) {
    return one == other
        || (!stops.get(one) && !stops.get(other) && letter(one).equals(letter(other)));
  }

  /** Whether a route enters or leaves a landmark at a point, or starts or closes its loop. */
  boolean isStop(Route route, int point) {
    int region = route.region(point);
    return point == 0
        || point == route.loop
        || point == route.last
        || (contains(region)
            && !(areAlike(region, route.region(point - 1))
                && areAlike(region, route.region(point + 1))));
  }

  /** The conjuncts with a landmark that either of two routes passes while they differ. */
  Set<Conjunct> touched(Route one, Route other) {
    BitSet passed = new BitSet();
    int first = Math.max(0, one.firstDifference(other) - 1);
    int shared = one.pointsSharedAtEnd(other);
    addPassed(one, first, one.last - shared + 1, passed);
    addPassed(other, first, other.last - shared + 1, passed);
    return conjunctsOf(passed);
  }

  /** The conjuncts with a landmark on a route. */
  Set<Conjunct> passedBy(Route route) {
    BitSet passed = new BitSet();
    addPassed(route, 0, route.last, passed);
    return conjunctsOf(passed);
  }

  private void addPassed(Route route, int first, int last, BitSet passed) {
    for (int point = first; point <= Math.min(last, route.last); point++) {
      if (contains(route.region(point))) {
        passed.or(letter(route.region(point)));
      }
    }
  }

  private Set<Conjunct> conjunctsOf(BitSet passed) {
    Set<Conjunct> found = new LinkedHashSet<>();
    for (int atom = passed.nextSetBit(0); atom >= 0; atom = passed.nextSetBit(atom + 1)) {
      found.add(conjuncts.get(atom));
    }
    return found;
  }

  /** The whereabouts on whose smaller side a region lies. */
  private BitSet letter(int region) {
    BitSet letter = letters.get(region);
    if (letter == null) {
      letter = new BitSet();
      for (int i = contains(region) ? atoms.size() - 1 : -1; i >= 0; i--) {
        letter.set(i, atoms.get(i).holdsIn(region) == isGoal.test(atoms.get(i)));
      }
      letters.put(region, letter);
    }
    return letter;
  }
}
