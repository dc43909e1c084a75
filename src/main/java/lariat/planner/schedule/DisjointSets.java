package lariat.planner.schedule;

/** A union-find over the numbers from 0, each of which is alone at first. */
final class DisjointSets {
  private final int[] parents;

  DisjointSets(int size) {
    parents = new int[size];
    for (int member = 0; member < size; member++) {
      parents[member] = member;
    }
  }

  /** The number that stands for a member's set. */
  int root(int member) {
    int root = member;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** Makes one set of two, with the root of the first. */
  void join(int one, int other) {
    parents[root(other)] = root(one);
  }
}
