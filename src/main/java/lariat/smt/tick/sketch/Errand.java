package lariat.smt.tick.sketch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lariat.instance.Bounds;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Window;

/**
 * A moment at which a task wants some robots in certain regions.
 *
 * @param places the regions, by the robot's index
 * @param after the errand from which the window is measured, or -1 for time 0
 * @param window when it is due; for a recurring errand, the longest gap is its end
 * @param recurring whether it is due again and again
 * @param forTeam whether any position of the collective run will do, or only the robot's own
 */
record Errand(
    Map<Integer, BitSet> places, int after, Window window, boolean recurring, boolean forTeam) {
  /**
   * Reads the errands off the tasks, parents first. Of alternatives it takes the one that is
   * soonest done.
   */
  static List<Errand> of(Instance instance) {
    List<Errand> errands = new ArrayList<>();
    for (Robot robot : instance.robots()) {
      collect(instance.bounds(), robot.task(), -1, false, false, errands);
    }
    collect(instance.bounds(), instance.teamTask(), -1, false, true, errands);
    return errands;
  }

  boolean isJoint() {
    return places.size() > 1;
  }

  private static void collect(
      Bounds bounds,
      Node node,
      int after,
      boolean recurring,
      boolean forTeam,
      List<Errand> errands) {
    // Shared subformulas could be visited exponentially often.
    if (errands.size() > 100_000 || !node.isTemporal()) {
      return;
    }
    switch (node.kind()) {
      case AND ->
          node.operands()
              .forEach(operand -> collect(bounds, operand, after, recurring, forTeam, errands));
      case OR -> collect(bounds, soonest(bounds, node), after, recurring, forTeam, errands);
      case RELEASE ->
          collect(
              bounds,
              node.right(),
              after,
              recurring || node.window().isEndless(),
              forTeam,
              errands);
      case UNTIL -> {
        Node witness = soonest(bounds, node.right());
        Map<Integer, BitSet> places = new TreeMap<>();
        for (Node part : witness.conjuncts()) {
          places.putAll(bounds.required(soonest(bounds, part)));
        }
        errands.add(new Errand(places, after, node.window(), recurring, forTeam));
        collect(bounds, witness, errands.size() - 1, recurring, forTeam, errands);
      }
      case TRUE, FALSE, IN -> {}
    }
  }

  private static Node soonest(Bounds bounds, Node node) {
    return node.kind() == Node.Kind.OR
        ? Collections.min(node.operands(), Comparator.comparingLong(bounds::soonestSettled))
        : node;
  }
}
