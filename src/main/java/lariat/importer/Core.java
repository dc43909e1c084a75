package lariat.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import lariat.model.Graph;

/** Finds the largest part of a graph in which every region can reach every other (Kosaraju). */
final class Core {
  private Core() {}

  static BitSet of(Graph graph) {
    List<List<Integer>> sources = new ArrayList<>();
    for (int region = 0; region < graph.size(); region++) {
      sources.add(new ArrayList<>());
    }
    for (int region = 0; region < graph.size(); region++) {
      for (int move = graph.firstMove(region); move < graph.firstMove(region + 1); move++) {
        sources.get(graph.target(move)).add(region);
      }
    }
    BitSet seen = new BitSet();
    List<Integer> largest = List.of();
    for (int root : lastFinishedFirst(graph)) {
      if (seen.get(root)) {
        continue;
      }
      seen.set(root);
      List<Integer> part = new ArrayList<>(List.of(root));
      for (int i = 0; i < part.size(); i++) {
        for (int source : sources.get(part.get(i))) {
          if (!seen.get(source)) {
            seen.set(source);
            part.add(source);
          }
        }
      }
      largest = part.size() > largest.size() ? part : largest;
    }
    BitSet core = new BitSet();
    largest.forEach(core::set);
    return core;
  }

  private static Deque<Integer> lastFinishedFirst(Graph graph) {
    Deque<Integer> finished = new ArrayDeque<>();
    Deque<Integer> path = new ArrayDeque<>();
    BitSet seen = new BitSet();
    int[] tried = new int[graph.size()];
    for (int root = 0; root < graph.size(); root = seen.nextClearBit(root)) {
      seen.set(root);
      path.push(root);
      while (!path.isEmpty()) {
        int region = path.element();
        int move = graph.firstMove(region) + tried[region]++;
        if (move == graph.firstMove(region + 1)) {
          finished.push(path.pop());
        } else if (!seen.get(graph.target(move))) {
          seen.set(graph.target(move));
          path.push(graph.target(move));
        }
      }
    }
    return finished;
  }
}
